// Expected and received reports, as they stood at a run.
import { calendarMonth } from '../../sample-country/calendar-month'
import type { Instance } from '../instance'
import { DEFAULT_COMBO, type MetaObject } from '../metadata/model'
import {
    fallsIn,
    monthId,
    monthsIn,
    monthsOf,
    parsePeriod,
    type Period,
} from '../periods'
import type { Column, Tables } from './tables'

export interface Completion {
    dataSet: string
    period: string
    organisationUnit: string
}

const DAY = 86_400_000

export class ReportTable {
    private readonly dataSets: Map<string, MetaObject>
    private readonly completions: Completion[]
    private openMonths?: [first: number, last: number][]

    constructor(
        private readonly instance: Instance,
        private readonly tables: Tables
    ) {
        this.dataSets = new Map(instance.metadata.dataSets)
        this.completions = [...instance.completions.values()]
    }

    /** Only of the units that are open from the period's first day to its last. NaN where none is assigned. */
    expected(dataSetId: string, period: Period): Column {
        return this.tables.kept(`${dataSetId}/expected/${period.id}`, () => {
            const column =
                this.ofCountry(dataSetId, 'expected', period) ??
                this.ofAssignment(dataSetId, period)
            const lastMonth = period.firstMonth + period.months - 1
            this.openMonths ??= this.findOpenMonths()
            this.openMonths.forEach(([first, last], unit) => {
                if (first > period.firstMonth || last < lastMonth) {
                    column[unit] = NaN
                }
            })
            return this.tables.rollUp(column)
        })
    }

    received(dataSetId: string, period: Period): Column {
        const { dataValues, minor } = this.instance
        return this.tables.kept(`${dataSetId}/received/${period.id}`, () => {
            if (!this.tables.has(period)) {
                return this.tables.blank()
            }
            const column =
                this.ofCountry(dataSetId, 'received', period) ??
                this.tables.blank().fill(0)
            for (const one of this.completions) {
                const stored =
                    one.dataSet === dataSetId && parsePeriod(one.period, minor)
                if (stored && fallsIn(stored, period)) {
                    column[
                        dataValues.unitIndex.get(one.organisationUnit) ?? -1
                    ]++
                }
            }
            return this.tables.rollUp(column)
        })
    }

    /** A country gives counts, since one unit of a workbook stands for many facilities. */
    private ofCountry(
        dataSetId: string,
        kind: 'expected' | 'received',
        period: Period
    ): Column | undefined {
        const { dataSets, months, units } = this.instance.country
        const counts = dataSets.find(({ id }) => id === dataSetId)?.reports
        if (!counts) {
            return undefined
        }
        const column = this.tables.blank().fill(0)
        for (const id of monthsOf(period).map(monthId)) {
            let at = months.indexOf(id)
            // Assignments have no history, so reports are expected outside the country's months too.
            if (at < 0 && kind === 'expected') {
                at = id < months[0] ? 0 : months.length - 1
            }
            for (let unit = 0; at >= 0 && unit < units.length; unit++) {
                column[unit] += counts[kind][unit * months.length + at] || 0
            }
        }
        return kind === 'expected' ? column.map((sum) => sum || NaN) : column
    }

    private ofAssignment(dataSetId: string, period: Period): Column {
        const { metadata, dataValues } = this.instance
        const column = this.tables.blank()
        const {
            organisationUnits = [],
            periodType = '',
            categoryCombo,
        } = this.dataSets.get(dataSetId) ?? {}
        const combo = metadata.categoryCombos.get(categoryCombo?.id ?? '')
        // With an attribute combination, a unit owes one report for each combo whose options all list it.
        const owed = (unitId: string) =>
            !combo || combo.id === DEFAULT_COMBO
                ? 1
                : (combo.categoryOptionCombos ?? []).filter(({ id }) =>
                      metadata.categoryOptionCombos
                          .get(id)
                          ?.categoryOptions?.every((option) =>
                              metadata.categoryOptions
                                  .get(option.id)
                                  ?.organisationUnits?.some(
                                      (unit) => unit.id === unitId
                                  )
                          )
                  ).length
        for (const { id } of organisationUnits) {
            column[dataValues.unitIndex.get(id) ?? -1] =
                (owed(id) || NaN) *
                Math.floor(period.months / monthsIn(periodType))
        }
        return column
    }

    private findOpenMonths(): [number, number][] {
        const known = new Map<string, number>()
        const monthOf = (date: string, days: number) => {
            const day = new Date(Date.parse(date.slice(0, 10)) + days * DAY)
                .toISOString()
                .slice(0, 10)
            const month =
                known.get(day) ??
                calendarMonth(day, this.instance.country.calendar)
            known.set(day, month)
            return month
        }
        return this.tables.units.map(({ openingDate, closedDate }) => [
            openingDate ? monthOf(openingDate, -1) + 1 : -Infinity,
            closedDate ? monthOf(closedDate, 1) - 1 : Infinity,
        ])
    }
}
