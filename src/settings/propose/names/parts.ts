// Whom an item or a category option counts, where that is not everyone: an age, a sex or a strategy.
import type { Reading } from './read-name'
import type { Span, Spans } from './spans'
import type { Meaning } from './vocabulary'

export interface Part extends Spans {
    sex?: Meaning
    strategy?: Meaning
    /** Such as adolescents or refugees, who may also be in any other part. */
    group?: Meaning
}

/** "Fixed and outreach" is no part. */
const onlyOne = ({ meanings }: Reading, among: Meaning[]) => {
    const found = among.filter((meaning) => meanings.has(meaning))
    return found.length === 1 ? found[0] : undefined
}

export const partIn = (reading: Reading): Part => ({
    age: reading.age,
    weeks: reading.weeks,
    sex: onlyOne(reading, ['male', 'female']),
    strategy: onlyOne(reading, ['fixed', 'outreach', 'mobile']),
    group: onlyOne(reading, ['group']),
})

export const isWhole = (part: Part): boolean =>
    Object.values(part).every((value) => value === undefined)

// "0-12 months" is a common way to write the first year.
export const isInfancy = ({ low, high }: Span): boolean =>
    low < 12 && high <= 13

const spansApart = (a?: Span, b?: Span): boolean =>
    Boolean(a && b && (a.high <= b.low || b.high <= a.low))

const differ = (a?: Meaning, b?: Meaning): boolean => Boolean(a && b && a !== b)

/** Nobody can be in both, so the two may be added up. */
export const areApart = (a: Part, b: Part): boolean =>
    spansApart(a.age, b.age) ||
    spansApart(a.weeks, b.weeks) ||
    differ(a.sex, b.sex) ||
    differ(a.strategy, b.strategy)

// Mothers' ages in months, and weeks of pregnancy. "<20" and ">20" leave a step between them that nobody means.
const AGES = { low: 15 * 12, high: 45 * 12, step: 12 }
const WEEKS = { low: 4, high: 40, step: 1 }

const reaches = (spans: Span[], { low, high, step }: typeof AGES): boolean =>
    spans.length === 0 ||
    [...spans]
        .sort((a, b) => a.low - b.low)
        .reduce(
            (end, span) =>
                span.low <= end + step ? Math.max(end, span.high) : end,
            low
        ) >= high

/** Whether parts leave nobody out, as far as their names show. */
export const coversAll = (parts: Part[]): boolean => {
    const all = <Kind extends keyof Part>(kind: Kind) =>
        parts.flatMap((part) => part[kind] ?? []) as NonNullable<Part[Kind]>[]
    const [sexes, strategies] = [new Set(all('sex')), new Set(all('strategy'))]
    return (
        parts.length > 1 &&
        all('group').length === 0 &&
        sexes.size !== 1 &&
        (strategies.size === 0 ||
            (strategies.size > 1 && strategies.has('fixed'))) &&
        reaches(all('age'), AGES) &&
        reaches(all('weeks'), WEEKS)
    )
}
