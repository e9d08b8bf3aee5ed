// What a data item counts, going by a name or code in English, French or Portuguese.
import { fold } from '../../language/fold'
import { meaningOf } from '../../language/indicator-words'
import type { PopulationId } from '../../method/dataset'
import type { StandardIndicatorId } from '../../method/ids'

export type Target = StandardIndicatorId | PopulationId

export interface NameMatch {
    target: Target
    /** How many words of the name the target does not account for. */
    extraWords: number
    /** It counts one age group, sex or strategy only. */
    isPart: boolean
}

const anyOf = (words: string): RegExp =>
    new RegExp(`\\b(${words.trim().split(/\s+/).join('|')})\\b`)

const NOT_A_COUNT = anyOf(`coverage cov couverture cobertura rates? taux taxa
    ratio proportion proporcao percent\\w* pourcentage porcentagem pct drop.?outs?
    abandono? growth croissance crescimento`)

const STOCK = anyOf(`stocks?\\w* estoque ruptures? ruptura balance solde saldo
    wast\\w+ pertes? perdues perdas? vials? flacons? frascos? discarded expired
    perimees? opened ouverts? abertos? used utilisees? usadas consum\\w+ consomm\\w+
    issued ordered quantit\\w+ quantidade diluents? diluants? syringes? seringues? kits?`)

const ANOTHER_SUBJECT =
    anyOf(`hiv vih syphilis sifilis test\\w* screen\\w* depist\\w+
    positi\\w+ ana?emi\\w+ llins? itns? milda? iron fer ferro partners? partenaires?
    deaths? deces obitos? cases? cas casos? aefi mapi campaign campagne campanha sia
    not no non nao sans sem without missed defaulters? zero home domicile domicilio
    community communaut\\w+ comunidade tba traditional refer\\w+ low faible baixo
    preterm premat\\w+ complica\\w+ still\\w* mort mortos? revisits? booster rappel tb`)

const EXPECTED =
    anyOf(`expected estimated projected projection target attendue?s?
    estimee?s? cibles? esperad[oa]s? estimad[oa]s? previst[oa]s? alvo pop\\w*`)

const UNDER_ONE =
    /\b((under|moins de?|menor(es)? de) ?(1|one|un|um) ?(y|yrs?|years?|an|ano)?|u1|0 (a |to )?11 ?(m|months|mois|meses)?)\b/g

const PART =
    /\b((under|over|above|moins de|plus de|menor(es)? de|mais de) \d+ ?(y|yrs?|years?|ans?|anos?)?|\d+( (a |to )?\d+)? ?(y|yrs?|years?|ans?|anos?|months|mois|meses)|\d\d (a |to )?\d\d|adolescent\w*|(fe)?males?|boys|girls|garcons|filles|masculino?|feminino?|fixed?|fixo|static|outreach|avancee|mobile|movel|urba\w+|rural\w*)\b/g

const IDLE_WORDS = new Set(
    `given administered administrees administradas clients client pregnant enceintes gravidas
    women children infants number total new vues vaccinees vacinadas epi pev pav mat moh rmnch
    rubella rubeole rubeola section sections within mothers unit units at`.split(
        /\s+/
    )
)

// The first that fits wins, so the narrower come first. Digits must be exactly those given.
const SERVICES: [StandardIndicatorId, string][] = [
    ['anc_1trimester', 'anc 1 trimester'],
    ['ipt2', 'ipt 2'],
    ['ipt3', 'ipt 3'],
    ['anc1', 'anc 1, anc new'],
    ['anc4', 'anc 4'],
    ['bcg', 'bcg'],
    ['penta1', 'dpt 1'],
    ['penta3', 'dpt 3'],
    ['measles1', 'measles 1, measles'],
    ['measles2', 'measles 2'],
    ['csection', 'caesarean, c section'],
    ['pnc48h', 'pnc 48 hours, pnc 2 days'],
    [
        'sba',
        'sba, skilled births provider, skilled delivery provider, skilled delivery',
    ],
    ['instlivebirths', 'facility live births, live births'],
    ['instbirths', 'facility births'],
    ['instdeliveries', 'facility delivery, total delivery'],
]

const fit = (words: string[], pattern: string): number | null => {
    const wanted = pattern.split(' ')
    const rest = words.filter((word) => !wanted.includes(word))
    return wanted.every((word) => words.includes(word)) &&
        !rest.some((word) => /^\d\d?$/.test(word))
        ? rest.filter((word) => !IDLE_WORDS.has(word) && !/^\d/.test(word))
              .length
        : null
}

// A form's own numbering, as in "105-AN01a. ANC 1st visit", is no dose.
const FORM_NUMBER = /^(\S*\d\d\S*|\d+(\.\d+)*[.)]|\d+(\.\d+)+)\s+/

const plain = (name: string): string =>
    fold(
        name
            .replace(FORM_NUMBER, '')
            .replace(/[<≤]/g, ' under ')
            .replace(/[>≥]/g, ' over ')
    )

// A child may receive a dose, but doses received with no child in sight came from the store.
const isDelivery = (text: string): boolean =>
    /\b(received|recues?|recebid[ao]s)\b/.test(text) &&
    !/child|infant|women|enfant|femme|crianca|mulher/.test(text)

export const isRuledOut = (name: string): boolean =>
    name.includes('%') ||
    isDelivery(fold(name)) ||
    [NOT_A_COUNT, STOCK, ANOTHER_SUBJECT].some((words) =>
        words.test(fold(name))
    )

const isMeant = (target: Target, text: string, words: string[]): boolean => {
    switch (target) {
        case 'measles1':
            // "Measles" alone counts cases.
            return words.includes('1') || /dose|vac|immuni/.test(text)
        case 'total':
            // "Population of women" is another population, not a wordier name.
            return (
                /\bpop/.test(text) &&
                words.every((word) => /^(population|total|\d+)$/.test(word))
            )
        default:
            return true
    }
}

const populationPatterns = (isUnderOne: boolean): [PopulationId, string][] =>
    isUnderOne
        ? [['under1', 'population']]
        : [
              ['liveBirths', 'population live births, population births'],
              ['total', 'population'],
          ]

const matchWhole = (name: string): NameMatch | null => {
    const text = plain(name)
    const anyAge = text.replace(UNDER_ONE, ' ')
    const whole = anyAge.replace(PART, ' ')
    const words = meaningOf(
        whole.replace(new RegExp(EXPECTED, 'g'), 'population')
    ).split(' ')
    const patterns = EXPECTED.test(text)
        ? populationPatterns(anyAge !== text)
        : SERVICES
    for (const [target, alternatives] of patterns) {
        for (const pattern of alternatives.split(', ')) {
            const extraWords = fit(words, pattern)
            if (extraWords !== null && isMeant(target, text, words)) {
                const isDueAge =
                    target === 'measles2' && /\b1[258] (a |to )?23\b/.test(text)
                return {
                    target,
                    extraWords,
                    isPart: whole !== anyAge && !isDueAge,
                }
            }
        }
    }
    return null
}

// As in "SRMNI - CPN1".
const PROGRAMME = /^[A-Z]{2,6}\s*[-_:]\s*/

export const matchName = (name: string): NameMatch | null => {
    const [whole, rest] = [name, name.replace(PROGRAMME, '')].map(matchWhole)
    return rest?.target === whole?.target ? rest : whole
}
