// What moving the analysis up to a level above the survey's areas does to the figures.
import { analyse } from '../analyse'
import type { Assumptions, SourceChoices, Survey } from '../assumptions'
import type { Dataset, Values } from '../dataset'
import { isWholeYear, periodAt, startedYears } from '../indexing'
import { poolUpward, withoutPooled } from '../surveys/pool-upward'
import { readValue } from '../values/value'

export interface Shift {
    unitName: string
    indicator: string
    year: number
    before: number
    after: number
}

export interface LevelChange {
    /** With the pooled values. */
    surveys: Survey[]
    /** Of the units at the new level, in the latest whole year. The largest comes first. */
    shifts: Shift[]
}

/** As it would be loaded for a higher analysis level: a unit's figure includes its descendants' already. */
export const downToLevel = (dataset: Dataset, level: number): Dataset => {
    const { units } = dataset
    const kept = [...units.keys()].filter((unit) => units[unit].level <= level)
    const newIndex = new Map(kept.map((unit, index) => [unit, index]))
    const cut = (values: Values): Values => {
        const width = values.length / units.length
        const short = new Float64Array(kept.length * width)
        kept.forEach((unit, index) => {
            const start = periodAt(width, unit, 0)
            short.set(
                values.subarray(start, start + width),
                periodAt(width, index, 0)
            )
        })
        return short
    }
    const each = <T>(record: Record<string, T>, change: (one: T) => T) =>
        Object.fromEntries(
            Object.entries(record).map(([key, one]) => [key, change(one)])
        )
    return {
        ...dataset,
        units: kept.map((unit) => ({
            ...units[unit],
            parent: newIndex.get(units[unit].parent) ?? -1,
        })),
        counts: each(dataset.counts, cut),
        reports: each(dataset.reports, ({ expected, received }) => ({
            expected: cut(expected),
            received: cut(received),
        })),
        population: each(dataset.population, cut),
    }
}

/** `dataset` reaches down to the survey's areas. */
export const changeLevel = (
    dataset: Dataset,
    assumptions: Assumptions,
    { level, choices }: { level: number; choices?: SourceChoices }
): LevelChange => {
    const fine = analyse(
        dataset,
        { ...assumptions, surveys: withoutPooled(assumptions.surveys) },
        { choices }
    )
    const surveys = poolUpward(fine, level)
    const coarse = analyse(
        downToLevel(dataset, level),
        { ...assumptions, surveys },
        { choices }
    )
    const started = startedYears(fine)
    const year =
        started.findLast((one) => isWholeYear(fine, one)) ?? started.at(-1)
    const shifts = coarse.units.flatMap(({ id, name, level: own }, unit) =>
        own === level && year !== undefined
            ? [...coarse.indicators.keys()].flatMap((indicator) => {
                  const cell = { year, indicator, source: 'decided' } as const
                  const before = readValue(fine, {
                      ...cell,
                      unit: fine.indexById.get(id) ?? -1,
                  }).coverage
                  const after = readValue(coarse, { ...cell, unit }).coverage
                  return before === null || after === null
                      ? []
                      : { unitName: name, indicator, year, before, after }
              })
            : []
    )
    const size = ({ before, after }: Shift): number => Math.abs(after - before)
    return { surveys, shifts: shifts.sort((a, b) => size(b) - size(a)) }
}
