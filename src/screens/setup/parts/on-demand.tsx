// The dialogs that bring large libraries with them are downloaded when first opened.
import { lazy, type ComponentType } from 'react'
import { Contained } from '../../../ui/contained'

const onDemand = <Props extends object>(
    load: () => Promise<ComponentType<Props>>
): ComponentType<Props> => {
    const Loaded = lazy(async () => {
        const Dialog = await load()
        return {
            default: ({ props }: { props: Props }) => <Dialog {...props} />,
        }
    })
    return function OnDemand(props: Props) {
        return (
            <Contained>
                <Loaded props={props} />
            </Contained>
        )
    }
}

export const ItemDialog = onDemand(
    async () => (await import('../items/item-dialog')).ItemDialog
)

export const AreaDialog = onDemand(
    async () => (await import('../surveys/area-dialog')).AreaDialog
)

export const OverrideDialog = onDemand(
    async () => (await import('./override-dialog')).OverrideDialog
)

export const SurveyImportDialog = onDemand(
    async () =>
        (await import('../../shared/survey-import/survey-import-dialog'))
            .SurveyImportDialog
)
