// The 95% range of a mean of units. An error that units share adds up in full, and separate ones in quadrature.
import type { Limits } from '../assumptions'
import { Z95 } from '../intervals/width'
import { sum, TOLERANCE } from '../numbers'
import {
    driftAfter,
    inverseLogit,
    logit,
    scatterLeft,
    type Normal,
} from './formulas'
import type { SurveyedArea } from './survey-areas'
import type { Part } from './unit-estimate'

/** Running totals of errors, by what shares them. */
class SharedErrors {
    private readonly totals = new Map<unknown, { total: number }>()

    add(sharedBy: unknown, error: number): void {
        const running = this.totals.get(sharedBy)
        if (running) {
            running.total += error
        } else {
            this.totals.set(sharedBy, { total: error })
        }
    }

    get variance(): number {
        return sum([...this.totals.values()].map(({ total }) => total ** 2))
    }
}

/** A change in a unit's logit moves its proportion p by p (1 − p) times as much. */
const pullOf = ({ weight, estimate }: Part): number =>
    weight * estimate * (1 - estimate)

/** The SD of the logit of the parts' weighted mean. */
export const logitError = (parts: Part[], year: number): number => {
    const held = new Map<SurveyedArea | undefined, number>()
    for (const { within } of parts) {
        held.set(within?.area, (held.get(within?.area) ?? 0) + 1)
    }
    const errors = [1, 2, 3, 4, 5].map(() => new SharedErrors())
    const [ofArea, inArea, level, slope, drift] = errors
    let total = 0
    let reached = 0
    for (const part of parts) {
        const { within, baseline, model } = part
        const { survey, line, referenceYear } = model
        const pull = pullOf(part)
        const left = Math.sqrt(
            scatterLeft(held.get(within?.area) ?? 0, within?.fit?.units ?? 1)
        )
        const years = Math.max(
            Math.abs(year - referenceYear),
            Math.abs(baseline.year - referenceYear)
        )
        ofArea.add(within?.area ?? survey, pull * Math.sqrt(part.areaVariance))
        // Units are taken to stray from their area together, as those of a region do from the country, and alike in each survey.
        inArea.add(
            within?.area.value.orgUnitIds[0],
            pull * left * Math.sqrt(line.scatter)
        )
        level.add(survey, pull * part.onLevel * Math.sqrt(line.levelVariance))
        slope.add(
            survey,
            pull *
                (part.onSlope + left * part.fromArea) *
                Math.sqrt(line.slopeVariance)
        )
        drift.add(survey, pull * driftAfter(years))
        total += part.weight
        reached += part.weight * part.estimate
    }
    return (
        Math.sqrt(sum(errors.map(({ variance }) => variance))) /
        Math.max(TOLERANCE, reached * (1 - reached / total))
    )
}

/**
 * The survey weighs a parent's units by its own sample, and the estimate by their denominators. What the two logits
 * differ by, beyond the survey's error, counts as a variance: d² − v, and at least 0.
 * @example A difference of 0.13 with v = 0.0025 adds 0.0144, an SD of 0.12.
 */
export const weightingVariance = (estimate: number, survey: Normal): number =>
    Math.max(0, (estimate - survey.mean) ** 2 - survey.variance)

/**
 * Range = inverseLogit(logit ± 1.96 SD), in percent, and so never beyond 0 to 100.
 * @example 80% with an SD of 0.3 reaches from 69.0% to 87.8%.
 */
export const rangeAround = (percent: number, error: number): Limits => {
    const centre = logit(percent / 100)
    return {
        low: Math.min(percent, 100 * inverseLogit(centre - Z95 * error)),
        high: Math.max(percent, 100 * inverseLogit(centre + Z95 * error)),
    }
}
