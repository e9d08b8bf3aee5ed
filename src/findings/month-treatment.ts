// What cleaning did to one month, and why.
import { formatExact, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import type { MonthStatus } from '../method/cleaning/month-status'
import type {
    CleaningTrace,
    MonthTrace,
} from '../method/cleaning/trace-cleaning'
import { formatRate } from './quality'

const STATUSES: Record<Exclude<MonthStatus, 'reported'>, () => string> = {
    unfinished: () => i18n.t('The month is not finished.'),
    'read-as-zero': () =>
        i18n.t('All reports arrived with no value, so it is read as 0.'),
    missing: () =>
        i18n.t('Missing, and the year has no other month to fill it from.'),
    'not-expected': () => i18n.t('No report was expected.'),
    filled: () =>
        i18n.t(
            'Missing. Filled with the median of the other months of the year.'
        ),
    'outlier-replaced': () =>
        i18n.t(
            'Outlier. Replaced by the median of the other months of the year.'
        ),
    'outlier-left': () =>
        i18n.t('Outlier, but nothing can replace it, so it stays.'),
    'outlier-kept': () => i18n.t('Outlier, kept as real.'),
    excluded: () => i18n.t('The year is excluded.'),
}

const adjustment = ({
    reported,
    completed,
    reportingRate,
    rateUsed,
}: MonthTrace): string | false => {
    const rate = formatRate(rateUsed)
    return (
        (completed ?? 0) > (reported ?? 0) &&
        (rateUsed === reportingRate
            ? i18n.t('Raised for the reports that did not arrive.')
            : i18n.t(
                  'Raised as if the usual {{rate}} of reports had arrived, since the rate is low or unknown.',
                  { rate }
              ))
    )
}

export const monthTreatment = (month: MonthTrace): string =>
    [
        month.status !== 'reported' && STATUSES[month.status](),
        month.status !== 'outlier-replaced' && adjustment(month),
    ]
        .filter(Boolean)
        .join(' ') || i18n.t('Unchanged.')

export const traceRule = ({ lowest, highest, k }: CleaningTrace): string =>
    lowest === null || highest === null
        ? i18n.t('The months are too few or too alike to find outliers.')
        : i18n.t(
              'After adjusting for missing reports with k = {{k}}, a month outside {{low}} to {{high}} is an outlier.',
              {
                  k: formatExact(k),
                  low: formatNumber(Math.max(0, lowest)),
                  high: formatNumber(highest),
              }
          )
