import { meaningOf } from '../../../language/indicator-words'
import { sameContent } from '../../../settings/decision'
import { isTotal } from '../areas/area-names'
import { splitCategory } from '../areas/file-areas'
import {
    plainRole,
    splitPart,
    STEP,
    withoutYear,
    yearIn,
} from '../header-words'
import type { MeasureOf } from '../layout/stack-headers'
import { PARTS, type Column, type Part } from '../preview'
import { olderChildrenIn, saysNothingMore } from '../words/report-names'
import type { Vocabulary } from './guess'

export interface ValueColumn {
    column: Column
    /** The indicator or area that the header names. Empty for a plain "Value". */
    subject: string
    /** The area, where the header names one beside the indicator. */
    place?: string
    year: number | null
    /** The columns that give its interval, standard error or sample size. */
    precision: { column: Column; part: Part }[]
}

/** What a header names, without its year and labels such as "Value" or "Either source". */
export const subjectOf = (header: string): string => {
    const steps = withoutYear(header)
        .split(STEP)
        .filter((step) => plainRole(step) !== 'value')
    const isPlain =
        !isTotal(steps.join()) &&
        steps.every((step) =>
            saysNothingMore(step.replace(olderChildrenIn(step), ''))
        )
    return isPlain ? '' : steps.join(STEP)
}

/** The part that a header gives, and of what. Under an indicator, "Number of women" is its sample size. */
export const partOfHeader = (header: string): ReturnType<typeof splitPart> => {
    const steps = withoutYear(header).split(STEP)
    const isCount =
        steps.length > 1 &&
        /^(children|births) number$|^number women$/.test(
            meaningOf(steps[steps.length - 1])
        )
    return isCount
        ? { part: 'weightedSize', subject: steps.slice(0, -1).join(STEP) }
        : splitPart(steps.join(STEP))
}

/** Takes the area out of a header such as "BCG › Region : Lakeside". */
export const withPlace = (
    value: ValueColumn,
    { isPlace, measureOf }: Vocabulary
): ValueColumn => {
    const steps = value.subject.split(STEP)
    const places = steps.filter((step) => {
        const { name, kind } = splitCategory(step)
        return (kind === null || kind === 'places') && isPlace(name)
    })
    const subject = steps.filter((step) => !places.includes(step)).join(STEP)
    return places.length === 1 && measureOf(subject)
        ? { ...value, subject, place: splitCategory(places[0]).name }
        : value
}

const WITH_INTERVAL = /[([](95 ?% ?(CI|IC)|(CI|IC)( [aà])?( ?95 ?%?)?)[)\]]/i

const isSize = (part: Part) => part === 'sampleSize' || part === 'weightedSize'

const ownersOf = (
    { column, part }: ValueColumn['precision'][number],
    { values, columns }: { values: ValueColumn[]; columns: Column[] },
    measureOf: MeasureOf
): ValueColumn[] => {
    const scopeOf = ({ header }: Column) => ({
        subject: subjectOf(partOfHeader(header)?.subject ?? ''),
        year: yearIn(header),
        older: olderChildrenIn(header),
    })
    const identity = (name: string) => measureOf(name) ?? meaningOf(name)
    const { subject, year, older } = scopeOf(column)
    const named = values.filter(
        (value) =>
            (!subject ||
                (values.length === 1 && !value.subject) ||
                identity(value.subject) === identity(subject)) &&
            (!year ||
                (values.length === 1 && !value.year) ||
                value.year === year) &&
            (!older || olderChildrenIn(value.column.header))
    )
    if (named.length <= 1) {
        return named
    }
    const alike = columns.filter(
        (other) =>
            other.role === part &&
            sameContent(scopeOf(other), { subject, year, older })
    )
    // Where the first of several comes before every value, they may all belong to the value on their right.
    if (alike.length > 1 && alike[0].index < named[0].column.index) {
        return []
    }
    // A bare "SE" or "n" belongs to the value on its left. A lone "n" before or after them all is shared.
    const before = named.filter((value) => value.column.index < column.index)
    const isShared =
        isSize(part) &&
        alike.length === 1 &&
        (before.length === 0 || before.length === named.length)
    return isShared ? named : before.slice(-1)
}

export const valueColumns = (
    columns: Column[],
    measureOf: MeasureOf
): ValueColumn[] => {
    const values = columns
        .filter(({ role }) => role === 'value')
        .map((column): ValueColumn => ({
            column,
            subject: subjectOf(column.header.replace(WITH_INTERVAL, '')),
            year: yearIn(column.header),
            precision: [],
        }))
    for (const column of columns) {
        const part = PARTS.find((part) => part === column.role)
        if (part && part !== 'value') {
            ownersOf({ column, part }, { values, columns }, measureOf).forEach(
                (owner) => owner.precision.push({ column, part })
            )
        }
    }
    return values
}
