import { Button } from '@dhis2/ui'
import { useState } from 'react'
import { i18n } from '../../../language/i18n'
import type { Survey } from '../../../method/assumptions'
import { useDraft } from '../draft'
import { SurveyImportDialog } from './on-demand'

const hasValues = ({ values }: Survey) => values.length > 0

/** Brings survey values, mortality rates or UN estimates into the draft. */
export const ImportButton = () => {
    const { settings, periods, change } = useDraft()
    const [isOpen, setOpen] = useState(false)
    return (
        <>
            <Button small onClick={() => setOpen(true)}>
                {i18n.t('Import a table')}
            </Button>
            {isOpen && (
                <SurveyImportDialog
                    settings={settings}
                    periods={periods}
                    onImport={(imported) =>
                        change({
                            ...imported,
                            // The guide's own empty survey would hide the imported one.
                            surveys: imported.surveys.some(hasValues)
                                ? imported.surveys.filter(hasValues)
                                : imported.surveys,
                        })
                    }
                    onClose={() => setOpen(false)}
                />
            )}
        </>
    )
}
