// From 2.43, DHIS2 takes no value for an org unit that was not open on the first day of the period.
import * as v from 'valibot'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { loadCalendar, type Calendar } from '../../periods/calendar'
import { CALENDAR_YEAR, monthNumber, spanOf } from '../../periods/period-ids'
import type { Api } from '../api'
import { readReply } from '../reply'
import type { Server } from '../server'
import type { ValueKey } from './changes'
import { randomWord } from './never-cached'

const unitSchema = v.object({
    id: v.string(),
    openingDate: v.optional(v.string()),
    closedDate: v.optional(v.string()),
})

export interface Openings {
    /** By org unit. Empty where DHIS2 does not mind. */
    dates: Map<string, v.InferOutput<typeof unitSchema>>
    isOpen: (key: Omit<ValueKey, 'dataElement'>) => boolean
}

const DAY = 86_400_000
// The Nepali calendar is a table, which has no month for dates such as 1900-01-01.
const [LONG_AGO, FAR_AHEAD] = [Date.UTC(1950, 0), Date.UTC(2040, 0)]

const monthAt = (calendar: Calendar, time: number): number => {
    const day = new Date(Math.min(Math.max(time, LONG_AGO), FAR_AHEAD))
    const { year, month } = calendar.monthOf(day.toISOString().slice(0, 10))
    return monthNumber({ year, month: Math.min(month, MONTHS_IN_YEAR) })
}

export const loadOpenings = async (
    { api, server }: { api: Api; server: Server },
    level: number
): Promise<Openings> => {
    if (server.minorVersion < 43) {
        return { dates: new Map(), isOpen: () => true }
    }
    const params = {
        fields: 'id,openingDate,closedDate',
        filter: [`level:eq:${level}`, `id:!eq:${randomWord()}`],
        paging: false,
    }
    const { organisationUnits: units } = readReply(
        v.object({ organisationUnits: v.array(unitSchema) }),
        await api.get('organisationUnits', { params })
    )
    const calendar = await loadCalendar(server)
    const monthOf = (date: string, days = 0) =>
        monthAt(calendar, Date.parse(date.slice(0, 10)) + days * DAY)
    // The first and last month on whose first day each unit was open.
    const spans = new Map(
        units.map(({ id, openingDate, closedDate }) => [
            id,
            {
                from: openingDate ? monthOf(openingDate, -1) + 1 : -Infinity,
                to: closedDate ? monthOf(closedDate) : Infinity,
            },
        ])
    )
    return {
        dates: new Map(units.map((unit) => [unit.id, unit])),
        isOpen: ({ orgUnit, period }) => {
            const open = spans.get(orgUnit)
            const first = spanOf(period, 0, CALENDAR_YEAR)?.first
            return !open || !first || (open.from <= first && first <= open.to)
        },
    }
}
