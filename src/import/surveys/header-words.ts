// Column headers in English, French and Portuguese, and in the exports of the DHS and the UN.
import { fold } from '../../language/fold'
import type { ColumnRole, Part } from './preview'

/** Parts the labels of a header of several rows. */
export const STEP = ' › '

const ROLE_NAMES: Partial<Record<ColumnRole, string>> = {
    ignored: `note notes nota notas comment comments commentaire commentaires comentario comentarios remark remarks remarque
        remarques observacao observacoes`,
    area: `area areaname characteristiclabel location locationname geography place orgunit orgunitname organisationunit
        organisationunitname organizationunit region regionname province state county subcounty district districtname
        zone department lga admin1 admin2 adm1 adm2 adminlevel1 adminlevel2 characteristic characteristics
        backgroundcharacteristic backgroundcharacteristics lieu departement districtsanitaire zonesante regionsanitaire
        unitedorganisation comte caracteristique caracteristiques caracteristiquesociodemographique
        caracteristiquessociodemographiques regiao provincia distrito municipio local zona unidadeorganizacional
        caracteristica caracteristicas caracteristicasseleccionadas caracteristicasselecionadas caracteristicassociodemograficas`,
    areaId: 'id uid orgunitid orgunituid organisationunitid organisationunituid areaid identifiant identificador',
    parent: 'parent parentname parentarea parentorgunit',
    category: 'characteristiccategory strat',
    country: `country countryname countries countriesandareas countryorarea pays pais iso iso3 iso3code isocode iso3alphacode
        countrycode refarea regionsubregioncountryorarea`,
    indicator: `indicator indicators indic indicatorname indicateur indicateurs lindicateur indicador indicadores variable vaccine
        antigen vaccin antigene vacina antigenio`,
    indicatorCode: 'indicatorcode indicatorid seriescode',
    year: 'year surveyyear yearsurvey date time period timeperiod annee anneeenquete anneelenquete periode ano anoinquerito periodo',
    survey: 'survey surveyid surveyname enquete lenquete inquerito pesquisa',
    source: 'source datasource fonte coveragecategory',
    unit: 'unit unite unidade unitmeasure unitmultiplier',
    preferred: `ispreferred preferred variant variante sex sexe sexo gender age agegroup agegrp currentage idade quintile
        wealthquintile residence milieu milieuresidence residencia uncertaintybounds byvariable`,
    value: 'value values valuer rraw obsvalue observationvalue estimate coverage coverageestimate weightedestimate weightedcoverage proportion rate valeur estimation couverture taux valor estimativa cobertura taxa',
}

const ROLE_BY_NAME = new Map(
    Object.entries(ROLE_NAMES).flatMap(([role, names]) =>
        names.split(/\s+/).map((name) => [name, role as ColumnRole] as const)
    )
)

const PERCENT =
    /\b(in |en |em )?(percent|percentage|pct|pourcentage|percentagem|porcentagem)\b/g
const YEAR = /(?<!\d)(19[5-9]\d|20\d\d|210[01])(?!\d)/

export const saysPercent = (text: string): boolean =>
    text.includes('%') || fold(text).search(PERCENT) >= 0

/** Of a span such as 2021-22, the first year, as the DHS has it. Of a stack of labels, the lowest that has one. */
export const yearIn = (text: string): number | null =>
    text
        .replace(/^([12])[ ,.](?=\d{3}$)/, '$1')
        .split(STEP)
        .map((step) => Number(YEAR.exec(step)?.[1]))
        .findLast(Boolean) ?? null

// IGME writes the middle of a year as 2022.5, and the World Bank a year as "2022 [YR2022]".
const WRITTEN_YEAR = new RegExp(
    `\\(?${YEAR.source}([-–/]\\d{2,4}|[.,][05](?!\\d)| \\[YR\\d+\\])?\\)?`
)

export const withoutYear = (text: string): string =>
    text
        .split(STEP)
        .map((step) => step.replace(WRITTEN_YEAR, '').trim())
        .filter(Boolean)
        .join(STEP)

// An SDMX header is a code and its label, as in "REF_AREA:Geographic area".
const SDMX_HEADER = /^([A-Z]+_[A-Z_]+|INDICATOR|SEX|AGE|RESIDENCE):(?=\S)(.+)$/

/** The role of a header that says nothing else, such as "District" or "Value (%)". */
export const plainRole = (header: string): ColumnRole | undefined => {
    const [, code, label] = SDMX_HEADER.exec(header) ?? []
    if (code) {
        return plainRole(code) ?? plainRole(label)
    }
    const name = fold(header)
        .replace(PERCENT, '')
        .replace(/\b(name|nom|nome|of|de|du|da|do|la)\b| /g, '')
    return name === '' && saysPercent(header) ? 'value' : ROLE_BY_NAME.get(name)
}

const CI =
    '95|ci|ic|ci95|ic95|confidence|interval|intervalle|confiance|intervalo|confianca'
const LIMIT = `${CI}|limits?|bounds?|limites?|bornes?|de`
const SIZE =
    'n|sample ?size|sample|denominator|cases|effectif|denominateur|taille|l?echantillon|tamanho|amostra|denominador'
const COUNTED = 'number|nombre|numero|cas|casos|of|de|da'
const UNWEIGHTED = '(denominator)?unweighted|non ponderee?s?|nao ponderad[oa]s?'

// The words that mark a part, and the words that may come with them.
const PART_WORDS = (
    [
        [
            'se',
            'se|stderr|(standard|std) err(or)?|erreur (type|standard)|erro padrao',
            'points|raw',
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
        ['sampleSize', UNWEIGHTED, `${SIZE}|${COUNTED}`],
        [
            'weightedSize',
            '(denominator)?weighted|ponderee?s?|ponderad[oa]s?',
            `${SIZE}|${COUNTED}|wn`,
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
    // The DHS's tables of sampling errors call the limits R-2SE and R+2SE.
    const named = text
        .replace(SDMX_HEADER, '$2')
        .replace(/\b[RM] ?[-−–] ?2 ?(SE|ET|EP)\b/i, 'lower')
        .replace(/\b[RM] ?\+ ?2 ?(SE|ET|EP)\b/i, 'upper')
    const folded = fold(named).replace(PERCENT, '')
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
