// Columns of results in a sheet: real numbers, and each limit in a column of its own.
import type { ValueColumn } from '../../findings/tables/value-column'
import { figure, WHOLE, type Column, type SheetCell } from './sheet'

const WIDTHS = { number: 16, words: 36, flags: 60 }

const formatOf = (decimals: number): string =>
    decimals === 0 ? WHOLE : `0.${'0'.repeat(decimals)}`

export const valueHeadings = <Row>(columns: ValueColumn<Row>[]): Column[] =>
    columns.flatMap(({ title, numbers, tags }): Column[] =>
        numbers.length > 0
            ? numbers.map((number) => [number.title, WIDTHS.number])
            : [[title, tags ? WIDTHS.flags : WIDTHS.words]]
    )

export const valueCells = <Row>(
    columns: ValueColumn<Row>[],
    row: Row
): SheetCell[] =>
    columns.flatMap(({ cell, numbers }): SheetCell[] =>
        numbers.length > 0
            ? numbers.map(({ of, decimals }) =>
                  figure(of(row), formatOf(decimals))
              )
            : [cell(row)]
    )
