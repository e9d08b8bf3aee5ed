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
    // The rest are the cautious rule's. These three are spikes that it takes as real.
    'shared-rise',
    'catch-up',
    'seasonal',
    // A low month that lacks many of its reports, raised towards the usual level.
    'topped-up',
    // Not filled: before the unit's first value, made up by a later month, or a blank of a rare service.
    'not-started',
    'entered-later',
    'rare-zero',
] as const
export type MonthStatus = (typeof MONTH_STATUSES)[number]

export const STATUS = Object.fromEntries(
    MONTH_STATUSES.map((status, code) => [status, code])
) as Record<MonthStatus, number>
