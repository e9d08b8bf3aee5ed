// A review in words: its title, its finding, its notes, its key figures and the table of its indicators.
import { flagName } from '../../language/flags'
import {
    formatExact,
    formatLimits,
    formatNumber,
    formatPercent,
    NO_VALUE,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import type { TextColumn, TextTable } from '../../language/text-table'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { finishedMonthsIn } from '../../method/indexing'
import { countryOf } from '../../method/tree'
import { mainDoubt } from '../../method/values/trust'
import { projectionCaveat, restsOnProjection } from '../range'
import { dropoutOnlyNote } from '../trend-note'
import {
    obstacleTo,
    type Comparison,
    type IndicatorReview,
    type Standing,
} from './indicator-review'
import type { Review } from './review'

export const reviewTitle = ({ unitName, yearName }: Review): string =>
    i18n.t('Review of {{unit}}, {{year}}', { unit: unitName, year: yearName })

export const formatTarget = (target: number | null): string =>
    formatPercent(target, Number.isInteger(target) ? 0 : 1)

export const reviewFinding = (review: Review): string => {
    const words = { unit: review.unitName, year: review.yearName }
    if (!review.hasData) {
        return i18n.t('{{unit}} has no data for {{year}}.', words)
    }
    const count = (wanted: Standing) =>
        review.indicators.filter(({ standing }) => standing === wanted).length
    const [met, missed] = [count('met'), count('missed')]
    const total = review.indicators.filter(
        ({ target }) => target !== null
    ).length
    if (total === 0) {
        return i18n.t('No targets are set yet.')
    }
    if (met + missed === 0) {
        return i18n.t(
            'For {{year}}, the figures cannot tell whether {{unit}} met its targets.',
            words
        )
    }
    const finding = i18n.t(
        'In {{year}}, {{unit}} met {{met}} and missed {{missed}} of its {{total}} targets.',
        words,
        {
            met: formatNumber(met),
            missed: formatNumber(missed),
            total: formatNumber(total),
        }
    )
    return met + missed < total
        ? `${finding} ${i18n.t('For the rest, the figures cannot tell.')}`
        : finding
}

/** What a reader must know to read the indicators rightly. */
export const indicatorNotes = (review: Review): string[] => {
    const { analysis, indicators, year } = review
    const months = finishedMonthsIn(analysis, year)
    const sources = [...new Set(indicators.map(({ value }) => value.source))]
    const namesOn = (source: string) =>
        indicators
            .filter(({ value }) => value.source === source)
            .map(({ name }) => name)
    return [
        i18n.t(
            'A target is called met or missed only when the 95% interval supports it and the survey does not contradict it. A difference must also reach {{points}} points.',
            { points: formatExact(review.smallestChange) }
        ),
        indicators.some(({ value }) => value.flags.includes('circular')) &&
            i18n.t(
                'An assumed value repeats the survey, because its own count gives the denominator.'
            ),
        ...indicators.map(({ cell, name, value }) =>
            dropoutOnlyNote(analysis, { ...cell, source: value.source }, name)
        ),
        months < MONTHS_IN_YEAR &&
            i18n.t(
                'This covers {{months}} of 12 months, so seasons and late reports may still change it.',
                { months: formatNumber(months) }
            ),
        review.parentName === null &&
            countryOf(analysis) < 0 &&
            i18n.t(
                'There is no figure for the area above {{unit}}, because it is outside the org units that you see.',
                { unit: review.unitName }
            ),
        i18n.t('Denominator – {{source}}.', {
            source: sources
                .map((source) =>
                    sources.length > 1
                        ? `${sourceName(source)} (${namesOn(source).join(', ')})`
                        : sourceName(source)
                )
                .join(', '),
        }),
        sources.some(restsOnProjection) && projectionCaveat(),
    ].flatMap((note) => note || [])
}

/** Against the target, or why the value is not judged. */
const standingText = ({ standing, value }: IndicatorReview): string => {
    const obstacle = obstacleTo(value)
    if (standing === null) {
        return obstacle ? flagName(obstacle) : NO_VALUE
    }
    return {
        met: i18n.t('Met'),
        missed: i18n.t('Missed'),
        unclear: i18n.t('Too close to tell'),
        disputed: i18n.t('Survey disagrees'),
    }[standing]
}

/** The other figure, and how this one stands to it where that can be said. */
const comparisonText = (
    comparison: Comparison | null,
    words: (figure: string) => { higher: string; lower: string }
): string => {
    const figure = formatPercent(comparison?.coverage)
    if (!comparison?.difference) {
        const doubt = comparison && mainDoubt(comparison.value)
        return doubt && figure !== NO_VALUE
            ? `${figure} (${flagName(doubt)})`
            : figure
    }
    const { higher, lower } = words(figure)
    return [
        lower,
        comparison.difference.real
            ? i18n.t('{{figure}}, about the same', { figure })
            : i18n.t('{{figure}}, no clear difference', { figure }),
        higher,
    ][comparison.direction + 1]
}

export const indicatorTable = (review: Review): TextTable<IndicatorReview> => {
    const surveyYears = [
        ...new Set(
            review.indicators.flatMap(({ survey }) => survey?.year ?? [])
        ),
    ].sort()
    const columns: (TextColumn<IndicatorReview> | null)[] = [
        { id: 'name', title: i18n.t('Indicator'), cell: ({ name }) => name },
        {
            id: 'coverage',
            title: i18n.t('Coverage'),
            numeric: true,
            cell: ({ value }) => formatPercent(value.coverage),
        },
        {
            id: 'interval',
            title: i18n.t('95% interval'),
            numeric: true,
            cell: ({ value }) => formatLimits(value.interval),
        },
        {
            id: 'target',
            title: i18n.t('Target'),
            numeric: true,
            cell: ({ target }) => formatTarget(target),
        },
        { id: 'standing', title: i18n.t('Result'), cell: standingText },
        surveyYears.length === 0
            ? null
            : {
                  id: 'survey',
                  title: i18n.t('Survey, for {{year}}', {
                      year: surveyYears.map(review.yearLabel).join(', '),
                  }),
                  numeric: true,
                  cell: ({ survey }) =>
                      survey && surveyYears.length > 1
                          ? `${formatPercent(survey.percent)} (${review.yearLabel(survey.year)})`
                          : formatPercent(survey?.percent),
              },
        review.lastYearName === null
            ? null
            : {
                  id: 'lastYear',
                  title: i18n.t('Against {{other}}', {
                      other: review.lastYearName,
                  }),
                  cell: ({ lastYear }) =>
                      comparisonText(lastYear, (figure) => ({
                          higher: i18n.t('Up from {{figure}}', { figure }),
                          lower: i18n.t('Down from {{figure}}', { figure }),
                      })),
              },
        review.parentName === null
            ? null
            : {
                  id: 'parent',
                  title: i18n.t('Against {{other}}', {
                      other: review.parentName,
                  }),
                  cell: ({ parent }) =>
                      comparisonText(parent, (figure) => ({
                          higher: i18n.t('Above {{figure}}', { figure }),
                          lower: i18n.t('Below {{figure}}', { figure }),
                      })),
              },
    ]
    return {
        label: i18n.t('Main indicators'),
        columns: columns.flatMap((column) => column ?? []),
        rows: review.indicators,
        rowKey: ({ cell }) => cell.indicator,
    }
}
