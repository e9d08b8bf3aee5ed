import * as v from 'valibot'
import { language } from '../../language/i18n'
import { MONTHS_IN_YEAR, type OrgUnit } from '../../method/dataset'
import type { Calendar } from '../../periods/calendar'
import { monthId, monthNumber } from '../../periods/period-ids'
import type { Periods } from '../../periods/periods'
import { MAX_UNITS } from '../../settings/levels'
import { UnitDroppedError } from '../analytics/analytics'
import type { Api } from '../api'
import { cachedJson, type Cache } from '../cache'
import { TooManyUnitsError } from '../metadata/org-units'
import { readReply } from '../reply'

export interface DatedUnit extends OrgUnit {
    openingDate?: string
    closedDate?: string
}

const listSchema = v.object({
    organisationUnits: v.array(
        v.object({
            id: v.string(),
            displayName: v.string(),
            path: v.string(),
            openingDate: v.optional(v.string()),
            closedDate: v.optional(v.string()),
        })
    ),
})

/** The district and all below it, a level at a time and by name. Names that repeat get their parent's. */
export const loadUnitsWithin = async (
    api: Api,
    request: { districtId: string; cache?: Cache; signal?: AbortSignal }
): Promise<DatedUnit[]> => {
    const { districtId, cache, signal } = request
    const key = ['units within', language(), districtId].join()
    const { organisationUnits: listed } = await cachedJson(
        cache,
        key,
        async () => {
            const params = {
                fields: 'id,displayName,path,openingDate,closedDate',
                filter: `path:like:${districtId}`,
                paging: false,
            }
            const reply = await api.get('organisationUnits', { params, signal })
            return readReply(listSchema, reply)
        }
    )
    if (listed.length > MAX_UNITS) {
        throw new TooManyUnitsError(listed.length)
    }
    const { compare } = new Intl.Collator(language(), { numeric: true })
    const units = listed
        .map(({ displayName: name, path, ...unit }) => {
            const ancestorIds = path.split('/').slice(1, -1)
            return { ...unit, name, ancestorIds, level: ancestorIds.length + 1 }
        })
        .sort((a, b) => a.level - b.level || compare(a.name, b.name))
    if (units.at(0)?.id !== districtId) {
        throw new UnitDroppedError()
    }
    const indexById = new Map(units.map(({ id }, index) => [id, index]))
    const uses = new Map<string, number>()
    units.forEach(({ name }) => uses.set(name, (uses.get(name) ?? 0) + 1))
    return units.map((unit, index) => {
        const above = indexById.get(unit.ancestorIds.at(-1) ?? '') ?? 0
        const isAmbiguous = above > 0 && uses.get(unit.name) !== 1
        return {
            ...unit,
            name: isAmbiguous
                ? `${unit.name} (${units[above].name})`
                : unit.name,
            parent: index === 0 ? -1 : above,
        }
    })
}

/** The position in `monthIds` of the month that holds a date, or an infinity if none does. */
export const monthOfDate = (
    date: string,
    { calendar, periods }: { calendar: Calendar; periods: Periods }
): number => {
    // Such dates as 1900 and 2999 are common, and lie outside the Nepali calendar's table.
    const yearsAgo = parseInt(calendar.today) - parseInt(date)
    if (yearsAgo < 0 || yearsAgo > periods.currentYear - periods.years[0] + 2) {
        return yearsAgo < 0 ? Infinity : -Infinity
    }
    const { year, month } = calendar.monthOf(date)
    const id = monthId(
        monthNumber({ year, month: Math.min(month, MONTHS_IN_YEAR) })
    )
    const position = periods.monthIds.indexOf(id)
    if (position < 0) {
        return id < periods.monthIds[0] ? -Infinity : Infinity
    }
    return position
}
