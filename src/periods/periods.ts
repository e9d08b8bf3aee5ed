// All that the rest of the app knows about periods, whatever the server's calendar.
import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'
import { MONTHS_IN_YEAR } from '../method/dataset'
import type { Calendar } from './calendar'
import {
    CALENDAR_YEAR,
    firstMonthOf,
    labelOfYear,
    monthId,
    monthNumber,
    periodHolding,
    spanOf,
    YEAR_TYPES,
    yearOfMonth,
    type Span,
    type YearType,
} from './period-ids'

export interface YearRange {
    firstYear: number
    /** Null runs up to the current year. */
    lastYear: number | null
    /** 1 for the calendar year. */
    startMonth: number
}

/** A period, and the share of an analysis year that it stands for. */
export interface YearPart {
    id: string
    share: number
}

/** Analysis years are numbered as DHIS2 numbers them, in the server's calendar. */
export interface Periods {
    years: number[]
    /** For each year, the months that ended before both today and the last analytics run. */
    finishedMonths: number[]
    /** Twelve for each year, in order. */
    monthIds: string[]
    /** `Yearly`, `FinancialJuly` and so on. */
    periodType: string
    /** The kind of quarter that a year is made of. Null where every kind lies across the start of the year. */
    quarterType: string | null
    /** The twelve months before the first year, and the finished months after the last. */
    monthsAround: { before: string[]; after: string[] }
    /** The year that holds today. It need not be one of `years`. */
    currentYear: number
    onlyYear(year: number): Periods
    /** `2024`, or `2024July`. */
    yearId(year: number): string
    /** `2024`, or `2024/25`. */
    yearLabel(year: number): string
    /** `month` runs from 0 to 11 within the analysis year. */
    monthLabel(year: number, month: number): string
    /** The analysis year that overlaps a Gregorian year most. It need not be one of `years`. */
    yearFromGregorian(gregorianYear: number): number
    /** The one of `years` that a fixed or relative period overlaps most, the later on a tie. */
    yearOfPeriod(id: string): number | null
    /** The periods of a type that a year is made of, in order. */
    yearParts(year: number, periodType: string | null): YearPart[]
}

const yearTypeOf = (startMonth: number): YearType => {
    const type = YEAR_TYPES.find((known) => known.startMonth === startMonth)
    if (!type) {
        throw new UserError(
            i18n.t(
                'DHIS2 has no financial year that starts in month {{month}}. Choose another first month in Setup.',
                { month: startMonth }
            )
        )
    }
    return type
}

// By the remainder of the year's first month over 3.
const QUARTER_TYPES = [null, 'Quarterly', 'QuarterlyNov']

const upTo = (length: number): number[] =>
    Array.from({ length }, (_, index) => index)

export const periodsOf = (
    calendar: Calendar,
    { firstYear, lastYear, startMonth }: YearRange
): Periods => {
    const type = yearTypeOf(startMonth)
    const start = (year: number) => firstMonthOf(year, type)
    const monthOf = (date: string) => {
        const { year, month } = calendar.monthOf(date)
        return monthNumber({ year, month: Math.min(month, MONTHS_IN_YEAR) })
    }
    const now = monthOf(calendar.today)
    const currentYear = yearOfMonth(now, type)
    const firstUnfinished = Math.min(
        ...[calendar.today, calendar.analyticsRun ?? calendar.today].map(
            (date) => monthNumber(calendar.monthOf(date))
        )
    )
    const years = upTo(
        Math.max((lastYear ?? currentYear) - firstYear, 0) + 1
    ).map((index) => firstYear + index)
    const overlap = (year: number, { first, length }: Span) =>
        Math.min(start(year + 1), first + length) - Math.max(start(year), first)
    const yearId = (year: number) => `${year}${type.suffix}`

    const partsOf = (year: number, idOf: (month: number) => string | null) => {
        const ids = upTo(MONTHS_IN_YEAR).map((n) => idOf(start(year) + n))
        return [...new Set(ids)].map((id) => ({
            id: id ?? yearId(year),
            share: ids.filter((other) => other === id).length / MONTHS_IN_YEAR,
        }))
    }
    const end = start(firstYear + years.length)

    return {
        years,
        finishedMonths: years.map((year) =>
            Math.min(Math.max(firstUnfinished - start(year), 0), MONTHS_IN_YEAR)
        ),
        monthIds: upTo(years.length * MONTHS_IN_YEAR).map((index) =>
            monthId(start(firstYear) + index)
        ),
        periodType: type.periodType,
        quarterType: QUARTER_TYPES[startMonth % 3],
        monthsAround: {
            before: upTo(MONTHS_IN_YEAR).map((n) =>
                monthId(start(firstYear - 1) + n)
            ),
            after: upTo(Math.max(firstUnfinished - end, 0)).map((n) =>
                monthId(end + n)
            ),
        },
        currentYear,
        onlyYear: (year) =>
            periodsOf(calendar, {
                firstYear: year,
                lastYear: year,
                startMonth,
            }),
        yearId,
        yearLabel: (year) => labelOfYear(year, type),
        monthLabel: (year, month) => {
            const number = start(year) + month
            const name = calendar.monthName((number % MONTHS_IN_YEAR) + 1)
            return `${name} ${yearOfMonth(number, CALENDAR_YEAR)}`
        },
        // 2 July is the middle of the year, and July to December the longer half.
        yearFromGregorian: (gregorianYear) =>
            yearOfMonth(monthOf(`${gregorianYear}-07-02`), type),
        yearOfPeriod: (id) => {
            const span = spanOf(id, now, type)
            const overlaps = years.map((year) =>
                span ? overlap(year, span) : 0
            )
            const most = Math.max(...overlaps)
            return most > 0 ? years[overlaps.lastIndexOf(most)] : null
        },
        yearParts: (year, periodType) =>
            partsOf(year, (month) => {
                if (periodType || type === CALENDAR_YEAR) {
                    return periodHolding(month, periodType ?? type.periodType)
                }
                // Where the type is unknown, each month may show the whole population of the year that it lies in.
                const january = month - (month % MONTHS_IN_YEAR)
                return monthId(Math.max(january, start(year)))
            }),
    }
}

/** The months in which this server can start a year, each with its name. Month 1 is the calendar year. */
export const startMonthOptions = (
    calendar: Calendar,
    { minorVersion }: { minorVersion: number }
): { startMonth: number; label: string }[] =>
    YEAR_TYPES.filter(({ since }) => since <= minorVersion).map(
        ({ startMonth }) => ({
            startMonth,
            label: calendar.monthName(startMonth),
        })
    )
