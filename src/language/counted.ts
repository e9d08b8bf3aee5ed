// Numbers of org units, as phrases that fit into a sentence after "in".
import { analysisLevelName } from './analysis-level'
import { fold } from './fold'
import { formatNumber } from './format'
import { i18n } from './i18n'

// A level's name is free text with no known plural or gender, so only the common ones are recognised.
const LEVELS: [RegExp, (count: number) => string][] = [
    [
        /^((health )?districts?( sanitaires?| de sante)?|distritos?)$/,
        (count) =>
            i18n.t('{{count}} district', {
                count,
                defaultValue_plural: '{{count}} districts',
            }),
    ],
    [
        /^(county|counties|comtes?|condados?)$/,
        (count) =>
            i18n.t('{{count}} county', {
                count,
                defaultValue_plural: '{{count}} counties',
            }),
    ],
    [
        /^(sub ?(county|counties))$/,
        (count) =>
            i18n.t('{{count}} sub-county', {
                count,
                defaultValue_plural: '{{count}} sub-counties',
            }),
    ],
    [
        /^(regions?( sanitaires?)?|regiao|regioes)$/,
        (count) =>
            i18n.t('{{count}} region', {
                count,
                defaultValue_plural: '{{count}} regions',
            }),
    ],
    [
        /^(provinces?|provincias?)$/,
        (count) =>
            i18n.t('{{count}} province', {
                count,
                defaultValue_plural: '{{count}} provinces',
            }),
    ],
    [
        /^(health zones?|zones? (de sante|sanitaires?))$/,
        (count) =>
            i18n.t('{{count}} health zone', {
                count,
                defaultValue_plural: '{{count}} health zones',
            }),
    ],
    [
        /^(municipality|municipalities|municipios?)$/,
        (count) =>
            i18n.t('{{count}} municipality', {
                count,
                defaultValue_plural: '{{count}} municipalities',
            }),
    ],
    [
        /^((health )?(facility|facilities)|formations? sanitaires?|unidades? sanitarias?)$/,
        (count) =>
            i18n.t('{{count}} facility', {
                count,
                defaultValue_plural: '{{count}} facilities',
            }),
    ],
]

/** "47 counties" for the level "County", and "47 org units" for a level that is not recognised. */
export const countOfUnits = (count: number, levelName = ''): string => {
    const name = fold(levelName)
    return (
        LEVELS.find(([pattern]) => pattern.test(name))?.[1](count) ??
        i18n.t('{{count}} org unit', {
            count,
            defaultValue_plural: '{{count}} org units',
        })
    )
}

/** "counties", with no number. */
export const unitsName = (levelName = analysisLevelName()): string =>
    countOfUnits(2, levelName).replace(formatNumber(2), '').trim()

/** "3 of 47 counties", or "all 47 counties". None at all needs a sentence of its own. */
export const someOf = (
    number: number,
    total: number,
    counted: (count: number) => string
): string => {
    const things = counted(total)
    if (number < total) {
        return i18n.t('{{number}} of {{things}}', {
            number: formatNumber(number),
            things,
        })
    }
    return total === 1 ? things : i18n.t('all {{things}}', { things })
}

export const someUnits = (
    number: number,
    total: number,
    levelName?: string
): string => someOf(number, total, (count) => countOfUnits(count, levelName))

/** The value `some` of a sentence about the org units at the analysis level. */
export const partOfUnits = (
    number: number,
    total: number
): { some: string } => ({
    some: someUnits(number, total, analysisLevelName()),
})

export const partOfAreas = (
    number: number,
    total: number
): { some: string } => ({
    some: someOf(number, total, (count) =>
        i18n.t('{{count}} surveyed area', {
            count,
            defaultValue_plural: '{{count}} surveyed areas',
        })
    ),
})
