// Ages and times in a name, such as "<1 yr", "15 à 19 ans" and "within 48 hours".
import { CARDINALS } from './vocabulary'

/** From `low` up to, but not including, `high`. */
export interface Span {
    low: number
    high: number
}

export interface Spans {
    /** In months. */
    age?: Span
    /** Of pregnancy, or since birth. */
    weeks?: Span
    hours?: Span
}

const UNITS: [words: string, kind: keyof Spans, size: number][] = [
    ['years?|yrs?|y|anos?|ans?', 'age', 12],
    ['months?|mnths?|mths?|mois|meses|mes|mos?|m', 'age', 1],
    ['weeks?|wks?|semaines?|semanas?|sem|sa|w', 'weeks', 1],
    ['days?|jours?|dias?|d|j', 'hours', 24],
    ['hours?|hrs?|heures?|horas?|h', 'hours', 1],
]

const UNIT = `(${UNITS.map(([words]) => words).join('|')})\\b`
const SAME_UNIT = UNIT.replace('(', '(?:')
const NUMBER = '(\\d{1,2})(?!\\d)(?:th|[ie]?eme|e\\b|a\\b)?'
const START = '(?<![\\w.])'
const UNDER =
    '(?:<|\\b(?:under|below|less than|before|moins d[e ]|avant(?: la)?|inferieure? a|menor(?:es)?(?: de)?|menos de|antes d[ea]s?|u(?=\\d)))'
const UP_TO = '(?:<=|\\b(?:within|up to|dans les|ate(?: as?)?))'
const OVER =
    '(?:>=?|\\b(?:over|above|more than|after|plus d[e ]|apres|superieure? a|ma[iy]or(?:es)?(?: de)?|mais de))'
const OR_MORE =
    '(?:\\+|(?:and|or|et|ou|e|y|&) (?:above|over|older|more|later|plus|mais|mas|\\+))'

type Limits = (a: number, b: number) => [low: number, high: number]

// Each captures a number, perhaps a second, and perhaps a unit.
const FORMS = (
    [
        // In "Measles 2 - 18 months" and "CPN 1 à 16 semaines" the first number is a dose.
        [
            `${START}(?![1-4] (?:-|a) \\d\\d)${NUMBER} ?(?:${SAME_UNIT})? ?(?:-|\\b(?:a|to|et|e|or|ou)\\b) ?<?${NUMBER} ?(?:${UNIT})?`,
            // "0-1 years" is the first year.
            (a, b) => [a, a === 0 && b === 1 ? 1 : b + 1],
        ],
        [`${UP_TO} ?${NUMBER}() ?${UNIT}`, (a) => [0, a + 1]],
        [`${UNDER} ?${NUMBER}() ?(?:${UNIT})?`, (a) => [0, a]],
        [`${OVER} ?${NUMBER}() ?(?:${UNIT})?`, (a) => [a, Infinity]],
        [`${START}${NUMBER}() ?${UNIT} ?${OR_MORE}`, (a) => [a, Infinity]],
        [`${START}${NUMBER}() ?${OR_MORE} ?(?:${UNIT})?`, (a) => [a, Infinity]],
        // "Penta 3 M" is for boys, so a lone letter must touch its number.
        [`${START}${NUMBER}()(?: (?!\\w\\b))?${UNIT}`, (a) => [a, a + 1]],
    ] satisfies [string, Limits][]
).map(([pattern, limits]) => [new RegExp(pattern, 'g'), limits] as const)

const UNIT_PATTERNS = UNITS.map(
    ([words, ...rest]) => [new RegExp(`^(${words})$`), ...rest] as const
)

const SPELLED = new RegExp(
    `\\b(un|um|${[...CARDINALS.keys()].join('|')}) (?=${SAME_UNIT})`,
    'g'
)

// As in "week 0-12" and "day 1 or 2".
const UNIT_FIRST =
    /\b(week|day|semaine|jour) (\d\d? ?(?:-|to|or|a|ou) ?\d\d?)\b/g

/** Without a unit, "0-11" is in months, "15-19" and "<5" in years, and "4+" or "1-3" is no age at all. */
const impliedUnit = (first: number, second: number, low: number) => {
    if (second) {
        const isAge = first < second && (first === 0 || first >= 9)
        return isAge && ([11, 23, 59].includes(second) ? 'm' : 'y')
    }
    return (low === 0 ? first !== 4 : first === 1 || first >= 10) && 'y'
}

/** `text` is in lower case, without accents. What is left of it comes back too. */
export const takeSpans = (text: string): { spans: Spans; rest: string } => {
    const spans: Spans = {}
    let rest = text
        .replace(/\b(\d) ?1[/⁄]2\b/g, '$1')
        .replace(SPELLED, (_, word: string) => `${CARDINALS.get(word) ?? 1} `)
        .replace(/\b(under|below) one\b/g, '$1 1')
        .replace(UNIT_FIRST, '$2 $1')
    for (const [form, limits] of /\d/.test(rest) ? FORMS : []) {
        rest = rest.replace(form, (whole, ...groups: string[]) => {
            const [a, b] = groups.slice(0, 2).map(Number)
            const [low, high] = limits(a, b)
            const unit = groups[2] ?? impliedUnit(a, b, low)
            const found = UNIT_PATTERNS.find(([words]) => words.test(unit))
            if (!found || high <= low) {
                return whole
            }
            const [, kind, size] = found
            spans[kind] = { low: low * size, high: high * size }
            return ' , '
        })
    }
    return { spans, rest }
}
