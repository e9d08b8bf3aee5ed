// Finds the months in which most units of an area rose together. Cleaning never calls this: it reads the
// rises that the settings hold, so a unit's figures are the same whatever else its user may load.
import type { Assumptions, SharedRise } from '../../assumptions'
import type { Dataset, Values } from '../../dataset'
import {
    isFinishedInSeries,
    monthOfYear,
    seriesLength,
    seriesStart,
    yearIndexInSeries,
} from '../../indexing'
import { analysisUnits, treeOf, type Tree } from '../../tree'
import { cleanUnit } from '../clean-unit'
import { median } from '../median'
import { STATUS } from '../month-status'
import { emptyReporting, REACH } from '../reporting-rate'
import { emptySeries } from '../series'
import { FEWEST_NEIGHBOURS } from './neighbours'
import { LEAST_RISE } from './real-rises'

const FEWEST_SHARING = 3

/** If most units have risen by half, their area's total has risen by about this or more. */
const LEAST_RISE_OF_TOTAL = 1.15

/**
 * A rise is shared when more than half of an area's units, and at least three, are at 1.5 times their
 * usual level or more.
 *
 * Source: this project.
 *
 * @example isShared([3.1, 2.4, 1.8, 1]) // true
 * @example isShared([10, 1.1, 1, 0.9]) // false
 */
export const isShared = (rises: number[]): boolean => {
    const risen = rises.filter((rise) => rise >= LEAST_RISE).length
    return risen >= FEWEST_SHARING && risen > rises.length / 2
}

/** A reported count over the median of its neighbours. Not finite where that cannot be told. */
const riseOf = (
    { dataset, counts }: { dataset: Dataset; counts: Values },
    unit: number,
    month: number
): number => {
    const start = seriesStart(dataset, unit)
    const neighbours: number[] = []
    const last = Math.min(month + REACH, seriesLength(dataset) - 1)
    for (let other = Math.max(0, month - REACH); other <= last; other++) {
        const count = counts[start + other]
        if (
            other !== month &&
            count >= 0 &&
            isFinishedInSeries(dataset, other)
        ) {
            neighbours.push(count)
        }
    }
    return neighbours.length < FEWEST_NEIGHBOURS
        ? NaN
        : counts[start + month] / median(neighbours)
}

type Rules = Pick<Assumptions, 'indicators' | 'cleaning'>

const findFor = (
    { dataset, tree, areas }: { dataset: Dataset; tree: Tree; areas: number[] },
    { cleaning }: Rules,
    spec: Rules['indicators'][number]
): SharedRise[] => {
    const source = { dataset, counts: dataset.counts[spec.id] }
    const reporting = emptyReporting(dataset, spec, cleaning)
    const found: SharedRise[] = []
    const seriesWith = (more: SharedRise[]) =>
        emptySeries(dataset, spec, {
            ...cleaning,
            sharedRises: [...cleaning.sharedRises, ...found, ...more],
        })
    const savesSpike = (rise: SharedRise, units: number[], month: number) => {
        const both = [seriesWith([]), seriesWith([rise])]
        return units.some((unit) => {
            cleanUnit(unit, reporting, both)
            return (
                both[0].status[month] === STATUS['outlier-replaced'] &&
                both[1].status[month] === STATUS['shared-rise']
            )
        })
    }
    // Parents come first, so a national campaign is listed once.
    areas.forEach((area) => {
        const units = analysisUnits(tree, area)
        const months = units.length < FEWEST_SHARING ? 0 : seriesLength(dataset)
        for (let month = 0; month < months; month++) {
            if (!(riseOf(source, area, month) >= LEAST_RISE_OF_TOTAL)) {
                continue
            }
            const rises = units
                .map((unit) => riseOf(source, unit, month))
                .filter(Number.isFinite)
            const rise = {
                orgUnitId: dataset.units[area].id,
                indicator: spec.id,
                year: dataset.years[yearIndexInSeries(month)],
                month: monthOfYear(month),
                rise: Math.round(100 * median(rises)) / 100,
            }
            if (isShared(rises) && savesSpike(rise, units, month)) {
                found.push(rise)
            }
        }
    })
    return found
}

/** The shared rises of the loaded indicators that the settings lack, and that would keep a month now replaced. */
export const findSharedRises = (
    dataset: Dataset,
    rules: Rules,
    { topOnly = false } = {}
): SharedRise[] => {
    if (rules.cleaning.rule !== 'cautious') {
        return []
    }
    const tree = treeOf(dataset.units)
    const areas = [...dataset.units.keys()].filter(
        (unit) =>
            tree.children[unit].length > 0 &&
            !(topOnly && dataset.units[unit].parent >= 0)
    )
    return rules.indicators
        .filter(({ id }) => Object.hasOwn(dataset.counts, id))
        .flatMap((spec) => findFor({ dataset, tree, areas }, rules, spec))
}
