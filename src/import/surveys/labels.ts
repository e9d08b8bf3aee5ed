// What a cell measures, from its row, its column, the heading above it or the table's title.
import { cellText } from '../../language/cell-text'
import { fold } from '../../language/fold'
import { remembering } from '../remembering'
import type { ValueColumn } from './columns/value-columns'
import { splitPart, STEP } from './header-words'
import type { SectionRow } from './layout/sections'
import type { MeasureOf } from './layout/stack-headers'
import type { Column, ColumnRole, Part } from './preview'
import { MEASURE_BY_CODE, splitCode } from './words/indicator-codes'
import { olderChildrenIn } from './words/report-names'

export interface RowLabel {
    text: string
    /** The text without its part: a row called "Penta1 SE" gives a part of Penta1's figure. */
    subject: string
    part: Part
    key: string
    /** The publisher's code, if the file gives one. */
    code: string
}

// "1", "0 (birth dose)" or "4+" says nothing without the heading above it.
const COUNTED = /^\d\W*(\(.*\)|\[.*\])?$/

/** Gives a function that reads a cell's label, or null where the column of indicators is empty. */
export const labelReader = (
    columns: Column[],
    { measureOf, indicator }: { measureOf: MeasureOf; indicator: string }
): ((row: SectionRow, value: ValueColumn) => RowLabel | null) => {
    const having = (role: ColumnRole) =>
        columns.filter((column) => column.role === role)
    const [names, codes] = [having('indicator'), having('indicatorCode')]
    const read = remembering((text) => {
        const split = measureOf(text) ? null : splitPart(text)
        const { part, subject } =
            split && measureOf(split.subject)
                ? split
                : { part: 'value' as const, subject: text }
        return { text, part, subject, key: fold(subject) }
    })

    return ({ cells, section }, { subject, column }) => {
        if (names.length === 0) {
            return {
                ...read(subject || section.indicator || indicator),
                code: '',
            }
        }
        const first = (from: Column[]) =>
            from.map(({ index }) => cellText(cells[index])).find(Boolean) ?? ''
        const written = first(names)
        const split = splitCode(written)
        // "ANC1: urban" is no code with its name.
        const { code, name } = /[_.]/.test(split.code)
            ? split
            : { code: '', name: written }
        if (!name) {
            return null
        }
        const older = olderChildrenIn(column.header)
        const text = [COUNTED.test(name) && section.heading, name, older]
            .filter(Boolean)
            .join(STEP)
        return {
            ...read(text),
            code: older
                ? ''
                : code ||
                  first(codes) ||
                  (MEASURE_BY_CODE.has(name) ? name : ''),
        }
    }
}
