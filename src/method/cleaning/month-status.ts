// What cleaning did to a month. Arrays hold a status as its code in `STATUS`.

export const MONTH_STATUSES = [
    'unfinished',
    'reported',
    'read-as-zero',
    'missing',
    'not-expected',
    'filled',
    'outlier-replaced',
    // An outlier with no ordinary month in its year to replace it, or in a month with no report due.
    'outlier-left',
    'outlier-kept',
    'excluded',
] as const
export type MonthStatus = (typeof MONTH_STATUSES)[number]

export const STATUS = Object.fromEntries(
    MONTH_STATUSES.map((status, code) => [status, code])
) as Record<MonthStatus, number>
