import type { ValueColumn } from '../../findings/tables/value-column'
import type { Column } from '../../ui/table'
import { FlagTags } from './flag-tags'

/** A column of results as a screen draws it. */
export const drawnColumn = <Row,>(column: ValueColumn<Row>): Column<Row> => ({
    ...column,
    cell: (row) => {
        const flags = column.tags?.(row) ?? []
        if (flags.length > 0) {
            return <FlagTags flags={flags} />
        }
        // Two limits keep their order in a page that reads right to left.
        return column.numbers.length > 1 ? (
            <bdi>{column.cell(row)}</bdi>
        ) : (
            column.cell(row)
        )
    },
})
