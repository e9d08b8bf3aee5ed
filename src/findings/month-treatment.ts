// What cleaning did to one month, and why.
import { unitsName } from '../language/counted'
import { formatExact, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import { LEAST_RISE, LOW } from '../method/cleaning/cautious/real-rises'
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
    'shared-rise': () =>
        i18n.t('High, but most {{level}} around it rose too, so it is kept.', {
            level: unitsName(),
        }),
    'catch-up': () =>
        i18n.t(
            'High, but it makes up for the low months before it, so it is kept.'
        ),
    seasonal: () =>
        i18n.t(
            'High, but so is the same month of another year, so it is kept.'
        ),
    'topped-up': () =>
        i18n.t(
            'Low, and many reports are missing. Raised towards the level of the months around it.'
        ),
    'not-started': () =>
        i18n.t('Before the first value of this org unit, so it is not filled.'),
    'entered-later': () =>
        i18n.t('A later month makes up for it, so it is not filled.'),
    'rare-zero': () =>
        i18n.t(
            'No value, for a service that is rare here, so it is read as 0.'
        ),
}

const UNDER_CAUTIOUS: typeof STATUSES = {
    ...STATUSES,
    'read-as-zero': () =>
        i18n.t('The reports arrived with no value, so it is read as 0.'),
    missing: () =>
        i18n.t(
            'Missing, and too few other months have a count to fill it from.'
        ),
    filled: () => i18n.t('Missing. Filled from the months around it.'),
    'outlier-replaced': () =>
        i18n.t(
            'Outlier. It stands alone, far above the months around it, and takes their level.'
        ),
}

/** Why a month that looks wrong was left as it is. */
const whyKept = ({
    completed,
    usual,
    reportingRate,
    rateUsed,
}: MonthTrace): string | false => {
    if (completed === null || !usual) {
        return false
    }
    const values = { usual: formatNumber(usual) }
    return completed < LOW * usual && rateUsed === reportingRate
        ? i18n.t(
              'Low beside the usual {{usual}}, but kept, since missing reports do not explain it.',
              values
          )
        : completed > LEAST_RISE * usual &&
              i18n.t(
                  'High beside the usual {{usual}}, but kept, since it is no lone spike.',
                  values
              )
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
        month.status === 'reported'
            ? whyKept(month)
            : (month.rule === 'cautious' ? UNDER_CAUTIOUS : STATUSES)[
                  month.status
              ](),
        month.status !== 'outlier-replaced' &&
            month.status !== 'topped-up' &&
            adjustment(month),
    ]
        .filter(Boolean)
        .join(' ') || i18n.t('Unchanged.')

export const traceRule = ({
    rule,
    lowest,
    highest,
    k,
}: CleaningTrace): string => {
    if (rule === 'cautious') {
        return i18n.t(
            'A facility that did not report is taken to do {{k}} times as much as one that did. After allowing for that, each month is judged against the six on each side. Only a lone high spike is replaced, and only missing reports are filled.',
            { k: formatExact(k) }
        )
    }
    return lowest === null || highest === null
        ? i18n.t('The months are too few or too alike to find outliers.')
        : i18n.t(
              'A facility that did not report is taken to do {{k}} times as much as one that did. After allowing for that, a month outside {{low}} to {{high}} is an outlier.',
              {
                  k: formatExact(k),
                  low: formatNumber(Math.max(0, lowest)),
                  high: formatNumber(highest),
              }
          )
}
