// Does aligning help in this country? And when does no denominator?
import { formatList, formatNumber, formatPoints } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import {
    numberColumn,
    wordColumn,
    type TextTable,
} from '../../language/text-table'
import {
    CANDIDATES,
    type Candidate,
    type LeftOut,
} from '../../method/aligned/left-out'
import { AREAS_TO_FIT } from '../../method/aligned/regression'
import type { Analysis } from '../../method/analysis'
import type { Scorecard } from '../../method/checks/scorecard'
import { mean } from '../../method/numbers'
import { countryOf } from '../../method/tree'
import type { Settings } from '../../settings/schema'
import { plainScores } from '../survey'

const TITLES: Record<Candidate, () => string> = {
    facility: () => i18n.t('Facility figure'),
    aligned: () => i18n.t('Survey-aligned estimate'),
    national: () => i18n.t('One national figure for all'),
}

export const leftOutTable = (
    { indicators }: Pick<Settings, 'indicators'>,
    rows: LeftOut[]
): TextTable<LeftOut> => ({
    label: i18n.t('Each area left out in turn'),
    rows,
    rowKey: ({ indicator }) => indicator,
    columns: [
        wordColumn(i18n.t('Indicator'), ({ indicator }) =>
            indicatorName(indicator, indicators)
        ),
        ...CANDIDATES.map((candidate) =>
            numberColumn<LeftOut>(
                TITLES[candidate](),
                ({ gaps }) => gaps[candidate],
                formatPoints
            )
        ),
        {
            ...wordColumn<LeftOut>(
                i18n.t('Areas within the range'),
                ({ held, areas }) =>
                    `${formatNumber(held)} / ${formatNumber(areas)}`
            ),
            numeric: true,
        },
    ],
})

export const leftOutNote = (): string =>
    i18n.t(
        'Mean gap in points between an area’s survey value and what is predicted without it. Smaller is better. A derived denominator still uses the area’s own anchor value, which flatters the first two.'
    )

/** The three mean gaps, or why there are none. */
export const leftOutFinding = (analysis: Analysis, rows: LeftOut[]): string => {
    if (rows.length === 0) {
        return countryOf(analysis) < 0
            ? i18n.t(
                  'Testing the survey-aligned estimate takes the whole country.'
              )
            : i18n.t(
                  'Testing the survey-aligned estimate takes survey values in {{number}} areas or more.',
                  { number: formatNumber(AREAS_TO_FIT) }
              )
    }
    const [facility, aligned, national] = CANDIDATES.map((candidate) =>
        formatPoints(mean(rows.map(({ gaps }) => gaps[candidate])))
    )
    return i18n.t(
        'In areas left out in turn, the survey-aligned estimate is on average {{aligned}} points from the survey, the facility figure {{facility}}, and one national figure for all {{national}}.',
        { facility, aligned, national }
    )
}

// In points.
const FAR = 5

/** Names the indicators on which all sources lie far from the survey, and on the same side of it. */
export const everySourceMisses = (card: Scorecard): string | null => {
    const missed = card.figures.flatMap(({ indicator }, index) => {
        const biases = plainScores(card).flatMap(({ comparisons }) => {
            const { areas, national } = comparisons[index]
            return areas.length > 0
                ? mean(areas.map(({ gap }) => gap))
                : (national?.gap ?? [])
        })
        const least = Math.max(Math.min(...biases), -Math.max(...biases))
        return biases.length > 0 && least > FAR
            ? `${indicatorName(indicator)} (${formatPoints(least)})`
            : []
    })
    return missed.length > 0
        ? i18n.t(
              'Every source misses the survey, by at least this many points – {{indicators}}. No choice of denominator mends that. Check the data items, and read the survey-aligned estimate for the level.',
              { indicators: formatList(missed) }
          )
        : null
}
