// The dialogs that most meetings never open. Their code arrives with the first of them.
import type { ReviewPeriod } from '../../periods/review-periods'
import { ExplainDialog } from '../shared/explain/explain-dialog'
import { PeriodExplanation } from './period-explanation'
import type { ExplainedCell } from './review-parts'
import { ShareDialog } from './share-dialog'
import { TargetsDialog } from './targets-dialog'

/** A cell is to be explained. */
export type DialogOn = 'targets' | 'share' | ExplainedCell

interface Props {
    on: DialogOn
    months: ReviewPeriod | null
    onClose: () => void
}

const ReviewDialog = ({ on, months, onClose }: Props) => {
    if (on === 'targets') {
        return <TargetsDialog onClose={onClose} />
    }
    if (on === 'share') {
        return <ShareDialog onClose={onClose} />
    }
    return months && !on.isOfYear ? (
        <PeriodExplanation cell={on} period={months} onClose={onClose} />
    ) : (
        <ExplainDialog cell={on} onClose={onClose} />
    )
}

// `lazy` takes a default export.
export default ReviewDialog
