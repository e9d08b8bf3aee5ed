// Percentages or proportions, per 1,000 or proportions: a column must keep to one of them.
import { cellText } from '../../../language/cell-text'
import { i18n } from '../../../language/i18n'
import { isMainAnchor } from '../../../method/ids'
import { saysPercent } from '../header-words'
import type { Column } from '../preview'
import type { Findings } from '../problems'
import type { ValuedFigure } from './figures'

// These can truly be under 1% across a whole column.
const OFTEN_LOW = ['csection', 'ipt2', 'ipt3']
const LOW_PERCENT = 10

const byColumn = (figures: ValuedFigure[]): [Column, ValuedFigure[]][] =>
    [...new Set(figures.map(({ reading }) => reading.column))].map((column) => [
        column,
        figures.filter(({ reading }) => reading.column === column),
    ])

const rowsOf = (figures: ValuedFigure[]) =>
    figures.map(({ reading }) => reading.row)

/** Blames the fewer, and quotes one of the others. */
const describeMixture = (small: ValuedFigure[], large: ValuedFigure[]) => {
    const [odd, usual] =
        small.length <= large.length ? [small, large] : [large, small]
    return {
        rows: rowsOf(odd),
        values: {
            column: odd[0].reading.column.header,
            odd: cellText(odd[0].reading.cell),
            usual: cellText(usual[0].reading.cell),
            row: usual[0].reading.row,
        },
    }
}

const isPercentage = ({ reading }: ValuedFigure) =>
    reading.percent || reading.value > 1

/** The columns that give coverage as proportions. */
export const proportionColumns = (
    figures: ValuedFigure[],
    { errors, notes }: Findings
): Set<Column> => {
    const proportions = new Set<Column>()
    // Beside 3.2 and 6.5, a 0.9 is plainly a percentage.
    const low = new Set(
        figures
            .filter((f) => isPercentage(f) && f.reading.value <= LOW_PERCENT)
            .map(({ measure }) => measure)
            .filter((id) => !isMainAnchor(id))
    )
    for (const [column, all] of byColumn(figures)) {
        const large = all.filter(isPercentage)
        const small = all.filter((f) => !isPercentage(f) && f.reading.value > 0)
        const doubtful = small.filter(({ measure }) => !low.has(measure))
        if (large.length > 0 && doubtful.length > 0) {
            const { rows, values } = describeMixture(doubtful, large)
            errors.add(
                i18n.t(
                    'The column "{{column}}" mixes percentages and proportions, with {{odd}} here and {{usual}} in row {{row}}. Use one scale, and write % after any value that is truly 1% or less.',
                    values
                ),
                rows
            )
        } else if (large.length === 0 && small.length > 0) {
            const values = { column: column.header }
            proportions.add(column)
            if (
                small.every(({ measure }) => OFTEN_LOW.includes(measure)) &&
                (saysPercent(column.header) || figures.some(isPercentage))
            ) {
                errors.add(
                    i18n.t(
                        'The column "{{column}}" could hold proportions or very low percentages. Write them as percentages, with % after each.',
                        values
                    ),
                    rowsOf(small)
                )
            } else {
                notes.add(
                    i18n.t(
                        'The column "{{column}}" is read as proportions, so 0.9 means 90%.',
                        values
                    )
                )
            }
        }
    }
    return proportions
}

/** Reports the columns that give some rates per 1,000 and others as proportions. */
export const checkRateColumns = (
    figures: ValuedFigure[],
    { errors }: Findings
): void => {
    const unmarked = figures.filter(
        ({ reading }) => !reading.percent && !saysPercent(reading.label)
    )
    for (const [, all] of byColumn(unmarked)) {
        const large = all.filter(({ reading }) => reading.value >= 1)
        const small = all.filter(
            ({ reading }) => reading.value > 0 && reading.value < 1
        )
        if (large.length > 0 && small.length > 0) {
            const { rows, values } = describeMixture(small, large)
            errors.add(
                i18n.t(
                    'The column "{{column}}" mixes rates per 1,000 and proportions, with {{odd}} here and {{usual}} in row {{row}}. Use one scale.',
                    values
                ),
                rows
            )
        }
    }
}

/** Takes off what binary fractions add: 0.878 × 100 is 87.8. */
export const tidyNumber = (value: number): number =>
    Number(value.toPrecision(12))
