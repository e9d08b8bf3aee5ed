// The review's one table: for each indicator its count, target population, coverage, bar, verdict and changes.
import { flagName } from '../../language/flags'
import { fold } from '../../language/fold'
import {
    formatLimits,
    formatNumber,
    formatPercent,
    formatSignedPercent,
    NO_VALUE,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import type { TextColumn, TextTable } from '../../language/text-table'
import { doubtsAbout, kindOf, mainDoubt } from '../../method/values/trust'
import { figureName } from '../figures/figure'
import type { Area } from './areas'
import { markedTable, type MarkedRow } from './blocks'
import {
    obstacleTo,
    type Comparison,
    type IndicatorReview,
} from './indicator-review'
import type { Point } from './points'
import type { Review } from './review'
import { formatTarget } from './review-text'

/** Against the target, or why the figure is not judged. */
export const standingText = ({ standing, judged }: IndicatorReview): string => {
    const obstacle = obstacleTo(judged)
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

const VERDICTS = {
    met: 'good',
    missed: 'gap',
    disputed: 'data',
    unclear: undefined,
} as const

// An assumed value is no fault of the data.
export const verdictOn = ({
    judged,
    standing,
}: IndicatorReview): Point['kind'] | undefined =>
    judged.coverage === null || doubtsAbout(judged).length > 0
        ? 'data'
        : VERDICTS[standing ?? 'unclear']

type Words = (figure: string) => { higher: string; lower: string }

/** The other figure, and how this one stands to it where that can be said. */
const comparisonText = (
    comparison: Comparison | null,
    words: Words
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

const sinceLastYear: Words = (figure) => ({
    higher: i18n.t('Up from {{figure}}', { figure }),
    lower: i18n.t('Down from {{figure}}', { figure }),
})

/** An area that is neither a region nor the country goes by its name. */
const wordsFor =
    ({ levels }: Review, { name, level }: Area): Words =>
    (figure) => {
        if (level === 1) {
            return {
                higher: i18n.t('Higher than the country ({{figure}})', {
                    figure,
                }),
                lower: i18n.t('Lower than the country ({{figure}})', {
                    figure,
                }),
            }
        }
        const levelName = levels.find((one) => one.level === level)?.name ?? ''
        return /^regi(on|ao|oe)/.test(fold(levelName))
            ? {
                  higher: i18n.t('Higher than the region ({{figure}})', {
                      figure,
                  }),
                  lower: i18n.t('Lower than the region ({{figure}})', {
                      figure,
                  }),
              }
            : {
                  higher: i18n.t('Higher than {{area}} ({{figure}})', {
                      area: name,
                      figure,
                  }),
                  lower: i18n.t('Lower than {{area}} ({{figure}})', {
                      area: name,
                      figure,
                  }),
              }
    }

const countryText = (review: Review, { country }: IndicatorReview): string => {
    if (!review.country || !country || country.coverage === null) {
        return ''
    }
    const words = wordsFor(review, review.country)
    // A second line has no room to say that there is no clear difference.
    return country.direction === 0
        ? i18n.t('Country {{figure}}', {
              figure: comparisonText({ ...country, difference: null }, words),
          })
        : comparisonText(country, words)
}

const surveyText = (
    { yearLabel }: Review,
    { surveyPoint }: IndicatorReview
): string =>
    surveyPoint
        ? i18n.t('Survey {{figure}} ({{year}})', {
              figure: formatPercent(surveyPoint.percent),
              year: [surveyPoint.area, yearLabel(surveyPoint.year)]
                  .filter(Boolean)
                  .join(', '),
          })
        : ''

export const indicatorTable = (review: Review): TextTable<IndicatorReview> => {
    const { parent, lastYearName } = review
    const hasAligned = review.indicators.some(({ judged }) => judged.aligned)
    const against = (other: string) => i18n.t('Against {{other}}', { other })
    const columns: (TextColumn<IndicatorReview> | null | false)[] = [
        { id: 'name', title: i18n.t('Indicator'), cell: ({ name }) => name },
        {
            id: 'count',
            title: i18n.t('Count'),
            numeric: true,
            cell: ({ value }) => formatNumber(value.numerator),
        },
        {
            id: 'population',
            title: i18n.t('Target population'),
            numeric: true,
            cell: ({ value }) => formatNumber(value.denominator),
        },
        {
            id: 'coverage',
            title: hasAligned ? figureName('facility') : i18n.t('Coverage'),
            numeric: true,
            cell: ({ value }) => formatPercent(value.coverage),
        },
        hasAligned && {
            id: 'aligned',
            title: figureName('aligned'),
            numeric: true,
            cell: ({ judged }) =>
                formatPercent(judged.aligned && judged.coverage),
        },
        {
            id: 'target',
            title: i18n.t('Target'),
            cell: ({ target }) => formatTarget(target),
        },
        { id: 'standing', title: i18n.t('Result'), cell: standingText },
        lastYearName !== null && {
            id: 'lastYear',
            title: against(lastYearName),
            cell: ({ lastYear }) => comparisonText(lastYear, sinceLastYear),
        },
        parent && {
            id: 'parent',
            title: against(parent.name),
            cell: (row) => comparisonText(row.parent, wordsFor(review, parent)),
        },
    ]
    return {
        label: i18n.t('Main indicators'),
        columns: columns.flatMap((column) => column || []),
        rows: review.indicators,
        rowKey: ({ cell }) => cell.indicator,
    }
}

export const markedIndicators = (review: Review): TextTable<MarkedRow> =>
    markedTable(indicatorTable(review), {
        name: () => ({ isStrong: true }),
        coverage: ({ cell, value: { interval } }) => ({
            explains: cell,
            detail: interval ? formatLimits(interval) : '',
        }),
        aligned: ({ judged }) => ({
            detail: judged.aligned ? formatLimits(judged.interval) : '',
        }),
        target: (row) => ({
            detail: surveyText(review, row),
            bar: {
                coverage: row.judged.coverage,
                interval: row.judged.interval,
                kind: kindOf(row.judged),
                target: row.target,
                survey: row.surveyPoint?.percent ?? null,
            },
        }),
        standing: (row) => ({ verdict: verdictOn(row) }),
        lastYear: ({ lastYear }) => {
            const percent = lastYear?.countPercent ?? null
            return {
                detail:
                    percent === null
                        ? ''
                        : i18n.t('Count {{change}}', {
                              change: formatSignedPercent(percent),
                          }),
            }
        },
        parent: (row) => ({ detail: countryText(review, row) }),
    })
