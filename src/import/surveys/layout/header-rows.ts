// Which rows, above and below the one that is best understood, belong to the header too.
import { parseNumber } from '../../../language/parse-number'
import { plainRole } from '../header-words'
import { mentionsSubgroup } from '../words/subgroups'
import { filled, isDose, isFigure, isLabelHeader, isYear } from './cells'

const MOST_ROWS = 5
const STRAY_LINES = 2
const ROWS_SAMPLED = 20

export const isCaption = (text: string): boolean =>
    /^(table|tableau|tabela|quadro)\b/i.test(text)

/** The first column of the table, which titles and headings start in. */
export const findStub = (rows: string[][], anchor: number): number =>
    Math.min(
        ...rows
            .slice(anchor, anchor + ROWS_SAMPLED)
            .map(filled)
            .filter((columns) => columns.length > 1)
            .map(([first]) => first)
    )

const couldBeLabels = (texts: string[]): boolean =>
    texts.length > 0 &&
    texts.every(
        (text) =>
            !isFigure(text) &&
            !text.startsWith('#') &&
            (/^none$/i.test(text) || parseNumber(text).kind !== 'blank')
    )

const continuesBelow = (
    row: string[],
    above: string[][],
    stub: number
): boolean => {
    const columns = filled(row).filter((column) => column > stub)
    const stubAbove = above.map((cells) => cells[stub]).find(Boolean)
    if (columns.length === 0) {
        return !stubAbove && plainRole(row[stub] ?? '') === 'indicator'
    }
    if (!couldBeLabels(columns.map((column) => row[column]))) {
        return false
    }
    const last = above[above.length - 1]
    // The labels of the row above that stand over more than one cell of this row.
    const spanning = columns.flatMap((column) => {
        const owner = last.findLastIndex(
            (text, at) => text && at < column && at > stub
        )
        return owner >= 0 && (!last[column] || last[column] === last[owner])
            ? [last[owner]]
            : []
    })
    if (!row[stub] || row[stub] === stubAbove) {
        return (
            spanning.length > 0 ||
            (columns.some((column) => !isDose(row[column])) &&
                columns.every(
                    (column) =>
                        !above.some((cells) =>
                            isLabelHeader(cells[column] ?? '')
                        )
                ))
        )
    }
    return (
        (!stubAbove && isLabelHeader(row[stub])) ||
        (columns.length > 1 && spanning.some((label) => !isLabelHeader(label)))
    )
}

const continuesAbove = (
    row: string[],
    below: string[][],
    { stub, isAdjacent }: { stub: number; isAdjacent: boolean }
): boolean => {
    const own = row[stub] ?? ''
    const labels = row.slice(stub + 1).filter(Boolean)
    if (!couldBeLabels(labels) || labels.every((text) => text === own)) {
        return false
    }
    if (!own) {
        return true
    }
    if (below.every((cells) => !cells[stub] || cells[stub] === own)) {
        return (isAdjacent && !isCaption(own)) || plainRole(own) !== undefined
    }
    // Otherwise it is a title or a note, unless passing over it would change what the figures mean.
    return (
        isAdjacent &&
        (labels.some((text) => text.length < 30 && mentionsSubgroup(text)) ||
            (labels.length > 1 && labels.every(isYear)))
    )
}

/** The indexes of the header's rows, from the top. Empty rows between them, which merged cells leave, are not among them. */
export const findHeaderRows = (
    rows: string[][],
    anchor: number,
    stub: number
): number[] => {
    const found = [anchor]
    const cellsOf = () => found.map((at) => rows[at])
    const isUsed = (cells: string[]) => cells.some(Boolean)
    // A stray line of text may part the header's rows, which are then known by their empty first cell.
    const nextRow = (from: number, step: 1 | -1): number[] => {
        const next: number[] = []
        for (
            let at = from + step;
            rows[at] && next.length <= STRAY_LINES;
            at += step
        ) {
            if (isUsed(rows[at])) {
                next.push(at)
                if (
                    filled(rows[at]).some((column) => column > stub) ||
                    isCaption(rows[at][stub] ?? '')
                ) {
                    break
                }
            }
        }
        return next.filter((at, place) => place === 0 || !rows[at][stub])
    }
    while (found.length < MOST_ROWS) {
        const next = nextRow(found[found.length - 1], 1).find((at) =>
            continuesBelow(rows[at], cellsOf(), stub)
        )
        if (next === undefined) {
            break
        }
        found.push(next)
    }
    while (found.length < MOST_ROWS) {
        const next = nextRow(found[0], -1).find((at) =>
            continuesAbove(rows[at], cellsOf(), {
                stub,
                isAdjacent: at === found[0] - 1,
            })
        )
        if (next === undefined) {
            break
        }
        found.unshift(next)
    }
    return found
}
