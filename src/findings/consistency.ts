// Do the counts stand to each other as they should?
import { partOfUnits } from '../language/counted'
import { formatLimits, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import {
    numberColumn,
    verdictColumn,
    wordColumn,
    type TextColumn,
} from '../language/text-table'
import type { Analysis } from '../method/analysis'
import {
    RATIOS,
    readConsistency,
    type Consistency,
    type RatioSpec,
} from '../method/checks/consistency'
import type { Place } from '../method/indexing'
import { analysisUnits } from '../method/tree'
import type { DatedAnalysis } from './dated-analysis'
import { unitNames } from './unit-names'

export type RatioRow = Place & Consistency

// With two, a ratio just outside its limits would look equal to one of them.
const DECIMALS = 3

const formatRatio = (ratio: number | null): string =>
    formatNumber(ratio, DECIMALS)

export const ratioName = ({ first, second }: RatioSpec): string =>
    `${indicatorName(first)} / ${indicatorName(second)}`

export const availableRatios = ({ indicators }: Analysis): RatioSpec[] =>
    RATIOS.filter(
        ({ first, second }) => indicators.has(first) && indicators.has(second)
    )

export const ratioRows = (
    analysis: Analysis,
    places: Place[],
    spec: RatioSpec
): RatioRow[] =>
    places.map(({ unit, year }) => ({
        unit,
        year,
        ...readConsistency(analysis, { unit, year }, spec),
    }))

/** The analysis units at or below the place whose ratio can be judged. */
export const unitRatios = (
    analysis: Analysis,
    { unit, year }: Place,
    spec: RatioSpec
): RatioRow[] =>
    ratioRows(
        analysis,
        analysisUnits(analysis, unit).map((part) => ({ unit: part, year })),
        spec
    ).filter(({ within }) => within !== null)

const partsSentence = (parts: ReturnType<typeof unitRatios>): string => {
    const limits = formatLimits(parts[0].limits, 1)
    const outside = parts.filter((part) => !part.within).length
    return outside > 0
        ? i18n.t(
              'It is outside {{limits}} in {{some}}.',
              { limits },
              partOfUnits(outside, parts.length)
          )
        : i18n.t(
              'It is within {{limits}} in {{some}}.',
              { limits },
              partOfUnits(parts.length, parts.length)
          )
}

export const consistencyFinding = (
    { analysis, periods }: DatedAnalysis,
    place: Place,
    spec: RatioSpec
): string => {
    const { reported, adjusted, limits, within, unpaired } = readConsistency(
        analysis,
        place,
        spec
    )
    const ratio = analysis.assumptions.cleaning.enabled ? adjusted : reported
    const values = {
        year: periods.yearLabel(place.year),
        ratio: formatRatio(ratio),
        limits: formatLimits(limits, DECIMALS),
    }
    if (ratio === null) {
        return i18n.t(
            'There is no ratio for {{year}}, because a count is missing.',
            values
        )
    }
    const parts =
        analysis.children[place.unit].length > 0
            ? unitRatios(analysis, place, spec)
            : []
    return [
        unpaired.length > 0 &&
            i18n.t('One of the two counts is missing for {{units}}.', {
                units: unitNames(analysis, unpaired),
            }),
        unpaired.length === 0 &&
            within === null &&
            i18n.t(
                'The ratio for {{year}} is {{ratio}}. Judging it needs national survey values for both services.',
                values
            ),
        within === true &&
            i18n.t(
                'The ratio for {{year}} is {{ratio}}, within the expected {{limits}}.',
                values
            ),
        within === false &&
            i18n.t(
                'The ratio for {{year}} is {{ratio}}, outside the expected {{limits}}.',
                values
            ),
        parts.length > 0 && partsSentence(parts),
    ]
        .filter(Boolean)
        .join(' ')
}

export const ratioColumns = (): TextColumn<RatioRow>[] => [
    numberColumn(i18n.t('Reported'), ({ reported }) => reported, formatRatio),
    numberColumn(i18n.t('Adjusted'), ({ adjusted }) => adjusted, formatRatio),
    wordColumn(i18n.t('Expected'), ({ limits }) =>
        formatLimits(limits, DECIMALS)
    ),
    verdictColumn(({ within }) => (within === null ? null : !within)),
]
