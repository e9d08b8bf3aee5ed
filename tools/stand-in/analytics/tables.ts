// The analytics tables: the values and the hierarchy as they stood at a run.
import type { Reply } from '../http'
import type { Instance } from '../instance'
import { optionCombosOf, type MetaObject } from '../metadata/model'
import { parsePeriod, type Period } from '../periods'
import { keyOf, type DataValue } from '../values/data-values'
import { ApprovalTable } from './approval'
import { ReportTable } from './reports'

/** One figure for each unit. NaN is no row. */
export type Column = Float64Array

/** A sum in which NaN is "no value". */
export const plus = (a: number, b: number): number => {
    if (Number.isNaN(a)) {
        return b
    }
    return Number.isNaN(b) ? a : a + b
}

export const isAveraged = ({ aggregationType }: MetaObject): boolean =>
    Boolean(aggregationType?.startsWith('AVERAGE'))

export class Tables {
    /** By unit index. A parent comes before its children. */
    readonly units: MetaObject[]
    readonly approval: ApprovalTable
    readonly reports: ReportTable
    /** Whole replies. As in DHIS2, the key does not say who asked. */
    readonly replies = new Map<string, Reply>()
    private readonly parents: Int32Array
    private readonly keepsZeros: boolean
    private readonly periodTypes: Set<string>
    private readonly periods: Period[]
    private readonly changes = new Map<string, DataValue[]>()
    private readonly columns = new Map<string, Column>()

    constructor(
        private readonly instance: Instance,
        /** As DHIS2 gives it: a later run that skips these tables moves it too. */
        public builtAt: Date
    ) {
        const { metadata, dataValues, systemSettings, minor } = instance
        this.units = [...metadata.organisationUnits.values()]
        this.parents = Int32Array.from(
            this.units,
            ({ parent }) => dataValues.unitIndex.get(parent?.id ?? '') ?? -1
        )
        this.keepsZeros = systemSettings.keyIncludeZeroValuesInAnalytics
        this.periodTypes = new Set(instance.periodTypes)
        this.periods = dataValues
            .periods()
            .flatMap((id) => parsePeriod(id, minor) ?? [])
            .sort((a, b) => a.firstMonth + a.months - b.firstMonth - b.months)
        for (const value of dataValues.changed()) {
            const key = keyOf({ ...value, orgUnit: '' })
            this.changes.set(key, this.changes.get(key) ?? [])
            this.changes.get(key)?.push(value)
        }
        this.approval = new ApprovalTable(instance, this.units)
        this.reports = new ReportTable(instance, this)
    }

    /** False for a period type that was off at the run, which has no column. */
    has({ type }: Period): boolean {
        return this.periodTypes.has(type)
    }

    /** The periods that may hold values, by their ends. */
    storedPeriods(isWanted: (period: Period) => boolean): Period[] {
        return this.periods.filter(isWanted)
    }

    blank(): Column {
        return new Float64Array(this.units.length).fill(NaN)
    }

    kept(key: string, make: () => Column): Column {
        const column = this.columns.get(key) ?? make()
        this.columns.set(key, column)
        return column
    }

    /** Gives each unit what its descendants hold too, in place. */
    rollUp(column: Column, join = plus): Column {
        for (let unit = column.length - 1; unit > 0; unit--) {
            const parent = this.parents[unit]
            if (parent >= 0) {
                column[parent] = join(column[parent], column[unit])
            }
        }
        return column
    }

    combosOf(element: MetaObject): string[] {
        return optionCombosOf(this.instance.metadata, element)
    }

    /** What was entered at each unit itself, less the zeros that the tables drop. */
    entered(element: MetaObject, combo: string, period: string): Column {
        const { dataValues } = this.instance
        const key = {
            dataElement: element.id,
            period,
            categoryOptionCombo: combo,
        }
        const original = dataValues.original(key)
        const column = this.blank()
        for (let unit = 0; unit < this.instance.country.units.length; unit++) {
            column[unit] = original(unit)
        }
        const changes = this.changes.get(keyOf({ ...key, orgUnit: '' })) ?? []
        for (const { orgUnit, value, deleted } of changes) {
            column[dataValues.unitIndex.get(orgUnit) ?? -1] = deleted
                ? NaN
                : Number(value)
        }
        const keepsZeros =
            isAveraged(element) ||
            (this.keepsZeros && element.zeroIsSignificant)
        for (let unit = 0; !keepsZeros && unit < column.length; unit++) {
            column[unit] ||= NaN
        }
        return column
    }
}
