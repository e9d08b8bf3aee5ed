import type { Action } from '../../../dhis2/publishing/journal-format'
import type { Outcome, Publisher } from '../../../dhis2/publishing/run'

/** Something that writes values once the user has confirmed it. */
export interface Job {
    action: Action
    title: string
    /** What will happen, in sentences. */
    consequences: string[]
    /** The words on the button that confirms. */
    confirm: string
    work: (publisher: Publisher) => Promise<Outcome>
}
