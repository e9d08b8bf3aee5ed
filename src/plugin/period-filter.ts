// For the tiles that can show a quarter or a month as well as a year.
import { i18n } from '../language/i18n'
import { MONTHS_IN_YEAR } from '../method/dataset'
import {
    monthId,
    monthNumber,
    spanOf,
    CALENDAR_YEAR,
} from '../periods/period-ids'
import type { Periods } from '../periods/periods'
import {
    latestQuarter,
    monthIdsOf,
    periodById,
    reviewPeriods,
    type ReviewPeriod,
} from '../periods/review-periods'
import type { Results } from '../state/results-store'
import type { Session } from '../state/session'
import { applyFilters, type Filtered, type Filters } from './filters'

type Context = Pick<Results, 'analysis' | 'dataset' | 'periods'> &
    Pick<Session, 'user' | 'calendar'>

const LENGTHS = { month: 1, quarter: 3 }

/** The month or quarter that a fixed or relative DHIS2 period is, if a month of it is finished. */
export const shortPeriodOf = (
    { periods, calendar }: { periods: Periods } & Pick<Session, 'calendar'>,
    id: string
): ReviewPeriod | undefined => {
    const { year, month } = calendar.monthOf(calendar.today)
    const now = monthNumber({ year, month: Math.min(month, MONTHS_IN_YEAR) })
    const span = /WEEK|DAY|^\d{8}$/.test(id)
        ? null
        : spanOf(id, now, CALENDAR_YEAR)
    return reviewPeriods(periods).find(
        (period) =>
            (period.kind === 'month' || period.kind === 'quarter') &&
            span?.length === LENGTHS[period.kind] &&
            monthIdsOf(periods, period)[0] === monthId(span.first)
    )
}

/** Without a period filter it gives the latest finished quarter. `period` is null in a year with no finished month. */
export const applyPeriodFilters = (
    context: Context,
    { pe = [], ...rest }: Filters
): Filtered & { period: ReviewPeriod | null } => {
    const { periods } = context
    const short = pe.length === 1 && shortPeriodOf(context, pe[0].id)
    const isUsable = pe.some(({ id }) => periods.yearOfPeriod(id) !== null)
    const filtered = applyFilters(
        context,
        short ? rest : { ...rest, pe },
        (name, year) =>
            i18n.t(
                'This item shows one month, quarter or year, once a month of it is over. So {{year}} stands for “{{name}}”.',
                { year, name }
            )
    )
    const period =
        short ||
        (isUsable
            ? periodById(periods, periods.yearId(filtered.year))
            : latestQuarter(context))
    return { ...filtered, year: period?.year ?? filtered.year, period }
}

export const reviewUrl = (
    unitId: string | undefined,
    { year, period }: { year: number; period: ReviewPeriod | null }
): string =>
    `#/review?${new URLSearchParams({
        ...(unitId && { ou: unitId }),
        year: String(year),
        ...(period && period.kind !== 'year' && { period: period.id }),
    })}`
