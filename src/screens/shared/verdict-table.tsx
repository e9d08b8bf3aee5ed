import { IconWarning16, Tag } from '@dhis2/ui'
import type { TextTable } from '../../language/text-table'
import { Table } from '../../ui/table'

/** A table in which the cells that warn stand out. */
export const VerdictTable = <Row,>({
    columns,
    ...table
}: TextTable<Row> & { empty?: string }) => (
    <Table
        {...table}
        columns={columns.map((column) => ({
            ...column,
            cell: (row: Row) =>
                column.warns?.(row) ? (
                    <Tag negative icon={<IconWarning16 />}>
                        {column.cell(row)}
                    </Tag>
                ) : (
                    column.cell(row)
                ),
        }))}
    />
)
