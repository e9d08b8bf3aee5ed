// A large country's review takes seconds, nearly all in sums and scores that are remembered. Done here a step at a
// time, they leave the page free, and the review then finds them ready.
import { prepareFit } from '../../method/aligned/prepare'
import { STAGES } from '../../method/ids'
import { plannedTargets } from '../periods/target-populations'
import { scoreOf } from '../scorecard/scorecard'
import { monitoringSection } from './planning-sections'
import {
    buildReview,
    mainIndicators,
    unitsUnderReview,
    type ReviewRequest,
    type ReviewSubject,
} from './review'
import { reviewFigures } from './review-figures'

/** Yields after each step. The units below come first, since their sums make up the unit's. */
export function* groundwork(
    subject: ReviewSubject,
    request: ReviewRequest
): Generator<void> {
    const { year, period } = request
    const indicators = mainIndicators(subject, request)
    const below = unitsUnderReview(subject.analysis, request.unit)
    for (const indicator of indicators) {
        const { unit } = request
        yield* prepareFit(subject.analysis, {
            unit,
            indicator,
            source: 'decided',
        })
    }
    for (const unit of [...below, request.unit]) {
        for (const indicator of indicators) {
            scoreOf(subject, { unit, year, period }, indicator)
            yield
        }
        for (const stage of STAGES) {
            plannedTargets(subject, { unit, stage })
            yield
        }
    }
    const review = buildReview(subject, request)
    yield
    monitoringSection(review)
    yield
    reviewFigures(review)
}
