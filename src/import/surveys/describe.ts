// How matches are worded, on screen and on the command line.
import { i18n } from '../../language/i18n'
import { OTHER_MEASURES, type OtherMeasure } from '../../language/measures'
import { indicatorName, rateName } from '../../language/names'
import type { OrgUnit } from '../../method/dataset'
import type { Settings } from '../../settings/schema'
import type { AreaMatch } from './preview'

const OTHER_NAMES: Record<OtherMeasure, () => string> = {
    'size.children': () => i18n.t('Sample size for the vaccines'),
    'size.olderChildren': () => i18n.t('Sample size for measles 2'),
    'size.women': () => i18n.t('Sample size for pregnancy and birth'),
    'size.all': () => i18n.t('Sample size for all indicators'),
    'rate.stillbirths': () => rateName('stillbirths'),
    'rate.neonatalMortality': () => rateName('neonatalMortality'),
    'rate.postNeonatalMortality': () => rateName('postNeonatalMortality'),
    'rate.infantMortality': () => i18n.t('Infant mortality'),
    'un.totalPopulation': () => i18n.t('UN total population'),
    'un.liveBirths': () => i18n.t('UN live births'),
    'un.crudeBirthRate': () => i18n.t('UN crude birth rate'),
    'un.crudeDeathRate': () => i18n.t('UN crude death rate'),
    'un.growthPercent': () => i18n.t('UN population growth'),
}

export const measureName = (measure: string, settings: Settings): string => {
    const other = OTHER_MEASURES.find((id) => id === measure)
    return other
        ? OTHER_NAMES[other]()
        : indicatorName(measure, settings.indicators)
}

const withParent = (name: string, parent?: string): string =>
    parent ? `${name} (${parent})` : name

export const fileAreaName = ({ name, parents }: AreaMatch): string =>
    withParent(name || i18n.t('Whole country'), parents.at(-1))

/** By id. The parent tells two units of one name apart. */
export const unitLabels = (units: OrgUnit[]): Map<string, string> =>
    new Map(
        units.map(({ id, name, parent }) => [
            id,
            withParent(name, units[parent]?.name),
        ])
    )

export const describeUnits = (
    ids: string[],
    labels: Map<string, string>
): string =>
    ids.map((id) => labels.get(id)).join(', ') || i18n.t('Whole country')
