import { letBrowserPaint } from '../../browser/let-browser-paint'
import type { ResultsStore } from '../../state/results-store'
import { download, fileName } from '../../ui/download'

const BYTE_ORDER_MARK = '\ufeff'
const TURN_MS = 40

/** Loads every indicator and saves all results as CSV. `onProgress` gets the share written, 0 to 1. */
export const downloadResultsCsv = async (
    store: Pick<ResultsStore, 'loadAll'>,
    onProgress?: (share: number) => void
): Promise<void> => {
    const [{ analysis }, { resultsCsv }] = await Promise.all([
        store.loadAll(),
        import('../../export/results-csv'),
    ])
    // Text that has become a blob no longer counts against the page's memory.
    const blobs: Blob[] = []
    let chunks = [BYTE_ORDER_MARK]
    let written = 0
    let turnEnds = performance.now() + TURN_MS
    for (const chunk of resultsCsv(analysis)) {
        chunks.push(chunk)
        if (performance.now() > turnEnds) {
            blobs.push(new Blob(chunks))
            chunks = []
            onProgress?.(written / analysis.units.length)
            await letBrowserPaint()
            turnEnds = performance.now() + TURN_MS
        }
        written++
    }
    // The columns are fixed, so the name says which counts the file holds.
    download(
        new Blob([...blobs, ...chunks], { type: 'text/csv;charset=utf-8' }),
        fileName(
            [
                analysis.assumptions.cleaning.enabled
                    ? 'coverage'
                    : 'coverage-as-reported',
                analysis.units[0].name,
            ],
            'csv'
        )
    )
}
