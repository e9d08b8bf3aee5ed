import { letBrowserPaint } from '../../browser/let-browser-paint'
import type { CsvScope } from '../../export/csv-scope'
import type { Analysis } from '../../method/analysis'
import type { ResultsStore } from '../../state/results-store'
import { download, fileName } from '../../ui/download'

const BYTE_ORDER_MARK = '\ufeff'
const TURN_MS = 40

export interface CsvKind {
    /** Tells the file's name from that of the full one. */
    words: string[]
    scopeIn: (analysis: Analysis) => CsvScope
}

/** Loads every indicator and saves results as CSV. `onProgress` gets the share written, 0 to 1. */
export const downloadResultsCsv = async (
    store: Pick<ResultsStore, 'loadAll'>,
    { words, scopeIn }: CsvKind,
    onProgress?: (share: number) => void
): Promise<void> => {
    const [{ analysis }, { resultsCsv }] = await Promise.all([
        store.loadAll(),
        import('../../export/results-csv'),
    ])
    const scope = scopeIn(analysis)
    // Text that has become a blob no longer counts against the page's memory.
    const blobs: Blob[] = []
    let chunks = [BYTE_ORDER_MARK]
    let written = 0
    let turnEnds = performance.now() + TURN_MS
    for (const chunk of resultsCsv(analysis, scope)) {
        chunks.push(chunk)
        if (performance.now() > turnEnds) {
            blobs.push(new Blob(chunks))
            chunks = []
            onProgress?.(written / scope.units.length)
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
                analysis.units[scope.units[0]].name,
                ...words,
            ],
            'csv'
        )
    )
}
