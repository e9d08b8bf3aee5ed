// The header of a table, around the row that is best understood.
import type { Merge } from '../../tables/sheet'
import { filled, isFigure, isNumberOrBlank } from './cells'
import { findHeaderRows, findStub } from './header-rows'
import {
    stackHeaders,
    type HeaderBlock,
    type MeasureOf,
    type StackedHeaders,
} from './stack-headers'

export type Header = StackedHeaders & Pick<HeaderBlock, 'rows' | 'stub'>

interface Layout {
    texts: string[][]
    merges: Merge[]
    anchor: number
    stub: number
}

/** The column of the rows' names if the figures start on its left, else null. A first column of codes is no such start. */
const namesAfterFigures = ({ texts, anchor, stub }: Layout): number | null => {
    const body = texts
        .slice(anchor + 1)
        .filter((cells) => filled(cells).length > 1 && cells.some(isFigure))
    const columnsOf = (test: (text: string) => boolean) =>
        (body[0] ?? [])
            .map((_, column) => column)
            .filter(
                (column) =>
                    body.filter((cells) => test(cells[column] ?? '')).length >
                    body.length / 2
            )
    const [names = -1] = columnsOf((text) => !isNumberOrBlank(text))
    const figures = columnsOf(isFigure)
    return figures[0] === stub &&
        names > stub &&
        (figures[1] < names || figures.length === 1)
        ? names
        : null
}

const headerIn = (
    { texts, merges, anchor, stub }: Layout,
    measureOf: MeasureOf,
    mayRunLeft = false
): Header => {
    const rows = findHeaderRows(texts, anchor, stub).map((at) => ({
        at,
        cells: texts[at],
    }))
    return {
        ...stackHeaders({ rows, stub, merges, mayRunLeft }, measureOf),
        rows,
        stub,
    }
}

/** Lends the table an empty first column, so that a label over its first figures is not taken for a title. */
const headerOverFigures = (
    { texts, merges, anchor }: Layout,
    names: number,
    measureOf: MeasureOf
): Header => {
    const gap = texts.findLastIndex(
        (cells, at) => at < anchor && !cells.some(Boolean)
    )
    const isNamed = texts
        .slice(gap + 1, anchor + 1)
        .some((cells) => cells[names])
    const lend = (cells: string[], at: number) => {
        const isHeading =
            isNamed && at > anchor && filled(cells).join() === String(names)
        return isHeading ? [cells[names]] : ['', ...cells]
    }
    const header = headerIn(
        {
            texts: texts.map((cells, at) =>
                at < gap ? cells : lend(cells, at)
            ),
            merges: merges.map((merge) => ({
                ...merge,
                left: merge.left + 1,
                right: merge.right + 1,
            })),
            anchor,
            stub: 0,
        },
        measureOf,
        true
    )
    return {
        ...header,
        headers: header.headers.slice(1),
        rows: header.rows.map(({ at }) => ({ at, cells: texts[at] })),
        stub: -1,
    }
}

export const findHeader = (
    sheet: Omit<Layout, 'stub'>,
    measureOf: MeasureOf
): Header => {
    const layout = { ...sheet, stub: findStub(sheet.texts, sheet.anchor) }
    const names = namesAfterFigures(layout)
    return names === null
        ? headerIn(layout, measureOf)
        : headerOverFigures(layout, names, measureOf)
}
