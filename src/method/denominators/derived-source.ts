// Denominators from an anchor: its count over its survey coverage, in each unit, summed upward.
import type { AnchorSums, Denominators, SourceInputs } from '../analysis'
import {
    isGrowthSource,
    REASONS,
    type AnchorId,
    type Reason,
    type SourceId,
} from '../ids'
import { addSurveyError } from '../intervals/survey-error'
import { blanks } from '../numbers'
import { sumUpward } from '../tree'
import { growthReferenceYearIndex, growthSince } from './growth'
import { throughCascade } from './through-cascade'

const emptySums = (
    id: AnchorId,
    referenceYearIndex: number | null,
    size: number
): AnchorSums => ({
    id,
    referenceYearIndex,
    count: blanks(size),
    cohort: blanks(size),
    base: blanks(size),
    silent: blanks(size),
    surveyDown: new Float64Array(size),
    surveyUp: new Float64Array(size),
    borrowedDown: new Float64Array(size),
    borrowedUp: new Float64Array(size),
    borrowed: new Uint8Array(size),
})

/** Null when the settings and data cannot give this source anywhere. */
export const derivedSource = (
    inputs: SourceInputs,
    source: SourceId,
    anchor: AnchorId
): Denominators | null => {
    const { units, children, years, population } = inputs
    const counts = inputs.indicators.get(anchor)
    const coverage = inputs.anchors[anchor]
    const reference = isGrowthSource(source)
        ? growthReferenceYearIndex(inputs, anchor)
        : null
    const cannotGrow =
        reference !== null &&
        (reference < 0 || Object.keys(population).length === 0)
    if (!counts || coverage.areas.length === 0 || cannotGrow) {
        return null
    }
    const growth = reference === null ? null : growthSince(inputs, reference)
    const size = units.length * years.length
    const sums = emptySums(anchor, reference, size)
    const own = blanks(size)
    // A sum that left out a unit's count would be too small, so one such unit voids all above it.
    const unsurveyed = new Uint8Array(size)
    const growthLevel = new Uint8Array(size).fill(255)

    for (let at = size - 1; at >= 0; at--) {
        const unit = Math.floor(at / years.length)
        const y = reference ?? at % years.length
        const from = unit * years.length + y
        const isParent = children[unit].length > 0
        const count = isParent ? counts.beyondChildren[from] : counts.used[from]
        const area = coverage.areaOfUnit[unit]
        if (area >= 0 && !Number.isNaN(count)) {
            const { proportion } = coverage.areas[area].byYear[y]
            const scale = growth ? growth.factor[at] : 1
            sums.count[at] = count
            sums.cohort[at] = count / proportion
            own[at] = (count / proportion) * scale
            sums.base[at] =
                ((isParent ? count : counts.atZeroK[from]) / proportion) * scale
            sums.silent[at] =
                ((isParent ? 0 : counts.addedPerK[from]) / proportion) * scale
        }
        if (count > 0) {
            unsurveyed[at] |= area < 0 ? 1 : 0
            growthLevel[at] = Math.min(
                growthLevel[at],
                growth?.fromLevel[at] ?? 255
            )
        }
        if (units[unit].parent >= 0) {
            const above =
                units[unit].parent * years.length + (at % years.length)
            unsurveyed[above] |= unsurveyed[at]
            growthLevel[above] = Math.min(growthLevel[above], growthLevel[at])
        }
    }

    const cascaded = throughCascade(inputs, source, own)
    const total = cascaded.entrySizes
    for (const values of [sums.count, sums.cohort, sums.base, sums.silent]) {
        sumUpward(units, values)
    }
    addSurveyError(inputs, { own, total }, sums)

    const reasonAt = (at: number): Reason | null => {
        if (unsurveyed[at]) {
            return 'no-survey-value'
        }
        if (growthLevel[at] < units[Math.floor(at / years.length)].level) {
            return 'no-projection'
        }
        if (total[at] > 0) {
            return null
        }
        return sums.count[at] === 0 ? 'zero-anchor' : 'no-anchor-count'
    }
    const reasons = new Uint8Array(size)
    for (let at = 0; at < size; at++) {
        const reason = reasonAt(at)
        if (reason) {
            reasons[at] = REASONS.indexOf(reason)
            total[at] = NaN
        }
    }
    return { ...cascaded, reasons, anchor: sums }
}
