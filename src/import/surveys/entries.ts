// Long and wide tables alike become one list, with an entry for each cell that holds a figure.
import { cellText, type TableCell } from '../../language/cell-text'
import { fold } from '../../language/fold'
import { i18n } from '../../language/i18n'
import { FileAreas, placeNamed, placeReader } from './areas/file-areas'
import type { FileArea } from './areas/match-area'
import { isNumber, type Table } from './find-table'
import { splitPart, yearIn } from './header-words'
import type { FileLabel } from './match-indicators'
import type { Column, ColumnRole, Part } from './preview'
import type { Findings } from './problems'
import { valueColumns } from './value-columns'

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
}

export interface FileContent {
    entries: Entry[]
    areas: FileArea[]
    labels: FileLabel[]
}

interface Reading extends Findings {
    isUnitId: (id: string) => boolean
    isMeasure: (name: string) => boolean
}

// The DHS marks its preferred recall period, and the UN has several variants of its projections.
const PREFERRED = /^(|1|1 0|true|yes|vrai|oui|sim|estimates|medium|median)$/

const THOUSANDS = /\b(thousands|milliers|milhares|000s?)\b/
// The CSV files of World Population Prospects count in thousands without saying so.
const WPP_CSV = /^(tpopulation1july|poptotal|popgrowthrate)$/i

const usableRows = (table: Table, columns: Column[], found: Findings) => {
    const width = table.headers.length
    const allLonger = table.rows.every(({ cells }) => cells.length > width)
    const filters = columns.filter(({ role }) => role === 'preferred')
    return table.rows.filter(({ row, cells }) => {
        const extra = cells.slice(width)
        if (extra.some((cell) => cell !== null || !allLonger)) {
            found.errors.add(
                i18n.t(
                    'There are more cells than the header has columns. Put quotation marks round any name or number that holds a comma.'
                ),
                [row]
            )
            return false
        }
        const filter = filters.find(
            ({ index }) => !PREFERRED.test(fold(cellText(cells[index])))
        )
        if (filter) {
            found.notes.add(
                i18n.t(
                    'These figures are left out, because the column "{{column}}" does not mark them as the preferred ones.',
                    { column: filter.header }
                ),
                [row]
            )
        }
        return !filter
    })
}

/** A row called "Penta1 SE" gives a part of Penta1's figure. */
const labelReader = (isMeasure: Reading['isMeasure']) => {
    const known = new Map<string, { part: Part; subject: string }>()
    const read = (label: string) => {
        const split = isMeasure(label) ? null : splitPart(label)
        return split && isMeasure(split.subject)
            ? split
            : { part: 'value' as const, subject: label }
    }
    return (label: string) => {
        const result = known.get(label) ?? read(label)
        known.set(label, result)
        return result
    }
}

export const readEntries = (
    table: Table,
    columns: Column[],
    reading: Reading
): FileContent => {
    const having = (role: ColumnRole) => columns.filter((c) => c.role === role)
    const hasPlaces = having('area').length + having('areaId').length > 0
    const isLong = having('indicator').length > 0
    const values = valueColumns(columns)
    const readPlace = placeReader(table, columns, reading.isUnitId)
    const readLabel = labelReader(reading.isMeasure)
    const isWppCsv = columns.some(({ header }) => WPP_CSV.test(header))
    const areas = new FileAreas()
    const labels = new Map<string, FileLabel>()
    const entries: Entry[] = []

    for (const { row, cells } of usableRows(table, columns, reading)) {
        const text = (role: ColumnRole) =>
            having(role)
                .map(({ index }) => cellText(cells[index]))
                .find(Boolean) ?? ''
        const rowPlace = readPlace(cells)
        for (const { column, subject, precision, ...value } of values) {
            const own = cells[column.index]
            // A row of units, such as "per 1,000", has neither an area nor a number.
            if (!cellText(own) || (hasPlaces && !rowPlace && !isNumber(own))) {
                continue
            }
            const place = hasPlaces
                ? rowPlace
                : placeNamed(isLong ? subject : '')
            const label = isLong ? text('indicator') : subject
            if (!place || (isLong && !label)) {
                reading.errors.add(
                    i18n.t(
                        'There is a value, but its area or indicator is empty. Fill it in on every row.'
                    ),
                    [row]
                )
                continue
            }
            const year = value.year ?? yearIn(text('year') || text('survey'))
            if (year === null && text('year')) {
                reading.errors.add(
                    i18n.t(
                        '"{{text}}" is not a year. Write it in full, such as 2022.',
                        { text: text('year') }
                    ),
                    [row]
                )
                continue
            }
            const named = readLabel(label)
            const labelKey = fold(named.subject)
            if (!labels.has(labelKey)) {
                labels.set(labelKey, {
                    key: labelKey,
                    name: named.subject || column.header,
                    row: isLong ? row : table.headerRow,
                })
            }
            const areaKey = areas.add(place, row, year)
            const surveyName = text('survey')
            const inThousands = isWppCsv || THOUSANDS.test(labelKey)
            for (const source of [{ column, part: named.part }, ...precision]) {
                const cell = cells[source.column.index] ?? null
                if (cell !== null) {
                    entries.push({
                        row,
                        column: source.column,
                        cell,
                        part: source.part,
                        areaKey,
                        labelKey,
                        label,
                        year,
                        surveyName,
                        inThousands,
                    })
                }
            }
        }
    }
    return { entries, areas: areas.list(), labels: [...labels.values()] }
}
