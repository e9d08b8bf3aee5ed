// One cell's figure, with all that its row and its table say about it.
import { cellText, type TableCell } from '../../language/cell-text'
import { fold } from '../../language/fold'
import { i18n } from '../../language/i18n'
import { kindOf } from '../../language/measures'
import { FileAreas, type Place } from './areas/file-areas'
import type { Vocabulary } from './columns/guess'
import type { ValueColumn } from './columns/value-columns'
import type { TableRow } from './find-table'
import { yearIn } from './header-words'
import { columnName } from './import-notes'
import type { RowLabel } from './labels'
import type { SectionRow } from './layout/sections'
import type { FileLabel } from './match-indicators'
import type { Column, ColumnRole, Part } from './preview'
import type { Findings } from './problems'
import { readDimensions } from './row-filters'
import { isWuenicSeries } from './words/indicator-codes'
import { saysRoutine, saysSurvey, saysWuenic } from './words/sources'

export interface Entry {
    row: number
    column: Column
    cell: TableCell
    part: Part
    areaKey: string
    labelKey: string
    /** The indicator as this row or column words it. */
    label: string
    year: number | null
    surveyName: string
    inThousands: boolean
    isWuenic: boolean
}

/** What holds for the whole table. */
export interface TableFacts {
    headerRow: number
    /** The indicator that the title names, for a table that names none. */
    indicator: string
    /** For a table that has no areas. */
    place: Place
    isWuenic: boolean
}

export interface TableReading extends Findings, Vocabulary, TableFacts {
    isUnitId: (id: string) => boolean
    /** With the user's corrections. */
    measureOfLabel: (label: RowLabel) => string | null
}

const COUNT = /^(number|nombre|numero|count)\b(?!.*\b(per|pour|por)\b)/
const THOUSANDS = /\b(thousands|milliers|milhares|000s?)\b/
// The CSV files of World Population Prospects count in thousands without saying so.
const WPP_CSV = /^(tpopulation1july|poptotal|popgrowthrate)$/i

export class EntryReader {
    readonly entries: Entry[] = []
    readonly areas = new FileAreas()
    readonly labels = new Map<string, FileLabel>()
    private readonly byRole: Map<ColumnRole, Column[]>
    private readonly isWppCsv: boolean

    constructor(
        columns: Column[],
        private readonly reading: TableReading
    ) {
        this.byRole = new Map(
            columns.map(({ role }) => [
                role,
                columns.filter((column) => column.role === role),
            ])
        )
        this.isWppCsv = columns.some(({ header }) => WPP_CSV.test(header))
    }

    having(role: ColumnRole): Column[] {
        return this.byRole.get(role) ?? []
    }

    texts({ cells }: TableRow, role: ColumnRole): string[] {
        return this.having(role)
            .map(({ index }) => cellText(cells[index]))
            .filter(Boolean)
    }

    /** Undefined if the row's year cannot be read. */
    private yearOf(
        row: SectionRow,
        value: ValueColumn
    ): number | null | undefined {
        const [text = ''] = this.texts(row, 'year')
        const year =
            value.year ?? yearIn(text || (this.texts(row, 'survey')[0] ?? ''))
        if (year === null && text) {
            this.reading.errors.add(
                i18n.t(
                    '"{{text}}" is not a year. Write it in full, such as 2022.',
                    { text }
                ),
                [row.row]
            )
            return undefined
        }
        return year ?? row.section.year
    }

    /** The part of the figure that the row gives, or null if it is passed over. */
    private partOf(row: SectionRow, label: RowLabel): Part | null {
        const { notes, measureOfLabel } = this.reading
        const measure = measureOfLabel(label)
        const { part, against } = readDimensions(
            row.cells,
            this.having('preferred'),
            measure
        )
        if (against) {
            notes.add(
                i18n.t(
                    'These figures are left out, because the column "{{column}}" does not mark them as the total or the preferred ones.',
                    { column: columnName(against) }
                ),
                [row.row]
            )
            return null
        }
        if (
            measure &&
            kindOf(measure) === 'coverage' &&
            this.texts(row, 'source').some(saysRoutine)
        ) {
            notes.add(
                i18n.t(
                    'These figures are left out, because their source is routine reporting and not a survey.'
                ),
                [row.row]
            )
            return null
        }
        const isShare =
            measure && ['coverage', 'rate'].includes(kindOf(measure))
        if (
            isShare &&
            (part ?? label.part) === 'value' &&
            this.texts(row, 'unit').some((unit) => COUNT.test(fold(unit)))
        ) {
            notes.add(
                i18n.t(
                    'These figures are left out, because their unit is a number of people and not a rate.'
                ),
                [row.row]
            )
            return null
        }
        return part ?? label.part
    }

    add(
        row: SectionRow,
        value: ValueColumn,
        { place, label }: { place: Place; label: RowLabel }
    ): void {
        const { column, precision } = value
        const year = this.yearOf(row, value)
        const part = year === undefined ? null : this.partOf(row, label)
        if (year === undefined || part === null) {
            return
        }
        const { key, subject, code, text } = label
        if (!this.labels.has(key)) {
            const isLong = this.having('indicator').length > 0
            this.labels.set(key, {
                key,
                code,
                name: subject || column.header,
                row: isLong ? row.row : this.reading.headerRow,
            })
        }
        const [surveys, sources] = [
            this.texts(row, 'survey'),
            this.texts(row, 'source'),
        ]
        const about = {
            row: row.row,
            areaKey: this.areas.add(place, row.row, year),
            labelKey: key,
            label: text,
            year,
            surveyName: surveys[0] ?? sources.find(saysSurvey) ?? '',
            inThousands:
                this.isWppCsv ||
                [key, ...this.texts(row, 'unit').map(fold)].some((one) =>
                    THOUSANDS.test(one)
                ),
            isWuenic:
                isWuenicSeries(code, text) ||
                [text, column.header, ...surveys, ...sources].some(
                    saysWuenic
                ) ||
                (this.reading.isWuenic &&
                    ![...surveys, ...sources].some(saysSurvey)),
        }
        for (const source of [{ column, part }, ...precision]) {
            const cell = row.cells[source.column.index] ?? null
            if (cell !== null) {
                this.entries.push({ ...about, ...source, cell })
            }
        }
    }
}
