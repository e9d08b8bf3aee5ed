import { fold } from '../../language/fold'
import { meaningOf } from '../../language/indicator-words'
import { plainRole, splitPart, withoutYear, yearIn } from './header-words'
import { PARTS, type Column, type Part } from './preview'

export interface ValueColumn {
    column: Column
    /** The indicator or area that the header names. Empty for a plain "Value". */
    subject: string
    year: number | null
    /** The columns that give its interval, standard error or sample size. */
    precision: { column: Column; part: Part }[]
}

const isSize = (part: Part) => part === 'sampleSize' || part === 'weightedSize'

const ownersOf = (
    { column, part }: ValueColumn['precision'][number],
    values: ValueColumn[],
    columns: Column[]
): ValueColumn[] => {
    const subject = splitPart(withoutYear(column.header))?.subject ?? ''
    const year = yearIn(column.header)
    if (values.length === 1 && !(subject && values[0].subject)) {
        return values
    }
    if (subject || year) {
        return values.filter(
            (value) =>
                (!subject || meaningOf(value.subject) === meaningOf(subject)) &&
                (!year || value.year === year)
        )
    }
    // A bare "SE" or "n" belongs to the value on its left. A lone "n" before or after them all is shared.
    const before = values.filter((value) => value.column.index < column.index)
    const isShared =
        isSize(part) &&
        columns.filter(({ role }) => role === part).length === 1 &&
        (before.length === 0 || before.length === values.length)
    return isShared ? values : before.slice(-1)
}

export const valueColumns = (columns: Column[]): ValueColumn[] => {
    const values = columns
        .filter(({ role }) => role === 'value')
        .map((column): ValueColumn => {
            const name = withoutYear(column.header)
            return {
                column,
                subject: plainRole(name) === 'value' || !fold(name) ? '' : name,
                year: yearIn(column.header),
                precision: [],
            }
        })
    for (const column of columns) {
        const part = PARTS.find((part) => part === column.role)
        if (part && part !== 'value') {
            ownersOf({ column, part }, values, columns).forEach((owner) =>
                owner.precision.push({ column, part })
            )
        }
    }
    return values
}
