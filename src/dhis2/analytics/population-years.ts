// From a population's own periods to one figure for each unit and analysis year.
import type { Values } from '../../method/dataset'
import { periodAt, unitAt, yearIndexAt } from '../../method/indexing'
import { blanks, plus, sum } from '../../method/numbers'
import { sumUpward } from '../../method/tree'
import type { YearPart } from '../../periods/periods'
import type { Source } from './item-series'

/** What DHIS2 gave for one period type. */
export interface Stored {
    type: string | null
    pe: string[]
    values: Values
    /** How many values each figure is the sum of. */
    entries?: Values | null
}

type Frame = Pick<Source, 'units' | 'periods'>

// Less than this share of a figure is rounding.
const ROUNDING = 1e-6

const eachYear = (
    { units, periods }: Frame,
    figure: (unit: number, year: number, at: number) => number
): Float64Array =>
    blanks(units.length * periods.years.length).map((_, at) =>
        figure(unitAt(periods, at), periods.years[yearIndexAt(periods, at)], at)
    )

interface Figure extends YearPart {
    value: number
    entries: number
}

/** Gives the parts of a year that have a figure, in order. */
const figuresIn = ({ periods }: Frame, stored: Stored) => {
    const { type, pe, values, entries } = stored
    const columns = new Map(pe.map((id, column) => [id, column]))
    const partsByYear = new Map<number, YearPart[]>()
    return (unit: number, year: number): Figure[] => {
        const parts = partsByYear.get(year) ?? periods.yearParts(year, type)
        partsByYear.set(year, parts)
        const figures: Figure[] = []
        for (const { id, share } of parts) {
            const at = periodAt(pe.length, unit, columns.get(id) ?? NaN)
            const value = values[at]
            if (Number.isFinite(value)) {
                figures.push({ id, share, value, entries: entries?.[at] || 0 })
            }
        }
        return figures
    }
}

// Where only one of a year's parts has a figure, that figure serves alone.
const blend = (figures: Figure[]): number => {
    const shares = sum(figures.map(({ share }) => share))
    const [first] = figures
    if (figures.every(({ value }) => value === first.value)) {
        return first?.value ?? NaN
    }
    return sum(figures.map(({ value, share }) => value * (share / shares)))
}

export const fromWholeYears = (frame: Frame, stored: Stored): Values => {
    const figures = figuresIn(frame, stored)
    return eachYear(frame, (unit, year) => blend(figures(unit, year)))
}

/** What each unit holds beyond its children. NaN for nothing. */
const own = ({ units }: Frame, values: Values): Values => {
    const width = values.length / units.length
    const below = blanks(values.length)
    units.forEach(({ parent }, unit) => {
        for (let column = 0; parent >= 0 && column < width; column++) {
            const to = periodAt(width, parent, column)
            below[to] = plus(below[to], values[periodAt(width, unit, column)])
        }
    })
    return below.map((held, at) => {
        const beyond = values[at] - (held || 0)
        return Number.isNaN(held) || beyond > held * ROUNDING ? beyond : NaN
    })
}

/**
 * The mean of the periods in which all of the unit's facilities were entered. If they were entered in
 * different ones, the last period falls short of `latest`, the sum of each one's last value, which then serves.
 */
const ofYear = (figures: Figure[], latest: number): number => {
    const most = Math.max(...figures.map(({ entries }) => entries))
    return latest > figures[figures.length - 1].value * (1 + ROUNDING)
        ? latest
        : blend(figures.filter(({ entries }) => entries === most))
}

/**
 * For a population that is entered within the year. Units are entered in different months, so a parent is the
 * sum of its parts' years, never the mean of its own months. `held` has the shortest period type first.
 */
export const fromOwnEntries = (
    frame: Frame,
    held: Stored[],
    latest?: Values | null
): Values => {
    const ownLatest = latest && own(frame, latest)
    const readers = held.map(({ values, entries, ...rest }) =>
        figuresIn(frame, {
            ...rest,
            values: own(frame, values),
            entries: entries && own(frame, entries),
        })
    )
    const yearly = eachYear(frame, (unit, year, at) => {
        const index = readers.findIndex((read) => read(unit, year).length > 0)
        const figures = readers[index]?.(unit, year) ?? []
        // A period that reaches into a year with shorter entries holds a fraction of those.
        const isShared = (part: Figure, other: number) =>
            readers[index](unit, other).some(({ id }) => id === part.id) &&
            readers.slice(0, index).some((read) => read(unit, other).length > 0)
        const whole = figures.filter(
            (part) => !isShared(part, year - 1) && !isShared(part, year + 1)
        )
        return whole.length > 0 ? ofYear(whole, ownLatest?.[at] ?? NaN) : NaN
    })
    sumUpward(frame.units, yearly)
    return yearly
}
