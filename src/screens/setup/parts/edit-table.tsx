import { InputField } from '@dhis2/ui'
import { createContext, useContext, useId, useState } from 'react'
import { fold } from '../../../language/fold'
import { i18n } from '../../../language/i18n'
import type { FieldPath } from '../../../settings/problems'
import { Table, type Column } from '../../../ui/table'
import { isWithin } from '../draft'

/** The field that a refused save leads the user to. */
export const SoughtField = createContext<FieldPath | null>(null)

const PAGE_SIZE = 12

interface Props<Row> {
    label: string
    columns: Column<Row>[]
    rows: Row[]
    pathOf: (row: Row) => FieldPath
    searchText: (row: Row) => string
    /** A row to show first, such as the one just added. */
    first?: FieldPath
    empty?: string
}

/** Rows of fields, a page at a time so that typing stays quick. */
export const EditTable = <Row,>({
    rows,
    pathOf,
    searchText,
    first,
    ...table
}: Props<Row>) => {
    const id = useId()
    const [search, setSearch] = useState('')
    const sought = useContext(SoughtField)
    const isLong = rows.length > PAGE_SIZE
    const wanted = fold(search)
    const found = wanted
        ? rows.filter((row) => fold(searchText(row)).includes(wanted))
        : rows
    const isFirst = (row: Row) =>
        isLong && [first, sought].some((at) => at && isWithin(at, pathOf(row)))
    return (
        <>
            {(isLong || search) && (
                <InputField
                    dense
                    type="search"
                    name={id}
                    inputWidth="280px"
                    label={i18n.t('Search by name')}
                    value={search}
                    onChange={({ value }) => setSearch(value ?? '')}
                />
            )}
            <Table
                key={wanted + String(first)}
                {...table}
                empty={wanted ? undefined : table.empty}
                rows={[
                    ...found.filter(isFirst),
                    ...found.filter((row) => !isFirst(row)),
                ]}
                rowKey={(row) => JSON.stringify(pathOf(row))}
                pageSize={PAGE_SIZE}
            />
        </>
    )
}
