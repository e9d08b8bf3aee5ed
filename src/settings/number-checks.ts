// What is wrong with a typed number and what to do about it, or null if nothing is.
import { formatExact } from '../language/format'
import { i18n } from '../language/i18n'
import type { RateId } from '../method/ids'
import { rateLimit } from './schema'

type Check = (value: number) => string | null

export const within =
    (low: number, high: number): Check =>
    (value) =>
        value >= low && value <= high
            ? null
            : i18n.t('Enter a number from {{low}} to {{high}}.', {
                  low: formatExact(low),
                  high: formatExact(high),
              })

export const aboveZero: Check = (value) =>
    value > 0 ? null : i18n.t('Enter a number above 0, or leave this empty.')

/** An error for an anchor. For a rare service it is only a doubt, since 0.8% can be true. */
export const tooSmallForPercent: Check = (value) => {
    if (value === 0) {
        return i18n.t(
            'Coverage of 0 cannot be used. Enter the percentage in the survey report, or leave this empty.'
        )
    }
    return value > 0 && value <= 1
        ? i18n.t(
              'This looks like a proportion. For {{percent}}%, enter {{percent}}.',
              {
                  percent: formatExact(value * 100),
              }
          )
        : null
}

export const percentProblem: Check = (value) =>
    value >= 0 && value <= 100
        ? null
        : i18n.t('Enter a percentage from 0 to 100, as in the survey report.')

export const anchorPercentProblem: Check = (value) =>
    percentProblem(value) ?? tooSmallForPercent(value)

export const rateProblem =
    (rate: RateId): Check =>
    (value) => {
        const limit = rateLimit(rate)
        return value >= 0 && value < limit
            ? null
            : i18n.t('Enter a rate per 1,000, from 0 to under {{limit}}.', {
                  limit: formatExact(1000 * limit),
              })
    }

export const surveyYearProblem =
    (thisYear: number): Check =>
    (value) =>
        value >= 1980 && value <= thisYear
            ? null
            : i18n.t('Enter a Gregorian year from 1980 to {{year}}.', {
                  year: thisYear,
              })
