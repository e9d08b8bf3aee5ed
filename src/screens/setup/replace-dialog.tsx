import { NoticeBox } from '@dhis2/ui'
import { useCallback } from 'react'
import type { Api } from '../../dhis2/api'
import {
    describeItems,
    loadReportDataSets,
} from '../../dhis2/metadata/data-items'
import { loadUnitsById } from '../../dhis2/metadata/look-ups'
import { i18n } from '../../language/i18n'
import { POPULATIONS } from '../../method/dataset'
import { dataSetsOf } from '../../settings/data-item'
import { describeChanges } from '../../settings/describe-changes'
import { scopeProblems } from '../../settings/problems'
import type { NamedItem, Settings } from '../../settings/schema'
import { useSession } from '../../state/session'
import { ErrorNotice } from '../../ui/error-notice'
import { Loading } from '../../ui/loading'
import { useAsync } from '../../ui/use-async'
import { useDraft } from './draft'
import { ConfirmDialog } from './parts/confirm-dialog'
import { Warning } from './parts/warning'
import styles from './setup.module.css'

/** The names of the data items, data sets and org units that the settings use and this server lacks. */
const loadMissing = async (api: Api, settings: Settings): Promise<string[]> => {
    const { indicators, population, surveys, rateOverrides } = settings
    const items = [
        ...indicators.flatMap((indicator) => indicator.items),
        ...POPULATIONS.flatMap((id) => population[id]),
    ]
    const dataSets = indicators.flatMap(dataSetsOf)
    const units = [
        ...surveys
            .flatMap(({ values }) => values)
            .flatMap(({ areaName, orgUnitIds }) =>
                orgUnitIds.map((id) => ({ id, name: areaName }))
            ),
        ...rateOverrides.flatMap(({ orgUnitId, orgUnitName }) =>
            orgUnitId ? { id: orgUnitId, name: orgUnitName } : []
        ),
    ]
    const ids = (list: NamedItem[]) => list.map(({ id }) => id)
    const found = await Promise.all([
        describeItems(api, ids(items)),
        loadReportDataSets(api),
        loadUnitsById(api, ids(units)),
    ])
    const known = new Set(ids(found.flat()))
    const missing = [...items, ...dataSets, ...units].filter(
        ({ id }) => !known.has(id)
    )
    return [...new Set(missing.map(({ name }) => name))]
}

const List = ({ lines }: { lines: string[] }) => (
    <ul className={styles.list}>
        {lines.map((line) => (
            <li key={line}>{line}</li>
        ))}
    </ul>
)

interface Props {
    title: string
    settings: Settings
    onClose: () => void
}

/** Asks before a file or an earlier revision takes the place of the draft. */
export const ReplaceDialog = ({ title, settings, onClose }: Props) => {
    const { api } = useSession()
    const draft = useDraft()
    const missing = useAsync(
        useCallback(() => loadMissing(api, settings), [api, settings])
    )
    const changes = describeChanges(draft.settings, settings)
    return (
        <ConfirmDialog
            title={title}
            action={i18n.t('Replace the settings')}
            disabled={missing.loading}
            onConfirm={() => draft.replace(settings)}
            onClose={onClose}
        >
            {changes.length > 0 ? (
                <div>
                    {i18n.t(
                        'These parts of Setup will be replaced. Nothing changes for others until you save.'
                    )}
                    <List lines={changes} />
                </div>
            ) : (
                i18n.t('These settings are the same as those in Setup.')
            )}
            {scopeProblems(settings, draft.limits).map(({ message }) => (
                <Warning key={message} text={message} />
            ))}
            {missing.loading && <Loading />}
            <ErrorNotice error={missing.error} onRetry={missing.retry} />
            {missing.value && missing.value.length > 0 && (
                <NoticeBox warning title={i18n.t('Not found in this DHIS2')}>
                    {i18n.t(
                        'Choose these data items, data sets and org units again before you save.'
                    )}
                    <List lines={missing.value} />
                </NoticeBox>
            )}
        </ConfirmDialog>
    )
}
