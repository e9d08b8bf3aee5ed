// The calendars that DHIS2 servers count their periods in. Only periods.ts and its parts look inside one.
import { i18n, wordsLanguage } from '../language/i18n'
import { UserError } from '../language/user-error'

export interface ServerDates {
    /** DHIS2's name for it, such as `iso8601`, `ethiopian` or `nepali`. */
    calendar: string
    /** The Gregorian date on the server, as `2026-03-25`. */
    today: string
    /** When analytics last ran, in the server's time; null if it never has. */
    analyticsRun: string | null
}

interface CalendarRules {
    /** The month in which a Gregorian date falls. Ethiopia's five last days are month 13. */
    monthOf(date: string): { year: number; month: number }
    /** `month` runs from 1 to 12. */
    monthName(month: number): string
}

export type Calendar = CalendarRules & Omit<ServerDates, 'calendar'>

// Kept, because a list of periods names hundreds of months and a formatter is slow to make.
const monthNames = new Map<string, string>()

const intlMonthName = (calendar: string, date: number): string => {
    const language = wordsLanguage()
    const key = [language, calendar, date].join()
    const name =
        monthNames.get(key) ??
        new Intl.DateTimeFormat(language, {
            calendar,
            month: 'long',
            timeZone: 'UTC',
        })
            .formatToParts(date)
            .find(({ type }) => type === 'month')?.value ??
        ''
    monthNames.set(key, name)
    return name
}

const gregorian: CalendarRules = {
    monthOf: (date) => ({
        year: Number(date.slice(0, 4)),
        month: Number(date.slice(5, 7)),
    }),
    monthName: (month) => intlMonthName('gregory', Date.UTC(2024, month - 1)),
}

const DAY = 86_400_000
// The first day of Ethiopian 2012. Each four years from it end with a leap year.
const ETHIOPIAN_2012 = Date.UTC(2019, 8, 12)

// Worked out here, because @dhis2/multi-calendar-dates throws on Ethiopian dates since CLDR 48 renamed the eras.
const ethiopian: CalendarRules = {
    monthOf: (date) => {
        const days = (Date.parse(date.slice(0, 10)) - ETHIOPIAN_2012) / DAY
        const years = Math.floor((4 * days + 3) / 1461)
        const dayOfYear = days - 365 * years - Math.floor(years / 4)
        return { year: 2012 + years, month: Math.floor(dayOfYear / 30) + 1 }
    },
    monthName: (month) =>
        intlMonthName('ethiopic', ETHIOPIAN_2012 + (month - 1) * 30 * DAY),
}

// Nepali months follow a published table, not a rule.
const loadNepali = async (): Promise<CalendarRules> => {
    const { convertFromIso8601 } = await import('@dhis2/multi-calendar-dates')
    const names =
        'Baisakh Jestha Ashadh Shrawan Bhadra Ashwin Kartik Mangsir Poush Magh Falgun Chaitra'
    return {
        monthOf: (date) => convertFromIso8601(date.slice(0, 10), 'nepali'),
        monthName: (month) => names.split(' ')[month - 1],
    }
}

const loadRules = async (calendar: string): Promise<CalendarRules> => {
    switch (calendar) {
        case 'iso8601':
        case 'gregorian':
            return gregorian
        case 'ethiopian':
            return ethiopian
        case 'nepali':
            return loadNepali()
        default:
            throw new UserError(
                i18n.t(
                    'This DHIS2 uses the “{{calendar}}” calendar, and the app works with the Gregorian, Ethiopian and Nepali calendars only. Ask the maintainers of the app to add yours.',
                    { calendar }
                )
            )
    }
}

export const loadCalendar = async ({
    calendar,
    today,
    analyticsRun,
}: ServerDates): Promise<Calendar> => ({
    ...(await loadRules(calendar)),
    today,
    analyticsRun,
})
