// Column headers in English, French and Portuguese, and in the exports of the DHS and the UN.
import { fold } from '../../language/fold'
import type { ColumnRole, Part } from './preview'

const ROLE_NAMES: Partial<Record<ColumnRole, string>> = {
    ignored:
        'source fonte note notes nota notas comment comments commentaire unit unite unidade',
    area: `area areaname characteristiclabel location locationname geography place orgunit orgunitname organisationunit
        organisationunitname organizationunit region regionname province state county subcounty district districtname
        zone department lga admin1 admin2 adm1 adm2 adminlevel1 adminlevel2 regionsubregioncountryorarea
        lieu departement districtsanitaire zonesante regionsanitaire unitedorganisation comte regiao provincia distrito
        municipio local zona unidadeorganizacional`,
    areaId: 'id uid orgunitid orgunituid organisationunitid organisationunituid areaid identifiant identificador',
    parent: 'parent parentname parentarea parentorgunit',
    country: 'country countryname pays pais',
    indicator:
        'indicator indicators indicatorname indicateur indicateurs lindicateur indicador indicadores variable',
    year: 'year surveyyear yearsurvey date time period timeperiod annee anneeenquete anneelenquete periode ano anoinquerito periodo',
    survey: 'survey surveyid surveyname enquete lenquete inquerito pesquisa',
    preferred: 'ispreferred preferred variant',
    value: 'value values valuer obsvalue estimate coverage coverageestimate weightedestimate weightedcoverage proportion rate valeur estimation couverture taux valor estimativa cobertura taxa',
}

const ROLE_BY_NAME = new Map(
    Object.entries(ROLE_NAMES).flatMap(([role, names]) =>
        names.split(/\s+/).map((name) => [name, role as ColumnRole] as const)
    )
)

const PERCENT =
    /\b(in |en |em )?(percent|percentage|pct|pourcentage|percentagem|porcentagem)\b/g
const YEAR = /(?<!\d)(19[5-9]\d|20\d\d|2100)(?!\d)/

export const saysPercent = (text: string): boolean =>
    text.includes('%') || fold(text).search(PERCENT) >= 0

/** Of a span such as 2021-22, the first year, as the DHS has it. */
export const yearIn = (text: string): number | null =>
    Number(YEAR.exec(text.replace(/^([12])[ ,.](?=\d{3}$)/, '$1'))?.[1]) || null

export const withoutYear = (text: string): string =>
    text
        .replace(new RegExp(`\\(?${YEAR.source}([-–/]\\d{2,4})?\\)?`), '')
        .trim()

/** The role of a header that says nothing else, such as "District" or "Value (%)". */
export const plainRole = (header: string): ColumnRole | undefined => {
    const name = fold(header)
        .replace(PERCENT, '')
        .replace(/\b(name|nom|nome|of|de|du|da|do|la)\b| /g, '')
    return name === '' && saysPercent(header) ? 'value' : ROLE_BY_NAME.get(name)
}

const CI =
    '95|ci|ic|ci95|ic95|confidence|interval|intervalle|confiance|intervalo|confianca'
const LIMIT = `${CI}|limit|bound|limite|borne|de`
const SIZE =
    'n|sample ?size|sample|denominator|cases|effectif|denominateur|taille|l?echantillon|tamanho|amostra|denominador'
const UNWEIGHTED = '(denominator)?unweighted|non ponderee?s?|nao ponderad[oa]s?'

// The words that mark a part, and the words that may come with them.
const PART_WORDS = (
    [
        [
            'se',
            'se|stderr|(standard|std) err(or)?|erreur (type|standard)|erro padrao',
            'points',
        ],
        [
            'ciLow',
            '(ci)?low(er)?|lowerci|lci|lcl|lb|ll|inf|inferieure?|inferior|bas',
            LIMIT,
        ],
        [
            'ciHigh',
            '(ci)?(high|upper)|upperci|uci|ucl|ub|ul|sup|superieure?|superior|haut',
            LIMIT,
        ],
        ['ci', CI, 'de'],
        ['sampleSize', UNWEIGHTED, `${SIZE}|number|de|da`],
        [
            'weightedSize',
            '(denominator)?weighted|ponderee?s?|ponderad[oa]s?',
            `${SIZE}|number|de|da`,
        ],
        ['sampleSize', SIZE, 'de|da'],
    ] as const
).map(([part, marks, extras]) => ({
    part,
    marks: new RegExp(`\\b(${marks})\\b`),
    all: new RegExp(`\\b(${marks}|${extras})\\b`, 'g'),
}))

export const saysUnweighted = (text: string): boolean =>
    new RegExp(`\\b(${UNWEIGHTED})\\b`).test(fold(text))

/** "Penta1 lower 95% CI" gives the part `ciLow` of "penta1". The subject is empty for a bare "SE". */
export const splitPart = (
    text: string
): { part: Part; subject: string } | null => {
    const folded = fold(text).replace(PERCENT, '')
    const found = PART_WORDS.find(({ marks }) => marks.test(folded))
    if (!found) {
        return null
    }
    const subject = fold(folded.replace(found.all, ''))
    return {
        part: found.part,
        subject: plainRole(subject) === 'value' ? '' : subject,
    }
}
