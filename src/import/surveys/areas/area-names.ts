import { distance } from 'fastest-levenshtein'
import { fold } from '../../../language/fold'

const KINDS = Object.entries({
    subcounty: 'sub ?county',
    county: 'county|comte|condado',
    district: '(health )?district( sanitaire)?|distrito|ds',
    region: 'region( sanitaire)?|regiao',
    province: 'province|provincia',
    state: 'state|etat|estado',
    department: 'department|departement|departamento',
    city: 'city|ville|cidade',
    municipality: 'municipality|municipio|commune',
    other: 'zone de sante|governorate|prefecture|woreda|lga',
}).map(
    ([kind, words]) =>
        [kind, new RegExp(`\\b(?:${words})\\b(?: d[eoua]s?\\b)?`, 'g')] as const
)

export interface AreaName {
    folded: string
    /** Without spaces, and without words such as County. */
    core: string
    /** The words of the core. */
    words: string[]
    /** Which of those words it had. */
    kinds: string[]
}

export const parseAreaName = (name: string): AreaName => {
    // Some countries put a code before each name, as in "ab Abia State".
    let rest = fold(name.replace(/^[a-z]{2} (?=\p{Lu})/u, ''))
    const kinds: string[] = []
    for (const [kind, pattern] of KINDS) {
        const without = rest.replace(pattern, ' ').trim()
        if (without && without !== rest) {
            kinds.push(kind)
            rest = without
        }
    }
    const words = rest.split(/ +/)
    return { folded: fold(name), core: words.join(''), words, kinds }
}

/** "Lake" fits "Lake District", but "Lake City" does not. */
export const kindsAgree = (a: AreaName, b: AreaName): boolean =>
    a.kinds.length === 0 ||
    b.kinds.length === 0 ||
    a.kinds.some((kind) => b.kinds.includes(kind))

const numbersIn = ({ words }: AreaName): string =>
    words.filter((word) => /\d|^[ivx]+$/.test(word)).join()

const startsWith = (long: AreaName, short: AreaName): boolean =>
    short.words.every((word, at) => long.words[at] === word)

/** Worth suggesting, but never enough to match on. */
export const resembles = (a: AreaName, b: AreaName): boolean => {
    const slips = Math.min(2, Math.floor(a.core.length / 4))
    return (
        (startsWith(a, b) ||
            startsWith(b, a) ||
            (Math.abs(a.core.length - b.core.length) <= slips &&
                distance(a.core, b.core) <= slips)) &&
        numbersIn(a) === numbersIn(b)
    )
}

export const isNational = (name: string): boolean =>
    /^(national|nationale|nacional|national (total|level|average)|total national|(niveau national)|nivel nacional|whole country|country|pays|pais|ensemble du pays)$/.test(
        fold(name)
    )

/** The sum of whatever the table covers, which is usually the country. */
export const isTotal = (name: string): boolean =>
    /^(total|total 15 49|grand total|all|overall|ensemble)$/.test(fold(name))

export const isNotAPlace = (name: string): boolean =>
    /^(urban|urbain|urbano|urbana|rural|male|female|lowest|second|middle|fourth|highest|other|autre|outro)$/.test(
        fold(name)
    )
