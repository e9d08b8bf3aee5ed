import { i18n } from '../../../language/i18n'
import { CALENDAR_YEAR, spanOf } from '../../../periods/period-ids'
import type { Periods } from '../../../periods/periods'

const span = (id: string) => spanOf(id, 0, CALENDAR_YEAR)

/** A period that is not of the kind of year in Setup is shown by its months, or by its id if it is weeks or days. */
export const periodLabel = (periods: Periods, id: string): string => {
    const year = Number(id.slice(0, 4))
    if (periods.yearId(year) === id) {
        return periods.yearLabel(year)
    }
    const [own, other] = [span(periods.yearId(year)), span(id)]
    if (!own || !other || !/^\d{4}(\d\d|[QS]\d|[A-Z][a-z]+)?$/.test(id)) {
        return id
    }
    const offset = other.first - own.first
    const ends = new Set([offset, offset + other.length - 1])
    return [...ends].map((month) => periods.monthLabel(year, month)).join(' – ')
}

export const forecastLabel = (year: string): string =>
    i18n.t('{{year}} (forecast)', { year })
