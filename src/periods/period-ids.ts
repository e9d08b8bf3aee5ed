// DHIS2's period ids as runs of months. A month is numbered `year * 12 + month - 1` in the server's calendar.
import { MONTHS_IN_YEAR } from '../method/dataset'

export interface YearType {
    startMonth: number
    periodType: string
    /** What follows the year in a period id. */
    suffix: string
    /** The first minor version of DHIS2 that knows it. */
    since: number
}

const financial = (
    startMonth: number,
    suffix: string,
    since = 0
): YearType => ({ startMonth, periodType: `Financial${suffix}`, suffix, since })

export const CALENDAR_YEAR: YearType = {
    startMonth: 1,
    periodType: 'Yearly',
    suffix: '',
    since: 0,
}

export const YEAR_TYPES = [
    CALENDAR_YEAR,
    financial(2, 'Feb', 43),
    financial(4, 'April'),
    financial(7, 'July'),
    financial(8, 'Aug', 43),
    financial(9, 'Sep', 42),
    financial(10, 'Oct'),
    financial(11, 'Nov'),
]

export const monthNumber = (date: { year: number; month: number }): number =>
    date.year * MONTHS_IN_YEAR + date.month - 1

export const monthId = (month: number): string =>
    String(Math.floor(month / 12) * 100 + (month % 12) + 1)

/** A year is named after the calendar year that it starts in, except that `2024Nov` starts in 2023. */
export const firstMonthOf = (year: number, { startMonth }: YearType): number =>
    monthNumber({
        year: startMonth === 11 ? year - 1 : year,
        month: startMonth,
    })

export const yearOfMonth = (month: number, type: YearType): number =>
    Math.floor((month - firstMonthOf(0, type)) / MONTHS_IN_YEAR)

export interface Span {
    first: number
    length: number
}

/** A period type that cuts a year into runs of whole months. */
interface Cut {
    months: number
    yearType: YearType
    id(yearId: string, ordinal: number): string
}

const cut = (months: number, letter: string, suffix = ''): Cut => ({
    months,
    yearType: YEAR_TYPES.find((one) => one.suffix === suffix) ?? CALENDAR_YEAR,
    id: (yearId, ordinal) => `${yearId}${letter}${ordinal}`,
})

const CUTS = new Map<string, Cut>([
    ['Monthly', { ...cut(1, ''), id: (year, n) => String(+year * 100 + n) }],
    ['BiMonthly', { ...cut(2, ''), id: (year, n) => `${year}0${n}B` }],
    ['Quarterly', cut(3, 'Q')],
    ['QuarterlyNov', cut(3, 'Q', 'Nov')],
    ['SixMonthly', cut(6, 'S')],
    ['SixMonthlyApril', cut(6, 'S', 'April')],
    ['SixMonthlyNov', cut(6, 'S', 'Nov')],
    ...YEAR_TYPES.map((yearType): [string, Cut] => [
        yearType.periodType,
        { months: MONTHS_IN_YEAR, yearType, id: (yearId) => yearId },
    ]),
])

/** 0 for days and weeks, and Infinity for a type that the app does not know. */
export const monthsIn = (periodType: string): number =>
    CUTS.get(periodType)?.months ??
    (/^(Daily|Weekly|BiWeekly)/.test(periodType) ? 0 : Infinity)

/** The id of the period of a type that a month lies in. Null unless the type is made of whole months. */
export const periodHolding = (
    month: number,
    periodType: string
): string | null => {
    const known = CUTS.get(periodType)
    if (!known) {
        return null
    }
    const { months, yearType, id } = known
    const year = yearOfMonth(month, yearType)
    const ordinal = Math.floor((month - firstMonthOf(year, yearType)) / months)
    return id(`${year}${yearType.suffix}`, ordinal + 1)
}

/** `2024`, or `2024/25`. */
export const labelOfYear = (year: number, type: YearType): string => {
    const first = yearOfMonth(firstMonthOf(year, type), CALENDAR_YEAR)
    return type === CALENDAR_YEAR
        ? String(year)
        : `${first}/${String(first + 1).slice(-2)}`
}

// Weeks and days are placed by their share of the year, which is near enough to choose a year by.
const MONTHS_IN: Record<string, number | undefined> = {
    '': 1,
    B: 2,
    Q: 3,
    S: 6,
    W: 12 / 53,
    BiW: 12 / 27,
}

const fixedSpan = (id: string): Span | null => {
    const match =
        /^(\d{4})(Feb|April|July|Aug|Sep|Oct|Nov)?(?:Wed|Thu|Fri|Sat|Sun)?(Q|S|W|BiW)?(?:(\d\d?)(\d\d|B)?)?$/.exec(
            id
        )
    if (!match) {
        return null
    }
    const [, year, suffix = '', kind, ordinal, ending] = match
    const type = YEAR_TYPES.find((known) => known.suffix === suffix)
    const start = firstMonthOf(Number(year), type ?? CALENDAR_YEAR)
    if (!ordinal) {
        return kind ? null : { first: start, length: MONTHS_IN_YEAR }
    }
    const length = MONTHS_IN[ending === 'B' ? 'B' : (kind ?? '')] ?? 1
    const offset = (Number(ordinal) - 1) * length
    return offset >= 0 && offset < MONTHS_IN_YEAR
        ? { first: start + offset, length }
        : null
}

const RELATIVE_MONTHS: Record<string, number | undefined> = {
    MONTH: 1,
    BIMONTH: 2,
    QUARTER: 3,
    SIX_MONTH: 6,
    SIXMONTH: 6,
    YEAR: 12,
    FINANCIAL_YEAR: 12,
}

const RELATIVE_DAYS: Record<string, number | undefined> = {
    DAY: 1,
    WEEK: 7,
    BIWEEK: 14,
}

const relativeSpan = (id: string, now: number, type: YearType): Span | null => {
    const match = /(THIS|LAST)_(?:(\d+)_)?([A-Z_]+?)S?$/.exec(
        id.replace(/^(TO|YESTER)DAY$/, 'THIS_DAY')
    )
    if (!match) {
        return null
    }
    const [, which, count = '1', unit] = match
    const days = RELATIVE_DAYS[unit]
    if (days) {
        const length = (Number(count) * days) / 30
        return { first: now + 0.5 - length, length }
    }
    const size = RELATIVE_MONTHS[unit]
    if (!size) {
        return null
    }
    // "Last year" is the app's own last year, so that it is a whole one where years are financial.
    const origin = size === MONTHS_IN_YEAR ? firstMonthOf(0, type) : 0
    const current = origin + Math.floor((now - origin) / size) * size
    const length = Number(count) * size
    return { first: which === 'THIS' ? current : current - length, length }
}

/** The months that a fixed or relative period id covers, or null if it is neither. */
export const spanOf = (id: string, now: number, type: YearType): Span | null =>
    fixedSpan(id) ?? relativeSpan(id, now, type)
