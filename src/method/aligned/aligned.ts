// The survey-aligned estimate of any unit and year. Nothing is worked out until one is read.
import { indicatorOf, type Analysis, type Cell } from '../analysis'
import { findDenominator } from '../denominators/find-denominator'
import type { SourceId } from '../ids'
import { yearlyIndex } from '../indexing'
import { partSources } from '../sums/part-sources'
import { remembered } from '../sums/remembered'
import { isSurveyed } from '../surveys/survey-values'
import { countryOf } from '../tree'
import { isOwnDenominator, modelUnits, type Subject } from './facility'
import { modelsOf, type Model } from './models'
import { summarise, type Aligned } from './summary'
import { unitParts, type Part } from './unit-estimate'

/** From this many years after its reference year, a survey is called old. The drift alone is then as wide as the usual scatter between areas. */
export const OLD_SURVEY = 5
/** A parent has an estimate if units with this share of its denominator have one. */
const SHARE_NEEDED = 0.8

export type { Aligned }

export type NoAligned =
    | 'no-survey-value'
    | 'own-denominator'
    | 'no-facility-figure'
    | 'needs-decision'

const workOut = (analysis: Analysis, cell: Cell): Aligned | NoAligned => {
    const { year } = cell
    const indicator = indicatorOf(analysis, cell.indicator)
    const { stage } = indicator
    const sources = partSources(analysis, { ...cell, stage })
    const bySource = new Map<SourceId, { subject: Subject; models: Model[] }>()
    const onSource = (source: SourceId) => {
        let found = bySource.get(source)
        if (!found) {
            const subject = { analysis, indicator, source }
            found = { subject, models: modelsOf(subject) }
            bySource.set(source, found)
        }
        return found
    }
    const parts: Part[] = []
    let [held, lost] = [0, 0]
    let reason: NoAligned = 'no-facility-figure'
    for (const unit of modelUnits(analysis, cell.unit, sources.of(cell.unit))) {
        const source = sources.of(unit)
        const { subject, models } = onSource(source)
        const own = unitParts(subject, models, { unit, year })
        for (const part of own) {
            parts.push(part)
            held += part.weight
        }
        const chosen =
            own.length === 0 &&
            findDenominator(analysis, { unit, year, stage, source })
        if (chosen && typeof chosen !== 'string') {
            lost += chosen.size
            if (isOwnDenominator(subject)) {
                reason = 'own-denominator'
            } else if (indicator.used[chosen.onSource.at] >= 0) {
                reason =
                    models.length === 0 && countryOf(analysis) < 0
                        ? 'needs-decision'
                        : 'no-survey-value'
            }
        }
    }
    return held > 0 && held >= SHARE_NEEDED * (held + lost)
        ? summarise(analysis, cell, parts)
        : reason
}

const surveyed = remembered<boolean>()
const ofParents = remembered<Aligned | NoAligned>()

/** The estimate, or why there is none. A parent's is the mean of its units', each on its own source, weighted by denominator. */
export const findAligned = (
    analysis: Analysis,
    cell: Cell
): Aligned | NoAligned => {
    const { unit, year, source } = cell
    const { id, stage, used } = indicatorOf(analysis, cell.indicator)
    if (
        !surveyed(analysis, [id], () =>
            isSurveyed(analysis.assumptions.surveys, id)
        )
    ) {
        return 'no-survey-value'
    }
    const at = yearlyIndex(analysis, cell)
    if (
        !(used[at] >= 0) ||
        typeof findDenominator(analysis, { unit, year, source, stage }) ===
            'string'
    ) {
        return 'no-facility-figure'
    }
    // An analysis unit's is quick to work out again, and a CSV file reads millions.
    return analysis.children[unit].length === 0
        ? workOut(analysis, cell)
        : ofParents(analysis, [id, source, at], () => workOut(analysis, cell))
}

export const readAligned = (analysis: Analysis, cell: Cell): Aligned | null => {
    const found = findAligned(analysis, cell)
    return typeof found === 'string' ? null : found
}
