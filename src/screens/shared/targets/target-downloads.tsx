import type { Progress } from '../../../export/report/report'
import {
    codeNotLoaded,
    workbookFile,
} from '../../../export/report/write-in-worker'
import { i18n } from '../../../language/i18n'
import { useResults } from '../../../state/results'
import { ErrorNotice } from '../../../ui/error-notice'
import { Row } from '../../../ui/layout'
import { ExportButton } from '../export/export-button'
import { useExport } from '../export/use-export'
import styles from './targets.module.css'

const BYTE_ORDER_MARK = '\ufeff'

/** For the unit and all below it. */
export const TargetDownloads = ({ unit }: { unit: number }) => {
    const results = useResults()
    const { analysis, periods } = results
    const prepare = async (progress: Progress) => {
        const files =
            await import('../../../export/targets/target-files').catch(() => {
                throw codeNotLoaded()
            })
        return { files, rows: await files.targetRows(results, unit, progress) }
    }
    const kind = {
        name: i18n.t('Target populations'),
        place: { unit, year: periods.currentYear },
    }
    const excel = useExport({
        ...kind,
        extension: 'xlsx',
        make: async (report, _, progress) => {
            const { files, rows } = await prepare(progress)
            return workbookFile(
                files.targetSheets({ ...report, periods }, rows)
            )
        },
    })
    const csv = useExport({
        ...kind,
        extension: 'csv',
        make: async (_report, _session, progress) => {
            const { files, rows } = await prepare(progress)
            return new Blob(
                [BYTE_ORDER_MARK, files.targetsCsv(analysis, rows)],
                { type: 'text/csv;charset=utf-8' }
            )
        },
    })
    return (
        <div className={styles.controls}>
            <Row>
                <ExportButton
                    label={i18n.t('Target populations in Excel')}
                    job={excel}
                />
                <ExportButton
                    label={i18n.t('Target populations as CSV')}
                    job={csv}
                />
            </Row>
            <ErrorNotice
                title={i18n.t('The download failed')}
                error={excel.error ?? csv.error}
            />
        </div>
    )
}
