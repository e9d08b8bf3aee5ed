// The labels over each column of a header, and the signs that they were not written over the first of their columns.
import { fold } from '../../../language/fold'
import { STEP } from '../header-words'
import { isDose } from './cells'

export interface Label {
    text: string
    /** The first column that it stands over. */
    from: number
    isInferred?: boolean
}

export type Grid = (Label | undefined)[][]

/** What is written in a column, from one row of the header down. */
export const textFrom = (grid: Grid, row: number, column: number): string =>
    [...new Set(grid.slice(row).map((labels) => labels[column]?.text))]
        .filter(Boolean)
        .join(STEP)

/** A label written over the middle of its columns leaves the first of them bare, and takes the first of the next label's. */
const hasLabelOffItsStart = (grid: Grid, stub: number): boolean =>
    grid.slice(0, -1).some((labels, row) => {
        const leaves = labels.map((_, column) =>
            fold(textFrom(grid, row + 1, column))
        )
        const isBare = (column: number) =>
            column > stub &&
            grid.slice(0, row + 1).every((above) => !above[column])
        return labels.some(
            (label, column) =>
                label?.isInferred &&
                leaves.some(
                    (leaf, other) =>
                        other < label.from &&
                        isBare(other) &&
                        leaf === leaves[column]
                )
        )
    })

/** Doses count up under one label, and start again under the next. */
const cutsThroughDoses = (grid: Grid): boolean =>
    grid.slice(1).some((labels, row) => {
        const doses = labels.flatMap((label, column) =>
            label?.from === column && isDose(label.text)
                ? [{ dose: Number(label.text), group: grid[row][column] }]
                : []
        )
        return doses.slice(1).some(({ dose, group }, at) => {
            const before = doses[at]
            return group?.text === before.group?.text
                ? group?.isInferred && dose < before.dose
                : group?.isInferred === undefined &&
                      dose > 1 &&
                      dose === before.dose + 1
        })
    })

/** A dose that stands under nothing has lost its vaccine to the columns beside it. */
const hasBareDose = (grid: Grid): boolean =>
    grid.slice(1).some((labels, row) => {
        const isBare = labels.flatMap((label, column) =>
            label && isDose(label.text)
                ? [grid.slice(0, row + 1).every((above) => !above[column])]
                : []
        )
        return isBare.includes(true) && isBare.includes(false)
    })

export const hasMisplacedLabel = (grid: Grid, stub: number): boolean =>
    hasLabelOffItsStart(grid, stub) ||
    cutsThroughDoses(grid) ||
    hasBareDose(grid)
