// Takes a name apart: what its words mean, which dose or visit it counts, and for whom.
import { takeSpans, type Spans } from './spans'
import {
    anyWordOf,
    CARDINALS,
    meaningOfWord,
    ORDINALS,
    type Meaning,
} from './vocabulary'

export interface Reading extends Spans {
    words: string[]
    meanings: Set<Meaning>
    /** The numbers of doses or visits. */
    numbers: Set<number>
    trimester?: number
    /** Words outside the vocabulary, which may narrow what is counted. */
    unknown: string[]
    /** Such words where a form or a programme is usually named: in front, or in capitals. */
    labels: string[]
}

const plain = (name: string): string =>
    name
        .replace(/≤/g, '<=')
        .replace(/≥/g, '>=')
        .replace(/\p{Pd}/gu, '-')
        .replace(/(\d)[.]?[ªº°]/g, '$1a ')
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/['’`´]s\b/g, '')
        .replace(/['’`´\s]+/g, ' ')

// Several words with one meaning, and words that would mislead.
const PHRASES: [RegExp, string][] = [
    [/\b(incl\.|including|y compris|incluindo) [^)]*/g, ' '],
    [
        /\b(a?live (births? )?(and|\+|&) still\w*|vivante?s? et morts?[ -]nes)\b/g,
        'total',
    ],
    [/\bsages?[ -]femmes?/g, 'midwife'],
    [/\bnew[ -]born/g, 'newborn'],
    [/\b(pre|ante|post?)[ -](nat|part)/g, '$1$2'],
    [/\bc[ /.-]{1,2}sections?\b|\bc\/s\b|\bby cs\b/g, 'csection'],
    [/\blive-?(births?|born)/g, 'live births'],
    [
        /\bnouveaux?[ -]nee?s?\b(?! vivant)|\brecem[ -]nascid\w+\b(?! viv)/g,
        'newborn',
    ],
    [/\brecem[ -]|\bnouveaux?[ -](?=nee?s? )/g, ''],
    [/\bwith (1|one) visit/g, 'exactly 1 visit'],
    [/\bancien cas\b/g, 'revisit'],
    [/\bre-(visit|attend)/g, 're$1'],
    [/\bcheck[ -]ups?/g, 'checkup'],
    [/\b(at birth|a la naissance|ao nascer|a nascenca|birth dose)\b/g, ' '],
    [
        /\b(after|(?<!place )of|apres l|suivant l|apos o) (delivery|birth|accouchement|parto)\b/g,
        ' after ',
    ],
    [/\bno (anc|pnc)\b/g, 'without $1'],
    [/\bhep ?b?[ /+-]*hib/g, 'hib'],
    [/\b(dpt|dtp|dtc)[ /+-]*hb(?![a-z])/g, '$1'],
    [/\b[35][ -]?(in|en|em)[ -]?1\b/g, 'penta'],
    [/\bt1\b/g, '1st trimester'],
    [/\bau moins une\b/g, 'one'],
    [/\((e?s|e)\)/g, ''],
]

// "105-2.1", "MOH 711", "2020" and "1." number a form, not a dose.
const FORM_NUMBERS =
    /(?<![a-z\d])\d+(\.\d+)+[a-z]?\b|\d{3,}(-\d+\b)?[a-z]?|^ ?\d+[a-z]? ?[.):-](?!\d)/g
const WEIGHT = /\d ?(k?g|gr|gms?|gram\w*)\b/
const ORDINAL =
    /^(\d)(st|nd|rd|th|i?eres?|i?emes?|er|re|nde|me|e|as?|o|ra|da|ta)$/
const SEPARATOR = /[_:|]| -|- |(?<=[a-z]{3})-(?=[a-z]{3})/

type Token = Meaning | { number: number; isOrdinal: boolean } | 'unknown'

const numberIn = (word: string): Token | null => {
    const ordinal = ORDINALS.get(word) ?? Number(ORDINAL.exec(word)?.[1])
    const number = ordinal || (CARDINALS.get(word) ?? Number(word))
    return Number.isInteger(number) ? { number, isOrdinal: ordinal > 0 } : null
}

/** "hib1" and "1dose" are two words each. "an01a" is a code, and none. */
const pieces = (word: string): string[] => {
    if (!/\d/.test(word) || numberIn(word)) {
        return [word]
    }
    const [, before, number, after] =
        /^([a-z]*)(\d+(?:st|nd|rd|th)?)(.*)$/.exec(word) ?? []
    const meaning = meaningOfWord(before || after)
    return meaning && meaning !== 'idle' && (before || after).length > 1
        ? [before, number, after].filter(Boolean)
        : []
}

const NUMBERED = new Set<Token | undefined>([
    ...(['anc', 'pnc', 'ipt', 'bcg', 'dpt', 'antigen'] as const),
    ...(['measles', 'measlesVaccine', 'dose', 'visit'] as const),
])

const numbersIn = (tokens: Token[]): Pick<Reading, 'numbers' | 'trimester'> => {
    const numbers = new Set<number>()
    let trimester = tokens.includes('trimester') ? 0 : undefined
    tokens.forEach((token, at) => {
        if (typeof token === 'string') {
            return
        }
        const [before, after] = [tokens[at - 1], tokens[at + 1]]
        if (!trimester && [before, after].includes('trimester')) {
            // In "CPN 1 trimestre 2" the first number is the visit's.
            const isVisit =
                after === 'trimester' &&
                typeof tokens[at + 2] === 'object' &&
                NUMBERED.has(before)
            if (!isVisit) {
                trimester = token.number
                return
            }
        }
        const followsService = tokens
            .slice(0, at)
            .some((one) => NUMBERED.has(one))
        if (
            token.isOrdinal ||
            followsService ||
            (NUMBERED.has(after) && token.number < 10)
        ) {
            numbers.add(token.number)
        }
    })
    return { numbers, trimester }
}

const wordsIn = (text: string): string[] =>
    text.match(/[\p{L}\d]+/gu)?.flatMap(pieces) ?? []

const SUBJECTS = new Set<Token | null | undefined>([
    ...NUMBERED,
    ...(['caesarean', 'delivery', 'birth', 'population'] as const),
])

/** The words of the headings in front, as in "Safe motherhood - ANC 1", and those in capitals. */
const labelsIn = (cased: string): Set<string> => {
    const segments = cased.toLowerCase().split(SEPARATOR).map(wordsIn)
    const first = segments.findIndex((words) =>
        words.some((word) => SUBJECTS.has(meaningOfWord(word)))
    )
    const capitals = /[a-z]/.test(cased)
        ? cased.match(/\b[A-Z]{2,7}(?![a-z])/g)
        : /^[A-Z]{2,5}\b/.exec(cased)
    return new Set([
        ...segments.slice(0, Math.max(first, 0)).flat(),
        ...(capitals ?? []).map((word) => word.toLowerCase()),
    ])
}

// "ANCFirstVisit" is three words, but "HepB", "CPoN" and "IPTp" are one each.
const withWordsApart = (name: string): string =>
    plain(name).replace(/([a-z]{2}|[A-Z]{2})(?=[A-Z][a-z]{3})/g, '$1 ')

const withPhrases = (lower: string): string =>
    PHRASES.reduce(
        (sofar, [phrase, word]) => sofar.replace(phrase, word),
        lower.replace(/_/g, ' ')
    )

const ANY_SUBJECT = anyWordOf([
    'anc',
    'pnc',
    'ipt',
    'bcg',
    'dpt',
    'measles',
    'measlesVaccine',
    'caesarean',
    'delivery',
    'birth',
    'population',
    'expected',
    'surviving',
    'pregnant',
])

/** Most of a server's names are about something else, and need not be taken apart. */
export const hasSubject = (name: string): boolean =>
    ANY_SUBJECT.test(withPhrases(withWordsApart(name).toLowerCase()))

export const readName = (name: string): Reading => {
    const cased = withWordsApart(name)
    const lower = cased.toLowerCase()
    const text = withPhrases(lower)
    const { spans, rest } = takeSpans(text.replace(FORM_NUMBERS, ' '))
    const labelled = labelsIn(cased)
    const words = wordsIn(rest)
    const tokens = words.map(
        (word): Token => numberIn(word) ?? meaningOfWord(word) ?? 'unknown'
    )
    const meanings = new Set(
        tokens.filter(
            (token): token is Meaning =>
                typeof token === 'string' && token !== 'unknown'
        )
    )
    if (name.includes('%')) {
        meanings.add('rate')
    }
    if (WEIGHT.test(lower)) {
        meanings.add('other')
    }
    const strange = [
        ...new Set(
            words.filter(
                (word, at) => tokens[at] === 'unknown' && word.length > 1
            )
        ),
    ]
    return {
        ...spans,
        ...numbersIn(tokens.filter((token) => token !== 'idle')),
        words,
        meanings,
        unknown: strange.filter((word) => !labelled.has(word)),
        labels: strange.filter((word) => labelled.has(word)),
    }
}
