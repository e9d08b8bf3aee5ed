import type { NamedItem } from './schema'

/** One saved state of something stored, with who saved it and when. */
export interface Revision<T> {
    number: number
    savedAt: string
    savedBy: NamedItem
    value: T
}
