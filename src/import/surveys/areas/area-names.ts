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

const OFFICES =
    /\b(mohs?|mohcc|misau|minsante|ministry of health|ministere de la sante( publique)?|ministerio da saude|[dprc]h[om]t?|dhmt|dps|drs|sdsmas|(district |regional |provincial )?health office)\b/g

/** Of a folded name. Hierarchies often name an area after its health office, as "Lakeside-DHO". */
export const withoutOffice = (folded: string): string =>
    fold(folded.replace(OFFICES, ' ')) || folded

export interface AreaName {
    folded: string
    /** Without spaces, and without words such as County. */
    core: string
    /** The core without its office, and without a number such as that of "01 Lakeside". */
    bare: string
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
    const bare = withoutOffice(words.join(' '))
        .replace(/^\d+ (?=\p{L})/u, '')
        .replaceAll(' ', '')
    return { folded: fold(name), core: words.join(''), bare, words, kinds }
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
