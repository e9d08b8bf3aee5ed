// Writing a large document or workbook takes seconds in one piece, which would freeze the page.
import { letBrowserPaint } from '../../browser/let-browser-paint'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Sheet } from '../excel/sheet'
import type { Chapter } from '../word/write-document'
import type { Reply } from './serve-writing'

export const codeNotLoaded = (): UserError =>
    new UserError(
        i18n.t(
            'The part of the app that makes this file could not be loaded. Check the connection, then reload the page.'
        )
    )

const writeIn = async (worker: Worker, pieces: unknown[]): Promise<Blob> => {
    const replied = new Promise<Reply | null>((resolve) => {
        worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data)
        worker.onerror = () => resolve(null)
    })
    try {
        for (const piece of [...pieces, null]) {
            worker.postMessage(piece)
            await letBrowserPaint()
        }
        const reply = await replied
        if (reply && 'file' in reply) {
            return reply.file
        }
        throw reply ? new Error(reply.error) : codeNotLoaded()
    } finally {
        worker.terminate()
    }
}

export const workbookFile = (sheets: Sheet[]): Promise<Blob> =>
    writeIn(
        new Worker(new URL('../excel/workbook.worker.ts', import.meta.url), {
            type: 'module',
        }),
        sheets
    )

export const chapterFile = (chapter: Chapter): Promise<Blob> =>
    writeIn(
        new Worker(new URL('../word/document.worker.ts', import.meta.url), {
            type: 'module',
        }),
        [chapter]
    )
