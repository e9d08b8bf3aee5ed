// Sets the decided denominators against what DHIS2 holds: every value, and what publishing would do to it.
import { letBrowserPaint } from '../../browser/let-browser-paint'
import type { Analysis } from '../../method/analysis'
import { STAGES, type FlagId, type Reason } from '../../method/ids'
import { isWholeYear } from '../../method/indexing'
import type { Periods } from '../../periods/periods'
import type { Decision } from '../../settings/decision'
import type { Revision } from '../../settings/revision'
import type { Settings } from '../../settings/schema'
import type { LoadedDataset } from '../analytics/load-dataset'
import type { Root } from '../metadata/org-units'
import { inBatches, keyOf, sameValue, type Batch, type Change } from './changes'
import { ELEMENTS } from './ids'
import type { Outline } from './journal-format'
import type { Openings } from './opening-dates'
import type { Held } from './read-values'
import { isWithin, pathOf } from './sight'
import { forecastYears, openPeriodsFor } from './values/forecasts'
import { proposedValue, type ValueCell } from './values/proposed'

/** Results that rest on a recorded decision. */
export interface Decided extends Pick<LoadedDataset, 'droppedItems'> {
    analysis: Analysis
    settings: Settings
    decision: Revision<Decision>
    periods: Periods
    roots: Root[]
    analyticsRun: string | null
}

export const ROW_KINDS = [
    'new',
    'changed',
    'removed',
    'comment',
    'unchanged',
    'none',
    'kept',
    'unseen',
    'not-open',
] as const
export type RowKind = (typeof ROW_KINDS)[number]

export interface Row extends Change {
    /**
     * `comment` changes only that; `none` has no value before or after; `kept` is in a year that is not published now.
     * `unseen` is for the file alone, as the user cannot read what it replaces; `not-open` is a change that DHIS2 would refuse.
     */
    kind: RowKind
    /** `before` is not known. */
    isUnseen?: boolean
    flags: FlagId[]
    /** Why there will be no value. */
    reason: Reason | 'other-level' | 'other-period' | 'no-forecast' | null
}

export interface Plan {
    rows: Row[]
    counts: Record<RowKind, number>
    /** The data set is for another kind of year, so this plan only removes the values of that kind. */
    clearsOnly: boolean
    /** The org units that the data set must be assigned to. */
    unitIds: string[]
    /** How many the data set must have open. */
    openFuturePeriods: number
    batches: Batch[]
    outline: Outline
}

export const wholeYears = (analysis: Analysis): number[] =>
    analysis.years.filter((year) => isWholeYear(analysis, year))

/** With national survey values alone every unit borrows, which sets none apart. */
export const isFlagged = ({ flags }: Row): boolean =>
    flags.some((flag) => flag !== 'borrowed-survey')

const kindOf = ({ before, after }: Change): RowKind => {
    if (!before || !after) {
        return after ? 'new' : before ? 'removed' : 'none'
    }
    if (!sameValue(before.value, after.value)) {
        return 'changed'
    }
    return before.comment === after.comment ? 'unchanged' : 'comment'
}

const rowAt = (decided: Decided, held: Held, cell: ValueCell): Row => {
    const { analysis, periods } = decided
    const key = {
        dataElement: ELEMENTS[cell.stage].id,
        period: periods.yearId(cell.year),
        orgUnit: analysis.units[cell.unit].id,
    }
    const change = {
        ...key,
        before: held.get(keyOf(key)) ?? null,
        ...proposedValue(decided, cell),
    }
    return { ...change, kind: kindOf(change) }
}

const ROWS_AT_ONCE = 3000
const TO_WRITE: RowKind[] = ['new', 'changed', 'removed', 'comment', 'unseen']

export interface PlanInput {
    held: Held
    /** The org units that `held` says nothing about. */
    unseen?: Set<string>
    openings?: Openings
    /** The data set's, if it exists. */
    periodType?: string
    /** Those of the whole years and of `forecastYears` to publish. */
    years: number[]
    unitsPerBatch?: number
}

const withLimits = (
    row: Row,
    { unseen, openings }: Partial<PlanInput>
): Row => {
    const known: Row = unseen?.has(row.orgUnit)
        ? { ...row, isUnseen: true, kind: row.after ? 'unseen' : 'none' }
        : row
    return TO_WRITE.includes(known.kind) && openings?.isOpen(row) === false
        ? { ...known, kind: 'not-open' }
        : known
}

/** A root with nothing to publish, such as a hierarchy for testing, needs no rights. */
const areasOf = ({ analysis, roots }: Decided, rows: Row[]): string[] => {
    const ids = new Set(
        rows.flatMap((row) => ((row.after ?? row.before) ? row.orgUnit : []))
    )
    const paths = analysis.units.filter(({ id }) => ids.has(id)).map(pathOf)
    const used = roots.filter((root) =>
        paths.some((path) => isWithin(path, [root]))
    )
    return (used.length > 0 ? used : roots).map(({ path }) => path)
}

export const makePlan = async (
    decided: Decided,
    { held, periodType: heldType, unitsPerBatch, ...input }: PlanInput
): Promise<Plan> => {
    const { analysis, settings, periods, decision } = decided
    const years = [...wholeYears(analysis), ...forecastYears(decided)].filter(
        (year) => input.years.includes(year)
    )
    const periodIds = new Set(years.map(periods.yearId))
    const units = [...analysis.units.keys()].filter(
        (unit) => analysis.units[unit].level === settings.analysisLevel
    )
    const atLevel = new Set(units.map((unit) => analysis.units[unit].id))

    const rows: Row[] = []
    let hasOtherPeriods = false
    let seen = 0
    for (const before of held.values()) {
        if (++seen % ROWS_AT_ONCE === 0) {
            await letBrowserPaint()
        }
        const { dataElement, period, orgUnit } = before
        const key = { dataElement, period, orgUnit, before, flags: [] }
        const remove = (reason: Row['reason']) =>
            rows.push({ ...key, after: null, kind: 'removed', reason })
        if (periods.yearId(Number(period.slice(0, 4))) !== period) {
            hasOtherPeriods = true
            remove('other-period')
        } else if (!periodIds.has(period)) {
            rows.push({ ...key, after: before, kind: 'kept', reason: null })
        } else if (!atLevel.has(orgUnit)) {
            remove('other-level')
        }
    }
    const oldType =
        hasOtherPeriods && heldType !== periods.periodType
            ? heldType
            : undefined
    for (const unit of oldType ? [] : units) {
        for (const year of years) {
            for (const stage of STAGES) {
                const row = rowAt(decided, held, { unit, year, stage })
                if (rows.push(withLimits(row, input)) % ROWS_AT_ONCE === 0) {
                    await letBrowserPaint()
                }
            }
        }
    }

    const counts = {
        new: 0,
        changed: 0,
        removed: 0,
        comment: 0,
        unchanged: 0,
        none: 0,
        kept: 0,
        unseen: 0,
        'not-open': 0,
    }
    for (const row of rows) {
        counts[row.kind]++
    }
    await letBrowserPaint()
    const changes = rows.filter(({ kind }) => TO_WRITE.includes(kind))
    const unitIds = new Set(oldType ? [] : atLevel)
    changes.forEach(({ orgUnit }) => unitIds.add(orgUnit))
    await letBrowserPaint()
    const batches = inBatches(changes, unitsPerBatch)
    return {
        rows,
        counts,
        clearsOnly: oldType !== undefined,
        unitIds: [...unitIds],
        openFuturePeriods: openPeriodsFor(decided, years),
        batches,
        outline: {
            decision: decision.number,
            analyticsRun: decided.analyticsRun,
            level: settings.analysisLevel,
            periodType: oldType ?? periods.periodType,
            periods: [...new Set(batches.map(([one]) => one.period))].sort(),
            areas: areasOf(decided, rows),
            values: changes.length,
            batches: batches.length,
        },
    }
}
