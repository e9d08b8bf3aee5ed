import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Corrections, ImportContext } from '../surveys/preview'
import type { Reply, TablePreview } from './table-session'
import { pageWording } from './wording'

// Every calendar of the app is solar, so its years differ from the Gregorian ones by a fixed number.
const ANY_YEAR = 2020

/** One file, read in a worker so that the page stays alive. */
export class TableReader {
    private readonly worker = new Worker(
        new URL('./table.worker.ts', import.meta.url),
        {
            type: 'module',
        }
    )
    private last: Promise<unknown> = Promise.resolve()
    private isSent = false

    constructor(private readonly source: Blob | string) {}

    /** Requests take turns. One that is aborted while it waits is never sent. */
    preview(
        context: ImportContext,
        corrections: Corrections,
        signal?: AbortSignal
    ): Promise<TablePreview> {
        const next = this.last.then(() => {
            signal?.throwIfAborted()
            return this.ask(context, corrections)
        })
        this.last = next.catch(() => undefined)
        return next
    }

    /** Ends the work at once. What was asked is never answered. */
    stop(): void {
        this.worker.terminate()
    }

    private async ask(
        { units, settings, yearFromGregorian }: ImportContext,
        corrections: Corrections
    ): Promise<TablePreview> {
        const reply = await new Promise<Reply | null>((resolve) => {
            this.worker.onmessage = ({ data }: MessageEvent<Reply>) =>
                resolve(data)
            this.worker.onerror = () => resolve(null)
            const yearShift = yearFromGregorian(ANY_YEAR) - ANY_YEAR
            this.worker.postMessage({
                ...(this.isSent
                    ? {}
                    : { source: this.source, wording: pageWording() }),
                context: { units, settings, yearShift },
                corrections,
            })
            this.isSent = true
        })
        if (!reply) {
            throw new UserError(
                i18n.t(
                    'The part of the app that reads tables could not be loaded. Check the connection, and choose the file again.'
                )
            )
        }
        if ('error' in reply) {
            throw new (reply.isForUser ? UserError : Error)(reply.error)
        }
        return reply
    }
}
