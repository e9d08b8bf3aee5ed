import { Button } from '@dhis2/ui'
import { useCallback, useMemo, useState } from 'react'
import { loadUnits } from '../../../dhis2/metadata/org-units'
import { applyImport } from '../../../import/surveys/apply-import'
import type { Corrections } from '../../../import/surveys/preview'
import { i18n } from '../../../language/i18n'
import type { Periods } from '../../../periods/periods'
import type { Settings } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { Dialog } from '../../../ui/dialog'
import { ErrorNotice } from '../../../ui/error-notice'
import { Loading } from '../../../ui/loading'
import { useAction } from '../../../ui/use-action'
import { useAsync } from '../../../ui/use-async'
import { ChooseTable } from './choose-table'
import { ReviewImport } from './review-import'
import styles from './survey-import.module.css'
import { useTablePreview } from './use-table-preview'

interface Props {
    settings: Settings
    periods: Periods
    /** If it rejects, the dialog stays open and says why. Otherwise `onClose` follows. */
    onImport: (settings: Settings) => unknown
    onClose: () => void
}

export const SurveyImportDialog = ({
    settings,
    periods,
    onImport,
    onClose,
}: Props) => {
    const { api, user, cache } = useSession()
    const level = settings.analysisLevel
    const units = useAsync(
        useCallback(
            (signal) =>
                loadUnits(api, { roots: user.viewRoots, level, cache, signal }),
            [api, user, level, cache]
        )
    )
    const [pasted, setPasted] = useState('')
    const [corrections, setCorrections] = useState<Corrections>()
    const [isLeaving, setLeaving] = useState(false)
    const importing = useAction()

    const context = useMemo(
        () =>
            units.value && {
                units: units.value,
                settings,
                yearFromGregorian: periods.yearFromGregorian,
            },
        [units.value, settings, periods]
    )
    const reading = useTablePreview(context, corrections)
    const preview = reading.table?.preview

    // Escape, or a click beside the dialog, must not throw away corrections unasked.
    const leave = () =>
        corrections && !isLeaving ? setLeaving(true) : onClose()
    const startAgain = () => {
        reading.forget()
        // The next file is often this one, corrected, so the areas that were matched stay.
        const areas = new Map(corrections?.areas)
        areas.delete('')
        setCorrections(areas.size > 0 ? { areas } : undefined)
    }
    const confirm = async () => {
        // The preview in view may be a correction behind.
        const save = async () => {
            const latest =
                context &&
                (await reading.reader?.preview(context, corrections ?? {}))
            return latest && onImport(applyImport(settings, latest.preview))
        }
        if (await importing.run(save)) {
            onClose()
        }
    }

    const actions = isLeaving
        ? [
              <Button key="stay" initialFocus onClick={() => setLeaving(false)}>
                  {i18n.t('Carry on importing')}
              </Button>,
              <Button key="discard" destructive onClick={onClose}>
                  {i18n.t('Discard my corrections')}
              </Button>,
          ]
        : [
              preview && (
                  <Button key="again" secondary onClick={startAgain}>
                      {i18n.t('Choose another file')}
                  </Button>
              ),
              <Button key="cancel" secondary onClick={leave}>
                  {i18n.t('Cancel')}
              </Button>,
              preview && (
                  <Button
                      key="import"
                      primary
                      disabled={preview.errors.length > 0}
                      loading={importing.busy}
                      onClick={confirm}
                  >
                      {i18n.t('Import')}
                  </Button>
              ),
          ]

    return (
        <Dialog
            large
            title={i18n.t('Import surveys or UN estimates')}
            actions={actions.filter(Boolean)}
            onClose={leave}
        >
            {units.loading && <Loading />}
            <ErrorNotice
                title={i18n.t('The org units could not be loaded')}
                error={units.error}
                onRetry={units.retry}
            />
            <div className={styles.failure}>
                <ErrorNotice
                    title={i18n.t('The import was not saved')}
                    error={importing.error}
                />
            </div>
            {context && !preview && (
                <ChooseTable
                    context={context}
                    pasted={pasted}
                    onPastedChange={setPasted}
                    reading={reading}
                />
            )}
            {context && reading.table && (
                <ReviewImport
                    context={context}
                    periods={periods}
                    {...reading.table}
                    isBusy={reading.isBusy}
                    corrections={corrections ?? {}}
                    onCorrect={setCorrections}
                />
            )}
        </Dialog>
    )
}
