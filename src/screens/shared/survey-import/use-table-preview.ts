import { useEffect, useState } from 'react'
import type {
    Corrections,
    ImportContext,
} from '../../../import/surveys/preview'
import { TableReader } from '../../../import/worker/table-reader'
import type { TablePreview } from '../../../import/worker/table-session'

interface Outcome {
    reader: TableReader
    corrections?: Corrections
    table?: TablePreview
    error?: unknown
}

export interface TablePreviewState {
    /** Starts on a file or on pasted cells. */
    read: (source: Blob | string) => void
    /** Stops the reading, and forgets the file. */
    forget: () => void
    reader?: TableReader
    /** The last preview, which stays while the next is worked out. */
    table?: TablePreview
    error?: unknown
    isBusy: boolean
}

export const useTablePreview = (
    context: ImportContext | undefined,
    corrections: Corrections | undefined
): TablePreviewState => {
    const [reader, setReader] = useState<TableReader>()
    const [outcome, setOutcome] = useState<Outcome>()

    useEffect(() => () => reader?.stop(), [reader])
    useEffect(() => {
        const run = new AbortController()
        if (reader && context) {
            const settle = (result: Partial<Outcome>) =>
                run.signal.aborted ||
                setOutcome({ reader, corrections, ...result })
            reader.preview(context, corrections ?? {}, run.signal).then(
                (table) => settle({ table }),
                (error: unknown) => settle({ error })
            )
        }
        return () => run.abort()
    }, [reader, context, corrections])

    const own = outcome?.reader === reader ? outcome : undefined
    return {
        read: (source) => setReader(new TableReader(source)),
        forget: () => setReader(undefined),
        reader,
        table: own?.table,
        error: own?.error,
        isBusy:
            reader !== undefined && (!own || own.corrections !== corrections),
    }
}
