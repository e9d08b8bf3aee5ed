// What is wrong with the projection behind a figure, unit by unit and year by year.
import type { SourceInputs } from '../analysis'
import { JUMP_PERCENT, percentDifference } from '../checks/projection-checks'
import { MONTHS_IN_YEAR, type Values } from '../dataset'
import { parentAt, unitAt, yearlyAt } from '../indexing'
import { firstContacts } from '../sums/lacking'
import { facilityBirthsId } from '../surveys/survey-values'

/** Bits of a yearly array. */
export const DOUBTS = { jump: 1, copy: 2, excess: 4 } as const

/** From this multiple of its units' births, a parent holds more than hospitals or newcomers can explain. */
export const EXCESS_RATIO = 1.2
// Small numbers are equal by chance.
const FEWEST_TO_COPY = 100
const COPY_TOLERANCE = 0.0005

const isJump = (from: number, to: number): boolean =>
    Math.abs(percentDifference(to, from)) > JUMP_PERCENT

/**
 * A year is out of line when the jumps between it and the base year do not cancel.
 * @example Of 100, 200, 206 and 109, the second and third are out of line with the first.
 */
export const isOutOfLine = (
    series: ArrayLike<number>,
    yearIndex: number,
    baseIndex: number
): boolean => {
    let jumped = 1
    const last = Math.max(yearIndex, baseIndex)
    let before = series[Math.min(yearIndex, baseIndex)]
    for (let y = Math.min(yearIndex, baseIndex) + 1; y <= last; y++) {
        if (series[y] > 0) {
            jumped *= isJump(before, series[y]) ? series[y] / before : 1
            before = series[y]
        }
    }
    return isJump(1, jumped)
}

/** The median year. Of two middle years, the one nearer to the unit's first visits or doses. */
const usualYearIndex = (
    inputs: SourceInputs,
    series: number[],
    unit: number
): number => {
    const order = [...series.keys()]
        .filter((y) => series[y] > 0)
        .sort((a, b) => series[a] - series[b])
    const lower = order[Math.floor((order.length - 1) / 2)]
    const upper = order[Math.floor(order.length / 2)]
    const distance = (y: number): number =>
        Math.abs(
            Math.log(
                firstContacts(inputs, yearlyAt(inputs, unit, y)) /
                    inputs.finishedMonths[y] /
                    (series[y] / MONTHS_IN_YEAR)
            )
        )
    return distance(upper) < distance(lower) ? upper : lower
}

/** A test of where the "projected" births are the births that facilities reported. */
export const copiesFacilityBirths = ({
    indicators,
    population,
    assumptions,
}: Pick<SourceInputs, 'indicators' | 'population' | 'assumptions'>): ((
    at: number
) => boolean) => {
    const { liveBirths } = population
    const reported = indicators.get(
        facilityBirthsId(assumptions) ?? ''
    )?.reported
    return (at) =>
        liveBirths !== undefined &&
        reported !== undefined &&
        liveBirths[at] >= FEWEST_TO_COPY &&
        Math.abs(liveBirths[at] - reported[at]) <
            Math.max(1, COPY_TOLERANCE * liveBirths[at])
}

/**
 * Yearly: each parent's projected births over those of its analysis units. A unit with no projection
 * counts by its first visits or doses. NaN for an analysis unit, and where most have no projection.
 */
export const ratiosToUnits = (
    inputs: Omit<SourceInputs, 'rates'>,
    sizes: Float64Array
): Float64Array => {
    const projected = new Float64Array(sizes.length)
    const guessed = new Float64Array(sizes.length)
    const ratios = new Float64Array(sizes.length).fill(NaN)
    for (let at = sizes.length - 1; at >= 0; at--) {
        if (inputs.children[unitAt(inputs, at)].length === 0) {
            projected[at] = sizes[at] || 0
            guessed[at] = sizes[at] > 0 ? 0 : firstContacts(inputs, at)
        } else if (projected[at] > guessed[at]) {
            ratios[at] = sizes[at] / (projected[at] + guessed[at])
        }
        const above = parentAt(inputs, at)
        if (above !== null) {
            projected[above] += projected[at]
            guessed[above] += guessed[at]
        }
    }
    return ratios
}

/** For the projection as a source. `wholeYears` are its live births before any scaling to a part year. */
export const projectionDoubts = (
    inputs: SourceInputs,
    { wholeYears, sizes }: { wholeYears: Float64Array; sizes: Float64Array }
): Uint8Array => {
    const ratios = ratiosToUnits(inputs, sizes)
    const doubts = new Uint8Array(ratios.length).map((_, at) =>
        ratios[at] >= EXCESS_RATIO ? DOUBTS.excess : 0
    )
    const isCopy = copiesFacilityBirths(inputs)
    const series = inputs.years.map(() => NaN)
    for (let unit = 0; unit < inputs.units.length; unit++) {
        const first = yearlyAt(inputs, unit, 0)
        let hasJump = false
        for (let y = 0; y < series.length; y++) {
            series[y] = wholeYears[first + y]
            hasJump ||= y > 0 && isJump(series[y - 1] || series[0], series[y])
            if (isCopy(first + y)) {
                doubts[first + y] |= DOUBTS.copy
            }
        }
        const base = hasJump ? usualYearIndex(inputs, series, unit) : -1
        for (let y = 0; hasJump && y < series.length; y++) {
            doubts[first + y] |= isOutOfLine(series, y, base) ? DOUBTS.jump : 0
        }
    }
    return doubts
}

/** A test of the growth from the reference year to the year at `at`, by one of the projections. */
export const growthDoubts = (
    inputs: SourceInputs
): ((projected: Values, at: number, referenceAt: number) => number) => {
    const isCopy = copiesFacilityBirths(inputs)
    const { liveBirths } = inputs.population
    return (projected, at, referenceAt) =>
        (isOutOfLine(projected, at, referenceAt) ? DOUBTS.jump : 0) |
        (projected === liveBirths && (isCopy(at) || isCopy(referenceAt))
            ? DOUBTS.copy
            : 0)
}
