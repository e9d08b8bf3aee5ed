// What is wrong with a unit's data, as points for its meeting.
import { flagAdvice, flagName, reasonText } from '../../language/flags'
import {
    formatLimits,
    formatList,
    formatNumber,
    formatPercent,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { RATIOS, readConsistency } from '../../method/checks/consistency'
import type { FlagId } from '../../method/ids'
import { mainDoubt } from '../../method/values/trust'
import type { IndicatorReview } from './indicator-review'
import type { Point } from './points'
import type { Review } from './review'

const namesOf = (rows: IndicatorReview[]): string =>
    formatList(rows.map(({ name }) => name))

const flagged = ({ indicators }: Review, flag: FlagId): IndicatorReview[] =>
    indicators.filter(({ value }) => value.flags.includes(flag))

const lowestReporting = (review: Review): string | null => {
    const [lowest] = flagged(review, 'low-reporting')
        .flatMap(({ cell, name }) => {
            const rate = review.reading.reportingRate(cell)
            return rate === null ? [] : { name, rate }
        })
        .sort((a, b) => a.rate - b.rate)
    return lowest?.rate < review.analysis.assumptions.cleaning.minReportingRate
        ? i18n.t(
              'Only {{rate}} of the expected reports for {{indicator}} arrived. Follow up the facilities that did not report.',
              {
                  rate: formatPercent(100 * lowest.rate, 0),
                  indicator: lowest.name,
              }
          )
        : null
}

/** Each indicator comes under its main doubt, which weighs more the more it touches. Over 100% has a point of its own. */
const doubts = (review: Review): Point[] =>
    [
        ...new Set(
            review.indicators.flatMap(({ value }) => mainDoubt(value) ?? [])
        ),
    ]
        .filter((flag) => !flag.startsWith('over-100'))
        .map((flag) => {
            const rows = review.indicators.filter(
                ({ value }) => mainDoubt(value) === flag
            )
            return {
                kind: 'data',
                weight: 80 + rows.length,
                text:
                    (flag === 'low-reporting' && lowestReporting(review)) ||
                    `${flagName(flag)} – ${namesOf(rows)}. ${flagAdvice(flag)}`,
                cell: rows[0].cell,
            }
        })

const disputed = (review: Review): Point[] => {
    const rows = review.indicators.filter(
        ({ standing }) => standing === 'disputed'
    )
    const figures = rows.flatMap(({ name, survey }) =>
        survey
            ? i18n.t(
                  '{{indicator}} ({{survey}} against {{facility}} in {{year}})',
                  {
                      indicator: name,
                      survey: formatPercent(survey.percent),
                      facility: formatPercent(survey.facility),
                      year: review.yearLabel(survey.year),
                  }
              )
            : []
    )
    const text = i18n.t(
        'The survey and the facilities disagree on whether the target is met for {{indicators}}. Check for services that are not recorded, and for clients who cross borders.',
        { indicators: formatList(figures) }
    )
    return rows
        .slice(0, 1)
        .map(({ cell }) => ({ kind: 'data', weight: 50, text, cell }))
}

const over100 = (review: Review): Point[] => {
    const rows = flagged(review, 'over-100')
    const indicators = formatList(
        rows.map(
            ({ name, value }) => `${name} (${formatPercent(value.coverage)})`
        )
    )
    const finding = rows.some(({ judged }) => judged.aligned)
        ? i18n.t('The facility figure is over 100% for {{indicators}}.', {
              indicators,
          })
        : i18n.t('Coverage is over 100% for {{indicators}}.', { indicators })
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

// However small the excess, it makes fewer children seem to lack the last dose than the first.
// In a few months, those who finish are not those who started, so there only a clear excess counts.
const negativeDropout = ({ dropouts, months }: Review): Point[] =>
    dropouts
        .filter(
            ({ percent, interval }) => (months ? interval.high : percent) < 0
        )
        .slice(0, 1)
        .map(({ first, last, started, finished, interval }) => ({
            kind: 'data',
            weight: interval.high < 0 ? 45 : 30,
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

/** ANC1 against Penta1 checks the counts. It is no measure of access, since those who miss one often miss both. */
const firstContacts = ({ analysis, unit, year, months }: Review): Point[] => {
    const { within, limits, adjusted, reported } = readConsistency(
        analysis,
        { unit, year },
        RATIOS[0]
    )
    // It is a check of the year's counts.
    if (within !== false || months) {
        return []
    }
    const text = i18n.t(
        'For each Penta1 dose, {{ratio}} first antenatal visits were counted, where {{limits}} is expected. Check both counts.',
        {
            ratio: formatNumber(
                analysis.assumptions.cleaning.enabled ? adjusted : reported,
                2
            ),
            limits: formatLimits(limits, 2),
        }
    )
    return [{ kind: 'data', weight: 25, text }]
}

export const dataPoints = (review: Review): Point[] =>
    [
        doubts,
        over100,
        missing,
        disputed,
        negativeDropout,
        firstContacts,
    ].flatMap((find) => find(review))
