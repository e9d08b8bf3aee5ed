// Periods as runs of months in the server's calendar. A month is `year * 12 + month - 1`.
import type { Country } from '../country/country'
import { Unsupported } from './http'

type Calendar = Country['calendar']

export interface Period {
    id: string
    type: string
    firstMonth: number
    months: number
}

/** A financial year's suffix, its first month from January of the named year, and the first version with it. */
const FINANCIAL_YEARS = [
    { suffix: 'April', offset: 3, since: 40 },
    { suffix: 'July', offset: 6, since: 40 },
    { suffix: 'Oct', offset: 9, since: 40 },
    { suffix: 'Nov', offset: -2, since: 40 },
    { suffix: 'Sep', offset: 8, since: 42 },
    { suffix: 'Feb', offset: 1, since: 43 },
    { suffix: 'Aug', offset: 7, since: 43 },
]

export const parsePeriod = (id: string, minor: number): Period | undefined => {
    const [, year, rest] = /^(\d{4})(.*)$/.exec(id) ?? []
    const period = (type: string, offset: number, months: number) => ({
        id,
        type,
        firstMonth: Number(year) * 12 + offset,
        months,
    })
    if (rest === '') {
        return period('Yearly', 0, 12)
    }
    if (/^(0[1-9]|1[0-2])$/.test(rest)) {
        return period('Monthly', Number(rest) - 1, 1)
    }
    if (/^Q[1-4]$/.test(rest)) {
        return period('Quarterly', (Number(rest[1]) - 1) * 3, 3)
    }
    if (/^NovQ[1-4]$/.test(rest)) {
        return period('QuarterlyNov', (Number(rest[4]) - 1) * 3 - 2, 3)
    }
    const financial = FINANCIAL_YEARS.find(
        ({ suffix, since }) => suffix === rest && minor >= since
    )
    return financial && period(`Financial${rest}`, financial.offset, 12)
}

export const monthId = (month: number): string =>
    `${Math.floor(month / 12)}${String((month % 12) + 1).padStart(2, '0')}`

const MONTHS_IN: Record<string, number> = { Monthly: 1, Quarterly: 3 }

export const monthsIn = (type: string): number => {
    if (!/^(Monthly|Quarterly|Yearly|Financial\w+)$/.test(type)) {
        throw new Unsupported(`period type ${type}`)
    }
    return MONTHS_IN[type] ?? 12
}

export const periodTypesOf = (minor: number): string[] => [
    ...Object.keys(MONTHS_IN),
    'Yearly',
    ...FINANCIAL_YEARS.filter(({ since }) => minor >= since).map(
        ({ suffix }) => `Financial${suffix}`
    ),
]

/** The period of a type that holds a month. */
export const periodAt = (
    month: number,
    type: string,
    minor: number
): Period => {
    const { suffix = '', offset = 0 } =
        FINANCIAL_YEARS.find((one) => type === `Financial${one.suffix}`) ?? {}
    const year = Math.floor((month - offset) / 12)
    const id = {
        Monthly: monthId(month),
        Quarterly: `${year}Q${Math.floor((month % 12) / 3) + 1}`,
    }[type]
    const period = parsePeriod(id ?? `${year}${suffix}`, minor)
    if (period?.type !== type) {
        throw new Unsupported(`period type ${type}`)
    }
    return period
}

/** A value counts in its own period, and in a longer one in which it starts. */
export const fallsIn = (stored: Period, asked: Period): boolean =>
    stored.id === asked.id ||
    (stored.months < asked.months &&
        stored.firstMonth >= asked.firstMonth &&
        stored.firstMonth < asked.firstMonth + asked.months)

export const monthsOf = ({ firstMonth, months }: Period): number[] =>
    Array.from({ length: months }, (_, index) => firstMonth + index)

/** Nepali months vary from year to year; these are typical lengths. */
const NEPALI_DAYS = [31, 31, 32, 31, 31, 31, 30, 29, 30, 29, 30, 30]

const daysInMonth = (month: number, calendar: Calendar): number => {
    if (calendar === 'iso8601') {
        const year = Math.floor(month / 12)
        return new Date(Date.UTC(year, (month % 12) + 1, 0)).getUTCDate()
    }
    return calendar === 'nepali' ? NEPALI_DAYS[month % 12] : 30
}

/** An Ethiopian period holds the 5 days of Pagume only if it goes on past them, so the calendar year has 360. */
export const daysIn = (period: Period, calendar: Calendar): number => {
    const spansPagume =
        calendar === 'ethiopian' &&
        (period.firstMonth % 12) + period.months > 12
    return monthsOf(period).reduce(
        (days, month) => days + daysInMonth(month, calendar),
        spansPagume ? 5 : 0
    )
}
