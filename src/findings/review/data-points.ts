// What is wrong with a unit's data, as points for its meeting.
import { flagAdvice, reasonText } from '../../language/flags'
import { formatList, formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { countQuality } from '../../method/cleaning/count-quality'
import type { FlagId } from '../../method/ids'
import type { IndicatorReview } from './indicator-review'
import type { Point } from './points'
import type { Review } from './review'

const namesOf = (rows: IndicatorReview[]): string =>
    formatList(rows.map(({ name }) => name))

const flagged = ({ indicators }: Review, flag: FlagId): IndicatorReview[] =>
    indicators.filter(({ value }) => value.flags.includes(flag))

const lowReporting = (review: Review): Point[] => {
    const [lowest] = flagged(review, 'low-reporting')
        .flatMap(({ cell, name }) => {
            const rate = countQuality(review.analysis, cell).reportingRate
            return rate === null ? [] : { name, rate }
        })
        .sort((a, b) => a.rate - b.rate)
    if (
        !lowest ||
        lowest.rate >= review.analysis.assumptions.cleaning.minReportingRate
    ) {
        return []
    }
    const text = i18n.t(
        'Only {{rate}} of the expected reports for {{indicator}} arrived. Follow up the facilities that did not report.',
        { rate: formatPercent(100 * lowest.rate, 0), indicator: lowest.name }
    )
    return [{ kind: 'data', weight: 90, text }]
}

const unusualYear = (review: Review): Point[] => {
    const rows = flagged(review, 'level-break')
    const text = i18n.t(
        'A count behind {{indicators}} is far from its usual level. Check for a new form, new boundaries, or data entered under the wrong unit.',
        { indicators: namesOf(rows) }
    )
    return rows
        .slice(0, 1)
        .map(({ cell }) => ({ kind: 'data', weight: 85, text, cell }))
}

const over100 = (review: Review): Point[] => {
    const rows = flagged(review, 'over-100')
    const finding = i18n.t('Coverage is over 100% for {{indicators}}.', {
        indicators: formatList(
            rows.map(
                ({ name, value }) =>
                    `${name} (${formatPercent(value.coverage)})`
            )
        ),
    })
    return rows.slice(0, 1).map(({ cell }) => ({
        kind: 'data',
        weight: flagged(review, 'over-100-certain').length > 0 ? 80 : 35,
        text: `${finding} ${flagAdvice('over-100')}`,
        cell,
    }))
}

const missing = (review: Review): Point[] => {
    const rows = flagged(review, 'no-denominator')
    return [...new Set(rows.flatMap(({ value }) => value.reason ?? []))].map(
        (reason) => ({
            kind: 'data',
            weight: 70,
            text: i18n.t('There is no value for {{indicators}}. {{reason}}.', {
                indicators: namesOf(
                    rows.filter(({ value }) => value.reason === reason)
                ),
                reason: reasonText(reason),
            }),
        })
    )
}

const negativeDropout = ({ dropouts }: Review): Point[] =>
    dropouts
        .filter(({ interval }) => interval.high < 0)
        .slice(0, 1)
        .map(({ first, last, started, finished }) => ({
            kind: 'data',
            weight: 45,
            text: i18n.t(
                'More were counted for {{last}} ({{finished}}) than for {{first}} ({{started}}). Check both counts.',
                {
                    first: indicatorName(first),
                    last: indicatorName(last),
                    started: formatNumber(started),
                    finished: formatNumber(finished),
                }
            ),
        }))

export const dataPoints = (review: Review): Point[] =>
    [lowReporting, unusualYear, over100, missing, negativeDropout].flatMap(
        (find) => find(review)
    )
