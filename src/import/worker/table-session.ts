// The work of the import dialog that can take seconds. The sheets stay here, and only previews go to the page.
import { UserError } from '../../language/user-error'
import { checkHasTable } from '../surveys/find-table'
import type { Corrections, ImportContext, Preview } from '../surveys/preview'
import { previewImport } from '../surveys/preview-import'
import { checkFileSize } from '../tables/limits'
import { readDelimited } from '../tables/read-delimited'
import { readTable } from '../tables/read-table'
import type { Sheet } from '../tables/sheet'

export interface Request {
    /** A file, or pasted cells. Sent with the first request only. */
    source?: Blob | string
    context: Omit<ImportContext, 'yearFromGregorian'> & {
        /** The analysis year less the Gregorian one. */
        yearShift: number
    }
    corrections: Corrections
}

export interface TablePreview {
    sheetNames: string[]
    preview: Preview
}

export type Reply = TablePreview | { error: string; isForUser: boolean }

const sheetsOf = async (source: Blob | string): Promise<Sheet[]> => {
    if (typeof source === 'string') {
        return [readDelimited(source)]
    }
    checkFileSize(source.size)
    return readTable(new Uint8Array(await source.arrayBuffer()))
}

/** Gives a function that answers requests about one file. It never rejects. */
export const tableSession = (): ((request: Request) => Promise<Reply>) => {
    let sheets: Sheet[] = []
    return async ({ source, context, corrections }) => {
        try {
            if (source !== undefined) {
                sheets = await sheetsOf(source)
                checkHasTable(sheets)
            }
            const yearFromGregorian = (year: number) => year + context.yearShift
            return {
                sheetNames: sheets.map(({ name }) => name),
                preview: previewImport(
                    sheets,
                    { ...context, yearFromGregorian },
                    corrections
                ),
            }
        } catch (error) {
            return {
                error: error instanceof Error ? error.message : String(error),
                isForUser: error instanceof UserError,
            }
        }
    }
}
