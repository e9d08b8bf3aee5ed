// The reply to a data value import.
import { webMessage, type Reply } from '../http'
import type { Submission } from './submission'

/** An error code and its message. */
export type Objection = [errorCode: string, message: string]

export class Summary {
    status: 'SUCCESS' | 'WARNING' | 'ERROR' = 'SUCCESS'
    description = 'Import process completed successfully'
    readonly importCount = { imported: 0, updated: 0, ignored: 0, deleted: 0 }
    readonly rejectedIndexes: number[] = []
    private readonly conflicts = new Map<
        string,
        { value: string; errorCode: string; indexes: number[] }
    >()

    /** Values that fail with the same message share one conflict. */
    private addConflict([errorCode, value]: Objection, indexes: number[]) {
        const known = this.conflicts.get(value) ?? {
            value,
            errorCode,
            indexes: [],
        }
        known.indexes.push(...indexes)
        this.conflicts.set(value, known)
    }

    reject(index: number, objection?: Objection): void {
        this.importCount.ignored++
        this.rejectedIndexes.push(index)
        if (objection) {
            this.status = 'WARNING'
            this.addConflict(objection, [index])
        }
    }

    abort(objection: Objection, indexes: number[] = []): this {
        this.status = 'ERROR'
        this.description = 'Import process was aborted'
        this.addConflict(objection, indexes)
        return this
    }

    /** An exception in the importer is no conflict. */
    fail(exception: string): this {
        this.status = 'ERROR'
        this.description = `The import process failed: ${exception}`
        return this
    }

    reply(code: number, { dryRun, strategy }: Submission): Reply {
        const { status, description, importCount, rejectedIndexes } = this
        const message = {
            SUCCESS: 'Import was successful.',
            WARNING:
                'One more conflicts encountered, please check import summary.',
            ERROR: 'An error occurred, please check import summary.',
        }[status]
        return webMessage(code, message, {
            status: status === 'SUCCESS' ? 'OK' : status,
            response: {
                responseType: 'ImportSummary',
                status,
                importOptions: { dryRun, importStrategy: strategy },
                description,
                importCount,
                conflicts: [...this.conflicts.values()].map((one) => ({
                    objects: {},
                    ...one,
                })),
                rejectedIndexes,
                dataSetComplete: 'false',
            },
        })
    }
}
