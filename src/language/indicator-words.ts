// Names in English, French and Portuguese, reduced to the words that say what is measured.
// A word that is not listed here stays in the name, so that "No antenatal care" matches nothing.
import type { StandardIndicatorId } from '../method/ids'
import { fold } from './fold'
import type { OtherMeasure } from './measures'

const ASIDES =
    /\b(12 (a |to )?23( months| mois| meses)?|15 (a |to )?49( years| ans| anos)?|(births |deaths |infant deaths )?(per|pour|por) (1 ?000|mille|mil|thousand)( live births| total births| births| population| naissances vivantes| naissances| habitantes?| habitants| nados vivos| nascidos vivos)?|at least|au moins|pelo menos|or more|ou plus|ou mais|as of|(non|nao) pond\w+)\b/g

const FILLERS = new Set(
    `a an the of in by for from with and who during any de du des d la le les l en dans par pour un une au ayant avec et
    da do dos das em na com por para e o os as que coverage couverture cobertura cov rate taux taxa percent percentage
    pct pourcentage percentagem porcentagem proportion received receiving recu recue recebeu receberam vaccination
    vaccinations vaccine vaccinated vaccin vaccinale vaccines vacina vacinacao vacinal immunization immunisation
    containing contre contra dose doses visit visits visite visites consultation consultations consulta consultas care
    soins cuidados health sante saude sanitaire sanitaria weighted unweighted pondere ponderado thousands milliers
    milhares annual annuel anual aged ages`.split(/\s+/)
)

const SYNONYMS: Record<string, string> = {
    1: 'first one premier premiere primeira primeiro uma',
    2: 'second two deuxieme deux segunda duas',
    3: 'third three troisieme trois terceira tres',
    4: 'fourth four quatrieme quatre quarta quatro',
    anc: 'cpn antenatal prenatal prenatale prenatales prenatals prenataux prenatais',
    dpt: 'dtp dtc dtcoq penta pentavalent pentavalente',
    measles: 'mcv mr mmr var rr vas rougeole antirougeoleux sarampo',
    ipt: 'iptp tpi tpig tip',
    opv: 'polio vpo vap',
    pcv: 'pneumococcal pneumo vpc',
    pnc: 'postnatal postnatale postnatals postnatais cpon',
    delivery:
        'deliveries delivered accouchement accouchements laccouchement daccouchement parto partos',
    births: 'birth naissance naissances nascimentos nascidos nados',
    live: 'vivantes vivos',
    facility:
        'facilities institutional institutionnel institutionnels institucional institucionais etablissement etablissements formation unidade',
    place: 'lieu local',
    skilled: 'qualifie qualifiee forme qualificado',
    provider:
        'personnel prestataire profissional pessoal attendant attendance attended assistance assisted assiste assistes assistido assistidos assistencia',
    caesarean: 'cesarean cesarienne cesariennes cesariana cesarianas csection',
    trimester: 'trimestre',
    hours: 'h heures horas',
    mortality: 'mortalite mortalidade',
    neonatal: 'neonatale',
    postneonatal: 'postneonatale',
    post: 'pos',
    infant: 'infantile infantil',
    stillbirth:
        'stillbirths mortinatalite mortinaissance mortinaissances natimortalidade mortinatalidade',
    number: 'nombre numero effectif n',
    children: 'enfants denfants criancas',
    women: 'femmes mulheres',
    population: 'populacao pop',
    total: 'totale',
    crude: 'brut bruta',
    growth: 'croissance daccroissement crescimento',
}

const SAME_WORD = new Map(
    Object.entries(SYNONYMS).flatMap(([word, others]) =>
        others.split(' ').map((other) => [other, word] as const)
    )
)

/** "3e dose de DTC" and "DPT 3 vaccination received" both give "3 dpt". */
export const meaningOf = (name: string): string => {
    const words = new Set(
        fold(name.replace(/[<≤]/g, ' under '))
            .replace(ASIDES, ' ')
            .replace(/\bpre natal|\bpre natais/g, 'prenatal')
            .replace(/(\d)(st|nd|rd|th|ere|eme|er|re|e|a|o)\b/g, '$1')
            .match(/\d+|\p{L}+/gu)
            ?.map((word) => SAME_WORD.get(word) ?? word)
            .filter((word) => !FILLERS.has(word))
    )
    if (words.has('dpt')) {
        ;['hep', 'hepb', 'b', 'hib'].forEach((word) => words.delete(word))
    }
    return [...words].sort().join(' ')
}

const NAMES: Partial<Record<StandardIndicatorId | OtherMeasure, string>> = {
    anc1: 'anc 1, anc skilled provider',
    // The DHS's "Antenatal visits for pregnancy: 1 visit" is exactly one visit, so it is not ANC1.
    anc4: 'anc 4, anc pregnancy 4',
    anc_1trimester: 'anc 1 trimester, early anc',
    ipt2: 'ipt 2, sp fansidar 2 pregnancy',
    ipt3: 'ipt 3, sp fansidar 3 pregnancy',
    instdeliveries: 'facility delivery, place delivery facility, ideliv',
    instlivebirths: 'facility live births, live births delivered facility',
    instbirths: 'facility births',
    csection:
        'caesarean, caesarean section, c section, delivery caesarean, delivery caesarean section',
    sba: 'sba, skilled births provider, skilled delivery, skilled delivery provider',
    pnc48h: 'pnc 48, pnc 48 hours, pnc within 48 hours, pnc within 2 days',
    bcg: 'bcg',
    penta1: 'dpt 1',
    penta3: 'dpt 3',
    measles1: 'measles, measles 1, measles rubella, measles rubella 1',
    measles2: 'measles 2, measles rubella 2, measles 2 24 35 months',
    'size.children': 'number children',
    'size.women': 'number women',
    'size.all':
        'number, sample size, taille echantillon, taille lechantillon, tamanho amostra',
    'rate.stillbirths': 'stillbirth, sbr',
    'rate.neonatalMortality': 'neonatal mortality, nmr, nnmr',
    'rate.postNeonatalMortality':
        'postneonatal mortality, post neonatal mortality, pnmr, pnnmr',
    'rate.infantMortality': 'infant mortality, imr',
    'un.totalPopulation':
        'population, total population, total population 1 july, tpopulation 1 july, poptotal, total population sex',
    'un.liveBirths': 'births, live births, total births',
    'un.crudeBirthRate': 'crude births, cbr, crude natalite, crude natalidade',
    'un.crudeDeathRate': 'crude death, cdr, crude mortality',
    'un.growthPercent': 'growth, population growth, popgrowthrate',
}

export const MEASURE_BY_MEANING = new Map(
    Object.entries(NAMES).flatMap(([measure, names]) =>
        names.split(', ').map((name) => [meaningOf(name), measure] as const)
    )
)
