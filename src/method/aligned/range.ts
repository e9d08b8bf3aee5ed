// The 95% range of a mean of units. An error that units share adds up in full, and separate ones in quadrature.
import type { Limits } from '../assumptions'
import { Z95 } from '../intervals/width'
import { sum, TOLERANCE } from '../numbers'
import { driftAfter, inverseLogit, logit, scatterLeft } from './formulas'
import type { Part } from './unit-estimate'

/** Running totals of errors, by what shares them. */
class SharedErrors {
    readonly totals = new Map<unknown, number>()

    add(sharedBy: unknown, error: number): void {
        this.totals.set(sharedBy, (this.totals.get(sharedBy) ?? 0) + error)
    }

    get variance(): number {
        return sum([...this.totals.values()].map((total) => total ** 2))
    }
}

/** A change in a unit's logit moves its proportion p by p (1 − p) times as much. */
const pullOf = ({ weight, estimate }: Part): number =>
    weight * estimate * (1 - estimate)

/** The units of one area are taken to stray from it together, as those of a region do from the country. */
const withinVariance = (parts: Part[]): number => {
    const errors = new SharedErrors()
    const held = new SharedErrors()
    for (const { within } of parts) {
        held.add(within?.area, 1)
    }
    for (const part of parts) {
        if (part.within?.fit) {
            const { area, fit } = part.within
            const left = scatterLeft(held.totals.get(area) ?? 0, fit.units)
            // By org unit, because a unit strays in the same way from each survey.
            errors.add(
                area.value.orgUnitIds[0],
                pullOf(part) * Math.sqrt(left * part.model.line.scatter)
            )
        }
    }
    return errors.variance
}

/** The SD of the logit of the parts' weighted mean. */
export const logitError = (parts: Part[], year: number): number => {
    const [area, level, slope, drift] = [1, 2, 3, 4].map(
        () => new SharedErrors()
    )
    let total = 0
    let reached = 0
    for (const part of parts) {
        const { survey, line } = part.model
        const pull = pullOf(part)
        const years = Math.max(
            Math.abs(year - survey.referenceYear),
            Math.abs(part.baseline.year - survey.referenceYear)
        )
        area.add(
            part.within?.area ?? survey,
            pull * Math.sqrt(part.areaVariance)
        )
        level.add(survey, pull * part.onLevel * Math.sqrt(line.levelVariance))
        slope.add(survey, pull * part.onSlope * Math.sqrt(line.slopeVariance))
        drift.add(survey, pull * driftAfter(years))
        total += part.weight
        reached += part.weight * part.estimate
    }
    const variance =
        area.variance +
        level.variance +
        slope.variance +
        drift.variance +
        withinVariance(parts)
    return (
        Math.sqrt(variance) /
        Math.max(TOLERANCE, reached * (1 - reached / total))
    )
}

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
