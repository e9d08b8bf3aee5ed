import { cellText } from '../../../language/cell-text'
import { i18n } from '../../../language/i18n'
import type { SurveyValue } from '../../../method/assumptions'
import {
    groupOfStage,
    INDICATOR_STAGES,
    isMainAnchor,
    isStandardIndicator,
} from '../../../method/ids'
import type { Settings } from '../../../settings/schema'
import { saysPercent } from '../header-words'
import type { Findings } from '../problems'
import {
    figureKey,
    valued,
    type Figure,
    type Reading,
    type ValuedFigure,
} from './figures'
import { proportionColumns, tidyNumber } from './scales'

export interface CoverageValue {
    value: SurveyValue
    reading: Reading
}

// No household survey is worth more than this many people. A smaller SE is on another scale.
const LARGEST_SAMPLE = 300_000
const LARGEST_SE = 35
// Some programs print limits a little outside 0 to 100.
const OVERSHOOT = 10

/** Which of the file's sample sizes fit an indicator, best first. */
const sizeMeasures = (
    id: string,
    { indicators }: Settings,
    namesAges: boolean
): string[] => {
    const stage = isStandardIndicator(id)
        ? INDICATOR_STAGES[id]
        : indicators.find((indicator) => indicator.id === id)?.stage
    if (!stage) {
        return [id, 'size.all']
    }
    if (stage === 'childrenMeasles2') {
        return [
            id,
            'size.olderChildren',
            ...(namesAges ? [] : ['size.children']),
            'size.all',
        ]
    }
    const isVaccine = id === 'bcg' || groupOfStage(stage) === 'child'
    return [id, isVaccine ? 'size.children' : 'size.women', 'size.all']
}

const sampleSizeOf = (
    sources: (Figure | undefined)[],
    { errors }: Findings
): Pick<SurveyValue, 'sampleSize'> => {
    const size = [
        ...sources.map((figure) => figure?.parts.sampleSize),
        ...sources.map((figure) => figure?.parts.weightedSize),
    ].find((reading) => reading && reading.value !== 0)
    if (!size) {
        return {}
    }
    // "1.234" is more likely a thousands separator than a sample of one.
    if (
        size.percent ||
        size.value < 1 ||
        /^\d[.,]\d{3}$/.test(String(size.value))
    ) {
        errors.add(
            i18n.t(
                '"{{text}}" cannot be a sample size. Write the number of people, without a thousands separator.',
                { text: cellText(size.cell) }
            ),
            [size.row]
        )
    }
    return { sampleSize: size.value }
}

const intervalOf = (
    { ciLow, ciHigh }: Figure['parts'],
    { percent, scale }: Scaled,
    { errors, notes }: Findings
): Pick<SurveyValue, 'ciLow' | 'ciHigh'> => {
    if (!ciLow || !ciHigh) {
        const only = ciLow ?? ciHigh
        if (only) {
            notes.add(i18n.t('An interval with only one limit is not used.'), [
                only.row,
            ])
        }
        return {}
    }
    const [low, high] = [scale(ciLow), scale(ciHigh)]
    if (
        low > percent ||
        high < percent ||
        low < -OVERSHOOT ||
        high > 100 + OVERSHOOT
    ) {
        errors.add(
            i18n.t(
                'The confidence interval does not fit its value. Check the limits, their order and their scale.'
            ),
            [ciLow.row]
        )
    }
    // No width, as at 100%, says nothing about precision.
    return low === high
        ? {}
        : { ciLow: Math.max(0, low), ciHigh: Math.min(100, high) }
}

const standardErrorOf = (
    { se }: Figure['parts'],
    { percent, scale }: Scaled,
    { errors }: Findings
): Pick<SurveyValue, 'se'> => {
    if (!se || se.value === 0) {
        return {}
    }
    const points = scale(se)
    const impliedSample = (percent * (100 - percent)) / points ** 2
    if (points < 0 || points > LARGEST_SE || impliedSample > LARGEST_SAMPLE) {
        errors.add(
            i18n.t(
                'The standard error does not fit its value. Give both as percentages, or both as proportions.'
            ),
            [se.row]
        )
    }
    return { se: points }
}

interface Scaled {
    percent: number
    /** Turns the value's limits and SE into percent too. */
    scale: (reading: Reading) => number
}

const scaled = (value: Reading, isProportion: boolean): Scaled => {
    const scale = (reading: Reading) => {
        const isOwnPercent =
            reading.part === 'se' &&
            saysPercent(reading.column.header) &&
            !saysPercent(value.column.header)
        return isProportion && !reading.percent && !isOwnPercent
            ? tidyNumber(reading.value * 100)
            : reading.value
    }
    return { percent: scale(value), scale }
}

const checkRange = (
    { measure, reading }: ValuedFigure,
    { errors }: Findings
): boolean => {
    if (reading.value < 0 || reading.value > 100) {
        errors.add(
            i18n.t(
                'A coverage of {{text}} is impossible in a survey. It must lie between 0 and 100.',
                { text: cellText(reading.cell) }
            ),
            [reading.row]
        )
        return false
    }
    if (reading.value === 0 && isMainAnchor(measure)) {
        errors.add(
            i18n.t(
                'ANC1, Penta1 and BCG cannot be 0, because denominators are divided by them. Empty the cell if there is no value.'
            ),
            [reading.row]
        )
        return false
    }
    return true
}

export const coverageValues = (
    figures: Figure[],
    settings: Settings,
    found: Findings
): CoverageValue[] => {
    const byKey = new Map(figures.map((f) => [figureKey(f.measure, f), f]))
    const coverage = valued(figures, 'coverage').filter((figure) =>
        checkRange(figure, found)
    )
    // A table that gives its children's ages asks the second measles dose of older ones than the other vaccines.
    const namesAges = figures.some(({ parts }) =>
        Object.values(parts).some(({ label }) => /12\D+23|24\D+35/.test(label))
    )
    const proportions = proportionColumns(coverage, found)
    return coverage.map((figure) => {
        const { measure, areaName, orgUnitIds, reading, parts } = figure
        const value = scaled(reading, proportions.has(reading.column))
        const sizes = sizeMeasures(measure, settings, namesAges).map((id) =>
            byKey.get(figureKey(id, figure))
        )
        return {
            reading,
            value: {
                indicator: measure,
                areaName,
                orgUnitIds,
                percent: value.percent,
                ...intervalOf(parts, value, found),
                ...standardErrorOf(parts, value, found),
                ...sampleSizeOf(sizes, found),
            },
        }
    })
}
