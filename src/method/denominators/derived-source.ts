// Denominators from an anchor: its count over its survey coverage, in each unit, summed upward.
import {
    countsHeldBy,
    type AnalysedIndicator,
    type AnchorSums,
    type Denominators,
    type SourceInputs,
} from '../analysis'
import {
    isGrowthSource,
    REASONS,
    type AnchorId,
    type Reason,
    type SourceId,
} from '../ids'
import { yearlyAt, yearlyLength } from '../indexing'
import { addSurveyError } from '../intervals/survey-error'
import { blanks } from '../numbers'
import { sumUpward } from '../tree'
import { cohortFromAnchor } from './entry-size'
import { growthReferenceYearIndex, growthSince, type Growth } from './growth'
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
    atZeroK: blanks(size),
    addedPerK: blanks(size),
    surveyDown: new Float64Array(size),
    surveyUp: new Float64Array(size),
    borrowedDown: new Float64Array(size),
    borrowedUp: new Float64Array(size),
    borrowed: new Uint8Array(size),
})

interface Ingredients {
    counts: AnalysedIndicator
    growth: Growth | null
}

/**
 * Fills `sums` with what each unit holds itself, and returns the entry sizes likewise. What a parent
 * holds beyond its children is taken as reported, so k does not move it.
 */
const deriveInEachUnit = (
    inputs: SourceInputs,
    sums: AnchorSums,
    { counts, growth }: Ingredients
): Float64Array => {
    const { units, children, years } = inputs
    const { areas, areaOfUnit } = inputs.anchors[sums.id]
    const unsummed = blanks(yearlyLength(inputs))
    for (let unit = 0; unit < units.length; unit++) {
        if (inputs.serves?.[unit] === 0) {
            continue
        }
        const isParent = children[unit].length > 0
        const held = countsHeldBy(inputs, counts, unit)
        const area = areaOfUnit[unit] < 0 ? null : areas[areaOfUnit[unit]]
        for (let yearIndex = 0; yearIndex < years.length; yearIndex++) {
            const at = yearlyAt(inputs, unit, yearIndex)
            const countYearIndex = sums.referenceYearIndex ?? yearIndex
            const countAt = yearlyAt(inputs, unit, countYearIndex)
            const count = held[countAt]
            if (!area || Number.isNaN(count)) {
                continue
            }
            sums.count[at] = count
            const coverage = area.byYear[countYearIndex].proportion
            const grown = growth ? growth.factor[at] : 1
            const atZeroK = isParent ? count : counts.atZeroK[countAt]
            const addedPerK = isParent ? 0 : counts.addedPerK[countAt]
            sums.cohort[at] = cohortFromAnchor(count, coverage)
            unsummed[at] = sums.cohort[at] * grown
            sums.atZeroK[at] = cohortFromAnchor(atZeroK, coverage) * grown
            sums.addedPerK[at] = cohortFromAnchor(addedPerK, coverage) * grown
        }
    }
    return unsummed
}

/** The entry sizes summed over every unit, whichever source the decision gives it. */
const allUnitsTotal = (
    inputs: SourceInputs,
    { id, referenceYearIndex }: AnchorSums,
    ingredients: Ingredients
): Float64Array => {
    const sizes = deriveInEachUnit(
        { ...inputs, serves: undefined },
        emptySums(id, referenceYearIndex, yearlyLength(inputs)),
        ingredients
    )
    sumUpward(inputs.units, sizes)
    return sizes
}

interface Gaps {
    /** Yearly: 1 where the unit, or one below it, has a count and no survey value. */
    noSurveyValue: Uint8Array
    /** Yearly: 1 where a count at or below the unit has no projection at or below it to grow by. */
    noProjection: Uint8Array
}

/** A sum that left out a unit's count would be too small, so a gap in one unit withholds the sums above it. */
const findGaps = (
    inputs: SourceInputs,
    { id, referenceYearIndex }: AnchorSums,
    { counts, growth }: Ingredients
): Gaps => {
    const { units, years } = inputs
    const { areaOfUnit } = inputs.anchors[id]
    const noSurveyValue = new Uint8Array(yearlyLength(inputs))
    const noProjection = new Uint8Array(noSurveyValue.length)
    for (let unit = 0; unit < units.length; unit++) {
        if (inputs.serves?.[unit] === 0) {
            continue
        }
        const held = countsHeldBy(inputs, counts, unit)
        for (let yearIndex = 0; yearIndex < years.length; yearIndex++) {
            const countAt = yearlyAt(
                inputs,
                unit,
                referenceYearIndex ?? yearIndex
            )
            if (!(held[countAt] > 0)) {
                continue
            }
            const at = yearlyAt(inputs, unit, yearIndex)
            const isUnsurveyed = areaOfUnit[unit] < 0
            for (let up = unit; up >= 0; up = units[up].parent) {
                // From the unit that supplied the growth upward, the sums are whole again.
                const cannotGrow =
                    growth !== null && units[up].level > growth.fromLevel[at]
                if (!isUnsurveyed && !cannotGrow) {
                    break
                }
                const above = yearlyAt(inputs, up, yearIndex)
                noSurveyValue[above] |= Number(isUnsurveyed)
                noProjection[above] |= Number(cannotGrow)
            }
        }
    }
    return { noSurveyValue, noProjection }
}

/** Null when the settings and data cannot give this source anywhere. */
export const derivedSource = (
    inputs: SourceInputs,
    source: SourceId,
    anchor: AnchorId
): Denominators | null => {
    const counts = inputs.indicators.get(anchor)
    const grows = isGrowthSource(source)
    const referenceYearIndex = grows
        ? growthReferenceYearIndex(inputs, anchor)
        : null
    const cannotGrow =
        referenceYearIndex === null ||
        Object.keys(inputs.population).length === 0
    if (
        !counts ||
        inputs.anchors[anchor].areas.length === 0 ||
        (grows && cannotGrow)
    ) {
        return null
    }
    const growth =
        referenceYearIndex === null
            ? null
            : growthSince(inputs, referenceYearIndex)
    const sums = emptySums(anchor, referenceYearIndex, yearlyLength(inputs))
    const unsummed = deriveInEachUnit(inputs, sums, { counts, growth })
    const gaps = findGaps(inputs, sums, { counts, growth })

    const cascaded = throughCascade(inputs, source, unsummed)
    const total = cascaded.entrySizes
    for (const values of [
        sums.count,
        sums.cohort,
        sums.atZeroK,
        sums.addedPerK,
    ]) {
        sumUpward(inputs.units, values)
    }
    const ofAllUnits =
        inputs.serves && allUnitsTotal(inputs, sums, { counts, growth })
    addSurveyError(inputs, { unsummed, total, ofAllUnits }, sums)

    const reasonAt = (at: number): Reason | null => {
        if (gaps.noSurveyValue[at]) {
            return 'no-survey-value'
        }
        if (gaps.noProjection[at]) {
            return 'no-projection'
        }
        if (total[at] > 0) {
            return null
        }
        return sums.count[at] === 0 ? 'zero-anchor' : 'no-anchor-count'
    }
    const reasons = new Uint8Array(total.length)
    for (let at = 0; at < total.length; at++) {
        const reason = reasonAt(at)
        if (reason) {
            reasons[at] = REASONS.indexOf(reason)
            total[at] = NaN
        }
    }
    return {
        entrySizes: total,
        rateSets: cascaded.rateSets,
        rateSetOf: cascaded.rateSetOf,
        reasons,
        anchor: sums,
        doubts: growth?.doubts ?? null,
        serves: inputs.serves,
        undivided: undefined,
    }
}
