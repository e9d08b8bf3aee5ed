// Long and wide tables alike become one list, with an entry for each cell that holds a figure.
import { cellText } from '../../language/cell-text'
import { i18n } from '../../language/i18n'
import { placeNamed, placeReader } from './areas/file-areas'
import type { FileArea } from './areas/match-area'
import { valueColumns, withPlace } from './columns/value-columns'
import { EntryReader, type Entry, type TableReading } from './entry-reader'
import type { TableRow } from './find-table'
import { labelReader } from './labels'
import { isNumber } from './layout/cells'
import { withSections } from './layout/sections'
import type { FileLabel } from './match-indicators'
import { PARTS, type Column } from './preview'

export interface FileContent {
    entries: Entry[]
    areas: FileArea[]
    labels: FileLabel[]
    /** The limits, standard errors and sample sizes that belong to no column of values. */
    strays: Column[]
}

export const readEntries = (
    tableRows: TableRow[],
    columns: Column[],
    reading: TableReading
): FileContent => {
    const reader = new EntryReader(columns, reading)
    const hasPlaces =
        reader.having('area').length + reader.having('areaId').length > 0
    const isLong = reader.having('indicator').length > 0
    const stub =
        (reader.having('area')[0] ?? reader.having('indicator')[0])?.index ?? -1
    const rows = withSections(tableRows, stub, reading)
    const values = valueColumns(columns, reading.measureOf).map((value) =>
        hasPlaces || isLong ? value : withPlace(value, reading)
    )
    const readPlace = placeReader(rows, columns, reading)
    const readLabel = labelReader(columns, reading)

    for (const row of rows) {
        const { heading, kind, panel } = row.section
        const rowPlace = hasPlaces ? readPlace(row) : null
        for (const value of values) {
            const own = row.cells[value.column.index]
            // A row of units, such as "per 1,000", has neither an area nor a number.
            if (!cellText(own) || (hasPlaces && !rowPlace && !isNumber(own))) {
                continue
            }
            if (panel || rowPlace === 'people') {
                reading.notes.add(
                    i18n.t(
                        'These rows are left out, because they describe a part of the population and not an area.'
                    ),
                    [row.row]
                )
                continue
            }
            const name =
                value.place ||
                (isLong && value.subject) ||
                (kind === 'place' ? heading : '')
            const place = hasPlaces
                ? rowPlace
                : name
                  ? placeNamed(name)
                  : reading.place
            const label = readLabel(row, value)
            if (place && label) {
                reader.add(row, value, { place, label })
            } else {
                reading.errors.add(
                    i18n.t(
                        'There is a value, but its area or indicator is empty. Fill it in on every row.'
                    ),
                    [row.row]
                )
            }
        }
    }
    const used = new Set(
        values
            .flatMap((value) => [value, ...value.precision])
            .map(({ column }) => column)
    )
    return {
        entries: reader.entries,
        areas: reader.areas.list(),
        labels: [...reader.labels.values()],
        strays: columns.filter(
            (column) =>
                PARTS.some((part) => part === column.role) && !used.has(column)
        ),
    }
}
