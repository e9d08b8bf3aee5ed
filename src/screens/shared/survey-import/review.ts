// What the tabs of the preview share.
import type {
    Corrections,
    ImportContext,
    Preview,
    Sureness,
} from '../../../import/surveys/preview'

export interface ReviewProps {
    context: ImportContext
    preview: Preview
    corrections: Corrections
    onCorrect: (corrections: Corrections) => void
}

/** The most doubtful first. */
const DOUBTFUL: Sureness[] = ['unsure', 'none', 'close']

export const needsALook = ({ sureness }: { sureness: Sureness }): boolean =>
    DOUBTFUL.includes(sureness)

export const urgency = ({ sureness }: { sureness: Sureness }): number =>
    needsALook({ sureness }) ? DOUBTFUL.length - DOUBTFUL.indexOf(sureness) : 0
