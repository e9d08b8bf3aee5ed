// Words for a part of the population, or of the evidence. Its figure must never pass for that of the whole.
import { fold } from '../../../language/fold'

const anyOf = (words: string): string =>
    words
        .trim()
        .split(/\s*,\s*/)
        .join('|')
const exactly = (words: string) => new RegExp(`^(${anyOf(words)})$`)
const somewhere = (words: string) => new RegExp(`\\b(${anyOf(words)})\\b`, 'g')

const FEMALE = 'females?, women, feminin, femmes?, feminino, mulheres'
const PEOPLE = `urban[oa]?s?, urbaine?s?, rurale?s?, rurais, males?, females?, masculino?, feminino?, boys, girls, garcons,
    filles, meninos, meninas, poorest, poorer, richer, richest, (le )?plus (pauvre|riche)s?, mais (pobre|rico)s?, q[1-5]`
const RANKS = `lowest, second, middle, fourth, highest, (le )?plus (bas|eleve), quatrieme, mais (baixo|elevado|alto), other,
    autres?, outros?, men, women, hommes?, femmes?, homens, mulheres`
const SCHOOLING =
    'no education, primary, secondary, higher, primaire, secondaire, primario, secundario'
const EVIDENCE = `cards?, carte, carnet, cartao, records?, recall, history, mothers? report, declaration, declaracao, valid,
    (by|before|avant|antes) (\\w+ ){0,3}(12|24|age|idade), appropriate age, age approprie, idade apropriada, 24 (a |to )?35,
    public, private, prive, privado, targets?, objectifs?, cibles?, metas?, drop ?outs?, abandono?, admin, administrati\\w+,
    official, officiel\\w*, oficial, hmis, dhis ?2, routine, numerator, numerateur, numerador`

const EITHER =
    somewhere(`either( source)?, (any|both|all) sources?, crude coverage, couverture brute, cobertura bruta,
    (card|carte|carnet|cartao)( de vaccination)? ((or|and|plus|ou|et|e) )?(mothers report|recall|history|histoire|(la )?declaration( de la mere)?|historia|declaracao( da mae)?),
    (lune ou lautre|nimporte quelle)( des)?( deux)?( sources?)?, (les )?deux sources, qualquer( das)?( fontes?)?(?! momento| prof| prest), ambas( as)? fontes,
    both sexes, (les )?deux sexes, ambos( os)? sexos`)

const WHOLE =
    exactly(`, t, total, totale, totaux, all, all (ages|areas), overall, both, ensemble, tous, todos, national,
    not applicable, estimates?, estimations?, estimativas?, medium( variant)?, median, mediane, mediana, moyenne, media,
    un igme estimate, point estimate, value`)
const SUBGROUP = exactly(`${PEOPLE}, ${RANKS}, ${SCHOOLING}`)
const MENTION = somewhere(`${PEOPLE}, ${EVIDENCE}, quintiles?, quintil`)
const NARROWING = somewhere(
    `${PEOPLE}, card only, (carte|carnet) seule?, apenas (o )?cartao`
)
const PANEL =
    exactly(`${PEOPLE}, (live births and )?stillbirths, (naissances vivantes et )?(mortinaissances|mort nes),
    (nados vivos e )?(nados mortos|natimortos)`)
const WHOLE_PANEL = exactly(
    'total, ensemble, live births, naissances vivantes, (nados|nascidos) vivos'
)

/** Folded, without the words that say "card or recall" or "both sexes". */
export const withoutEither = (text: string): string =>
    fold(fold(text).replace(EITHER, ' '))

/** Total, both sexes, the median, the medium variant, or nothing at all. */
export const isWhole = (text: string): boolean =>
    WHOLE.test(withoutEither(text))

/** The whole text is such as "Urban" or "01 Poorest". */
export const isSubgroup = (text: string): boolean =>
    SUBGROUP.test(fold(text).replace(/^\d+ /, ''))

export const mentionsSubgroup = (text: string): boolean =>
    withoutEither(text).search(MENTION) >= 0

/** The word of a caption that may narrow its whole table, such as "girls" or "card only". */
export const narrowingWord = (caption: string): string =>
    fold(caption).match(NARROWING)?.[0] ?? ''

export const isFemale = (text: string): boolean =>
    exactly(FEMALE).test(fold(text))

/** What a heading that parts a table into panels stands over: a part, the whole, or null if it is no such heading. */
export const panelKind = (text: string): 'part' | 'whole' | null => {
    if (PANEL.test(fold(text))) {
        return 'part'
    }
    return WHOLE_PANEL.test(fold(text)) ? 'whole' : null
}

const PLACES =
    somewhere(`regions?, regiao, regioes, provinces?, provincias?, districts?, distritos?, county, counties, comtes?,
    states?, zones?, zonas?, areas?, divisions?, departments?, departements?, departamentos?, governorates?, prefectures?,
    wilayas?, communes?, municipios?, lgas?, islands?, iles?, ilhas?, domains?, domaines?, dominios?, subnational, l\\d,
    adm\\d, gregion`)
const CHARACTERISTICS =
    somewhere(`sexe?, sexo, gender, age, idade, etari[oa], education, instruction, escolaridade, instrucao,
    wealth, quintiles?, quintil, bien etre, richesse, riqueza, residence, residencia, milieu, order, rang, ordem, ethnic\\w*,
    ethnie, etni\\w+, caste, religion, religiao, language, langue, lingua, card, carte, carnet, cartao, visits, visites,
    consultas, delivery, l?accouchement, parto, difficulties, difficultes, dificuldades, disability, marital, matrimonial`)

/** Whether a heading such as "Region" or "Wealth quintile" lists places or kinds of people. */
export const categoryKind = (text: string): 'places' | 'people' | null => {
    if (fold(text).search(PLACES) >= 0) {
        return 'places'
    }
    return fold(text).search(CHARACTERISTICS) >= 0 ? 'people' : null
}
