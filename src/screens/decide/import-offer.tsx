import { Button, NoticeBox } from '@dhis2/ui'
import { lazy, useState, type ReactNode } from 'react'
import { canManage } from '../../dhis2/user'
import { i18n } from '../../language/i18n'
import { requiredContext } from '../../state/required-context'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { Contained } from '../../ui/contained'
import { Row, Stack } from '../../ui/layout'

const SurveyImportDialog = lazy(async () => ({
    default: (await import('../shared/survey-import/survey-import-dialog'))
        .SurveyImportDialog,
}))

const [Provider, useOpenImport] = requiredContext<() => void>('survey import')

/** Holds the dialog, which must outlive a notice that the import itself makes needless. */
export const ImportProvider = ({ children }: { children: ReactNode }) => {
    const { user } = useSession()
    const { periods } = useResults()
    const { settings, isTrial, save, tryOut } = useStored()
    // Saving on top of a trial would make that everyone's too, unasked.
    const [open, setOpen] = useState<{ forEveryone: boolean }>()
    return (
        <Provider
            value={() => setOpen({ forEveryone: canManage(user) && !isTrial })}
        >
            {children}
            {open && settings && (
                <Contained>
                    <SurveyImportDialog
                        settings={settings}
                        periods={periods}
                        onImport={open.forEveryone ? save : tryOut}
                        onClose={() => setOpen(undefined)}
                    />
                </Contained>
            )}
        </Provider>
    )
}

export const ImportButton = () => (
    <Button small onClick={useOpenImport()}>
        {i18n.t('Import surveys or UN estimates')}
    </Button>
)

/** What a step lacks, with the two ways to supply it. */
export const Missing = ({ sentences }: { sentences: string[] }) =>
    sentences.length > 0 && (
        <NoticeBox title={i18n.t('What is missing')}>
            <Stack tight>
                {sentences.map((sentence) => (
                    <span key={sentence}>{sentence}</span>
                ))}
                <Row>
                    <ImportButton />
                    <Button
                        small
                        secondary
                        onClick={() => navigate({}, 'setup')}
                    >
                        {i18n.t('Open Setup')}
                    </Button>
                </Row>
            </Stack>
        </NoticeBox>
    )
