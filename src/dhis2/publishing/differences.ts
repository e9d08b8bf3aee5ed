// Where DHIS2's figures will differ from the app's once the plan is published, and by how much.
import { letBrowserPaint } from '../../browser/let-browser-paint'
import type { Analysis } from '../../method/analysis'
import { sourceFor } from '../../method/denominators/find-denominator'
import { groupOfStage, STAGES, type Stage } from '../../method/ids'
import { yearlyIndex } from '../../method/indexing'
import { blanks, orNull } from '../../method/numbers'
import { sumUpward } from '../../method/tree'
import { readDenominator } from '../../method/values/value'
import { stageOfElement } from './ids'
import type { Decided, Row } from './plan'

export interface SumDifference {
    unit: number
    year: number
    stage: Stage
    app: number | null
    dhis2: number | null
    /** DHIS2's figure against the app's. */
    percent: number | null
    cause: 'national-source' | 'held-above' | 'incomplete' | 'not-open'
}

export interface CountDifference {
    indicator: string
    year: number
    /** How much the reported total is above the cleaned one. */
    percent: number | null
    /** Where coverage differs most, among the org units that get values. */
    unit: number
    app: number
    dhis2: number
}

export interface Differences {
    /** The largest first. */
    sums: SumDifference[]
    counts: CountDifference[]
    shortfalls: Shortfall[]
}

// Anything smaller is rounding.
const NEGLIGIBLE = 1e-6
const UNITS_AT_ONCE = 1000

const causeOf = (
    analysis: Analysis,
    { unit, stage, app }: Pick<SumDifference, 'unit' | 'stage' | 'app'>
): SumDifference['cause'] => {
    const { subnational } = analysis.choices.sources[groupOfStage(stage)]
    if (
        analysis.units[unit].level === 1 &&
        sourceFor(analysis, { unit, stage, source: 'decided' }) !== subnational
    ) {
        return 'national-source'
    }
    return app === null ? 'incomplete' : 'held-above'
}

/** The app's denominator for each unit. NaN for none. */
const decidedSizes = async (analysis: Analysis, year: number, stage: Stage) => {
    const sizes = blanks(analysis.units.length)
    for (const unit of sizes.keys()) {
        const cell = { unit, year, stage, source: 'decided' } as const
        sizes[unit] = readDenominator(analysis, cell).denominator ?? NaN
        if (unit % UNITS_AT_ONCE === UNITS_AT_ONCE - 1) {
            await letBrowserPaint()
        }
    }
    return sizes
}

const countDifferences = (
    analysis: Analysis,
    { year, stage }: { year: number; stage: Stage },
    published: Float64Array
): CountDifference[] =>
    [...analysis.indicators.values()]
        .filter((indicator) => indicator.stage === stage)
        .flatMap(({ id, reported, used }) => {
            const totals = { reported: 0, used: 0 }
            let most = { unit: -1, app: 0, dhis2: 0 }
            published.forEach((size, unit) => {
                const at = yearlyIndex(analysis, { unit, year })
                const app = (100 * used[at]) / size
                const dhis2 = (100 * reported[at]) / size
                if (!Number.isNaN(app - dhis2)) {
                    totals.reported += reported[at]
                    totals.used += used[at]
                }
                const gap = Math.abs(most.app - most.dhis2)
                if (Math.abs(app - dhis2) > Math.max(gap, NEGLIGIBLE)) {
                    most = { unit, app, dhis2 }
                }
            })
            const percent = orNull(100 * (totals.reported / totals.used - 1))
            return most.unit < 0
                ? []
                : { indicator: id, year, percent, ...most }
        })

/** A value that DHIS2 will refuse, and the size that stays there. NaN for none. */
export interface Stuck {
    unit: number
    year: number
    stage: Stage
    size: number
}

export const stuckIn = ({ analysis, periods }: Decided, rows: Row[]): Stuck[] =>
    rows
        .filter(({ kind }) => kind === 'not-open')
        .flatMap(({ orgUnit, period, dataElement, before }) => {
            const unit = analysis.indexById.get(orgUnit)
            const year = analysis.years.find(
                (one) => periods.yearId(one) === period
            )
            const stage = stageOfElement(dataElement)
            return unit !== undefined && year && stage
                ? { unit, year, stage, size: parseFloat(before?.value ?? '') }
                : []
        })

/** What the values that DHIS2 will refuse do to an org unit above them, whose numerators keep their counts. */
export interface Shortfall {
    unit: number
    year: number
    /** By how much of itself coverage is too high, for the denominator where that is most. Null if there is none left. */
    percent: number | null
}

export const findDifferences = async (
    analysis: Analysis,
    {
        level,
        years,
        stuck = [],
    }: { level: number; years: number[]; stuck?: Stuck[] }
): Promise<Differences> => {
    const { units } = analysis
    const sums: SumDifference[] = []
    const counts: CountDifference[] = []
    const shortfalls: Shortfall[] = []
    for (const year of years) {
        const worst = new Map<number, number>()
        for (const stage of STAGES) {
            const sizes = await decidedSizes(analysis, year, stage)
            const summed = sizes.map((size, unit) =>
                units[unit].level === level ? size : NaN
            )
            const intended = summed.slice()
            const refused = stuck.filter(
                (one) => one.year === year && one.stage === stage
            )
            refused.forEach(({ unit, size }) => (summed[unit] = size))
            const above = new Set(
                refused.flatMap(({ unit }) => units[unit].ancestorIds)
            )
            counts.push(...countDifferences(analysis, { year, stage }, summed))
            sumUpward(units, summed)
            sumUpward(units, intended)
            sizes.forEach((size, unit) => {
                const [app, dhis2] = [orNull(size), orNull(summed[unit])]
                const share = summed[unit] / size - 1
                if (app !== dhis2 && !(Math.abs(share) < NEGLIGIBLE)) {
                    const cause =
                        above.has(units[unit].id) ||
                        refused.some((one) => one.unit === unit)
                            ? 'not-open'
                            : causeOf(analysis, { unit, stage, app })
                    const percent = orNull(100 * share)
                    sums.push({ unit, year, stage, app, dhis2, percent, cause })
                }
                if (above.has(units[unit].id)) {
                    const excess = 100 * (intended[unit] / summed[unit] - 1)
                    if (!(Math.abs(excess) <= Math.abs(worst.get(unit) ?? 0))) {
                        worst.set(unit, excess)
                    }
                }
            })
        }
        worst.forEach((excess, unit) =>
            shortfalls.push({ unit, year, percent: orNull(excess) })
        )
    }
    const sumGap = ({ percent }: SumDifference) => Math.abs(percent ?? 0)
    const countGap = ({ app, dhis2 }: CountDifference) => Math.abs(app - dhis2)
    return {
        sums: sums.sort((a, b) => sumGap(b) - sumGap(a)),
        counts: counts.sort((a, b) => countGap(b) - countGap(a)),
        shortfalls,
    }
}
