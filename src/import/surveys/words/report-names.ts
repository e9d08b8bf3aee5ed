// Indicators as reports word them: under a stack of headers, with footnote marks, and with who was counted.
// Every word must still be accounted for, so "DPT 1 › Card" and "Urban › ANC1" match nothing.
import { fold } from '../../../language/fold'
import {
    MEASURE_BY_MEANING,
    meaningOf,
} from '../../../language/indicator-words'
import { kindOf } from '../../../language/measures'
import {
    groupOfStage,
    INDICATOR_STAGES,
    isStandardIndicator,
} from '../../../method/ids'
import { remembering } from '../../remembering'
import { STEP } from '../header-words'
import { mentionsSubgroup, withoutEither } from './subgroups'

const wordsOf = (text: string): string[] =>
    meaningOf(text).split(' ').filter(Boolean)

// What may be said beside a name without changing what it measures.
const ANY = `total ensemble overall value valeur valor estimate estimates estimation estimations estimativa estimativas median
    survey enquete lenquete inquerito dhs mics eds ids results resultats resultados indicator indicators indicateurs indicadores`
const CHILD = `children infants age ageds agees months mois meses idade surviving at time before according to source wuenic
    crude nimporte quel moment avant lenquete selon vaccines vaccinees vacinadas qualquer momento antes segundo acordo
    information informacao recue recues have had were ont ete`
const MOTHER = `women pregnant mothers meres maes enceintes gravidas age ageds agees idade live births last recent most
    were was had have made to ont ete eu effectue fait fizeram tiveram teve foram foi um provider dispenses dispense dont sest
    est deroule deroulee survenues ocorridos ocorreu realizados numa person providing suivies vues atendidas staff`
const DPT =
    'or ou diphtheria tetanus toxoid pertussis diphterie tetanos coqueluche'
const MORE_BY_MEASURE: Record<string, string> = {
    csection: 'delivery',
    sba: 'delivery',
    instdeliveries: 'place',
    'size.children': CHILD,
    'size.olderChildren': CHILD,
    'size.women': MOTHER,
    'rate.neonatalMortality': 'nn nmr nnmr quotient',
    'rate.postNeonatalMortality': 'pnn quotient',
    'rate.infantMortality': 'imr quotient',
    penta1: DPT,
    penta3: DPT,
    'un.totalPopulation': 'by sex sexe sexo',
    'un.liveBirths': 'by sex sexe sexo number',
}

const MORE_NAMES: Record<string, string> = {
    anc1: 'once skilled provider, fois skilled provider, 1 vez skilled provider, anc once, anc 1 fois',
    anc4: 'anc 4 plus, anc 4 plus number, anc 4 plus times, anc 4 plus grossesse, anc 4 plus gravidez',
    anc_1trimester: 'anc check up 1 trimester',
    instdeliveries: 'instdelivery',
    pnc48h: 'women pnc check first 2 days after, women pnc examen 2 jours apres, women pnc examen first 2 jours apres',
    measles1:
        'measles rubeole, measles rubeole 1, measles rubeola, measles rubeola 1',
    measles2: 'measles rubeole 2, measles rubeola 2',
    'size.olderChildren': 'number children 24 35',
    'size.women': 'number births, number mothers',
}

export const isVaccine = (id: string): boolean =>
    id === 'bcg' ||
    (isStandardIndicator(id) && groupOfStage(INDICATOR_STAGES[id]) === 'child')

interface Candidate {
    measure: string
    words: string[]
    harmless: Set<string>
}

const harmlessBeside = (measure: string): string => {
    if (kindOf(measure) !== 'coverage') {
        return ''
    }
    return isVaccine(measure) || !isStandardIndicator(measure) ? CHILD : MOTHER
}

const candidate = (measure: string, name: string): Candidate => ({
    measure,
    words: wordsOf(name),
    harmless: new Set(
        wordsOf(
            `${ANY} ${harmlessBeside(measure)} ${MORE_BY_MEASURE[measure] ?? ''}`
        )
    ),
})

const OF_ANY_VACCINE = candidate('bcg', '').harmless

const CANDIDATES = [
    ...[...MEASURE_BY_MEANING].map(([name, measure]) =>
        candidate(measure, name)
    ),
    ...Object.entries(MORE_NAMES).flatMap(([measure, names]) =>
        names.split(', ').map((name) => candidate(measure, name))
    ),
].filter(({ measure }) => measure !== 'size.all')

// A digit stuck to the name of a vaccine is a dose. Stuck to another long word, it points to a footnote.
const FOOTNOTES =
    /[¹²³⁴-⁹⁰]+|\[(\d+|[A-Za-z])\]|(?<=\p{L}{5})(?<!measles|rubella|rougeole|rub[eé]ol[ea]|sarampo|penta|valente?|polio|virus|coccal|pneumo|dtcoq|natale?|visite?s?|doses?)\d\d?(,\d\d?)*(?=$|[ :])|(?<=\bBCG)\d$|(?<=› [1-3])\d(,\d)+$/giu
const PERIODS =
    /\b((in|during|dans|au cours|nos) (the |les |des )?)?(last |ultimos )?(\d+|two|three|five|ten|deux|trois|cinq|dois|tres|cinco) (dernieres )?(years|annees|ans|anos)( (preceding|before) the survey| (precedant|ayant precede|avant) lenquete| (anteriores ao|antes do) inquerito)?\b/g
const ASIDES =
    /\b((during|pendant|durante) (the |la |a )?(pregnancy|grossesse|gravidez)|(per|pour|por) 1 ?000 (people|personnes|pessoas)|1q0|among (1|one) year olds|by the nationally recommended age)\b|^r (?=\w)/g
const OLDER = /\b24 (a |to )?35\b/
const OTHER_AGES =
    /\b(?!15 (a |to )?49|12 (a |to )?23)\d+ (a |to )?\d\d (years|ans|anos|months|mois|meses)\b|adolescent/
const TOPIC =
    /^((maternal|child|newborn|reproductive|health|and|care|services?|immuni[sz]ations?|vaccinations?|vaccines?|antigens?|coverage|sante|maternelle|infantile|vaccins|saude|materna|infantil|vacinas|vacinacao|population|fertility|mortality) ?)+$/

/** UNICEF follows a name with its definition, which is dropped unless it narrows who is counted. */
const withoutDefinition = (name: string): string => {
    const [short, definition = ''] = name.split(
        / - (?=percentage|pourcentage)/i
    )
    return mentionsSubgroup(definition) || OTHER_AGES.test(fold(definition))
        ? name
        : short
}

const plainWords = remembering((name): string[] => {
    const text = withoutDefinition(name)
        .replace(FOOTNOTES, ' ')
        .replace(/[<≤]/g, ' under ')
        .replace(/4 ?(\+|or more|ou plus|ou mais)/gi, '4 plus ')
    return wordsOf(
        withoutEither(text)
            .replace(
                /\b(15 (a |to )?49|24 (a |to )?35) (years|ans|anos)\b/g,
                '$1'
            )
            .replace(ASIDES, ' ')
            .replace(PERIODS, (period) =>
                /^\S+ \S+$/.test(period) ? period : ' '
            )
    )
})

const fitting = (words: string[], own: Candidate[]): string | null => {
    const fits = [...own, ...CANDIDATES].filter(
        (one) =>
            one.words.length > 0 &&
            one.words.every((word) => words.includes(word)) &&
            words.every(
                (word) => one.words.includes(word) || one.harmless.has(word)
            )
    )
    const measures = new Set(
        fits.map(({ measure }) =>
            /^inst(live)?births$/.test(measure) ? 'instdeliveries' : measure
        )
    )
    // "Number of births" is a survey's own count, and "Total number of births" the country's.
    if (measures.has('size.women') && measures.has('un.liveBirths')) {
        return words.includes('total') ? 'un.liveBirths' : 'size.women'
    }
    return measures.size === 1 ? [...measures][0] : null
}

/** The measure that a report's wording stands for. `own` are the indicators that the user named. */
export const measureInReport = (
    name: string,
    own: { id: string; name: string | null }[]
): string | null => {
    const candidates = own.map((one) => candidate(one.id, one.name ?? ''))
    const steps = name.split(STEP)
    const withoutTopics = steps
        .filter(
            (step, at) => at === steps.length - 1 || !TOPIC.test(fold(step))
        )
        .join(' ')
    const words = plainWords(name)
    const measure =
        fitting(words, candidates) ??
        fitting(plainWords(withoutTopics), candidates)
    // Only the second dose against measles is asked of older children.
    const isOlderDose =
        OLDER.test(fold(name)) &&
        fitting(
            words.filter((word) => word !== '24' && word !== '35'),
            []
        ) === 'measles2'
    return measure ?? (isOlderDose ? 'measles2' : null)
}

/** Whether a header only says that it holds the figure, as "Children age 12-23 months › Either source" does. */
export const saysNothingMore = (header: string): boolean =>
    plainWords(header).every((word) => OF_ANY_VACCINE.has(word))

/** The age of the older children, if a header names them. */
export const olderChildrenIn = (header: string): string =>
    /24 ?(-|–|à|a|to) ?35( months| mois| meses)?/.exec(header)?.[0] ?? ''

/** Corrects the readings for which the set of words alone misleads. */
export const checkedMeasure = (
    name: string,
    measure: string
): string | null => {
    const folded = fold(name)
    // Under "Visits", a bare 1 or 4 is exactly so many, and not at least so many.
    if (/(visit|consult)\w*[^›]* › \d$/i.test(name)) {
        return null
    }
    if (
        measure === 'un.liveBirths' &&
        /\b(rate|taux|taxa|1 ?000)\b/.test(folded)
    ) {
        return 'un.crudeBirthRate'
    }
    const isPartOfCount =
        (measure === 'un.liveBirths' || measure === 'un.totalPopulation') &&
        /%|\b(15\D+49|12\D+23)\b/.test(name)
    return isPartOfCount ? null : measure
}
