// A settings file may come from another server, whose ids mean nothing in a workbook.
import { matchArea } from '../../src/import/surveys/areas/match-area'
import { UnitIndex } from '../../src/import/surveys/areas/unit-index'
import { valueIdentity } from '../../src/import/surveys/survey-drafts'
import { fold } from '../../src/language/fold'
import { POPULATIONS } from '../../src/method/dataset'
import type { Indicator, NamedItem, Settings } from '../../src/settings/schema'
import {
    ALL_SERVICES,
    formOf,
    formItem,
    serviceItem,
} from '../country/catalogue'
import type { Country } from '../country/country'
import { unitsDownTo } from '../country/to-dataset'

export type Tell = (sentence: string) => void

const fitIndicators = (
    wanted: Indicator[],
    country: Country,
    tell: Tell
): Indicator[] => {
    const held = (item: NamedItem | null) =>
        [...country.elements, ...country.dataSets].some(
            ({ id }) => id === item?.id
        )
    return wanted.flatMap((indicator) => {
        const service = ALL_SERVICES.find((id) => id === indicator.id)
        const mapping = [
            indicator,
            country.settings.indicators.find(({ id }) => id === indicator.id),
            service && {
                items: [serviceItem(service)],
                dataSet: formItem(formOf(service)),
            },
        ].find((candidate) => candidate?.items.every(held))
        if (!mapping) {
            tell(
                `The workbook has no counts for the indicator ${indicator.id}, which is left out.`
            )
            return []
        }
        return {
            ...indicator,
            items: mapping.items,
            dataSet: held(mapping.dataSet) ? mapping.dataSet : null,
            otherDataSets: undefined,
        }
    })
}

/** Each k goes to the data set that its indicators now use. */
const fitKByDataSet = (file: Settings, fitted: Indicator[], tell: Tell) => {
    const byDataSet: Record<string, number> = {}
    for (const [dataSetId, k] of Object.entries(file.cleaning.kByDataSet)) {
        for (const { id } of file.indicators.filter(
            ({ dataSet }) => dataSet?.id === dataSetId
        )) {
            const target = fitted.find(
                (indicator) => indicator.id === id
            )?.dataSet
            if (target && (byDataSet[target.id] ??= k) !== k) {
                tell(
                    `${id} takes k = ${byDataSet[target.id]}, not ${k}, like the rest of its report in the workbook.`
                )
            }
        }
    }
    return byDataSet
}

const fitPeriod = (
    wanted: Settings['period'],
    { years }: Country,
    tell: Tell
) => {
    const [first, last] = [years[0], years[years.length - 1]]
    const firstYear = Math.max(wanted.firstYear, first)
    const lastYear = Math.min(wanted.lastYear ?? last, last)
    if (firstYear > lastYear) {
        tell(
            `The workbook has none of the settings' years, so its own are used, ${first} to ${last}.`
        )
        return { ...wanted, firstYear: first, lastYear: last }
    }
    if (firstYear > wanted.firstYear || lastYear < (wanted.lastYear ?? last)) {
        tell(
            `Of the settings' years, the workbook has only ${firstYear} to ${lastYear}.`
        )
    }
    return { ...wanted, firstYear, lastYear }
}

/** Finds units by their ids, else by the area's name. An empty list is the whole country. */
const areaFinder =
    (index: UnitIndex, tell: Tell) =>
    (ids: string[], name: string): string[] | null => {
        if (ids.every((id) => index.byId.has(id))) {
            return ids
        }
        const area = {
            key: fold(name),
            name,
            row: 0,
            parents: [],
            ids: [],
            category: '',
            isDoubtful: false,
            hasChildren: false,
            years: new Set([null]),
        }
        const { orgUnitIds, sureness } = matchArea(area, index)
        if (!area.key || !orgUnitIds) {
            tell(
                `The area "${name}" of the settings is not in the workbook, or not clearly. Its values are left out.`
            )
            return null
        }
        if (sureness === 'close') {
            const found = index.byId.get(orgUnitIds[0]) ?? index.units[0]
            tell(`"${name}" is read as ${found.name}.`)
        }
        return orgUnitIds
    }

const fitPlaces = (file: Settings, index: UnitIndex, tell: Tell) => {
    const findArea = areaFinder(index, tell)
    const surveys = file.surveys.map((survey) => {
        const values = survey.values.flatMap((value) => {
            const orgUnitIds = findArea(value.orgUnitIds, value.areaName)
            return orgUnitIds ? { ...value, orgUnitIds } : []
        })
        const uses = new Map<string, number>()
        values
            .map(valueIdentity)
            .forEach((key) => uses.set(key, (uses.get(key) ?? 0) + 1))
        // Two areas of one name must not both become the workbook's one.
        const isClear = (value: (typeof values)[number]) =>
            uses.get(valueIdentity(value)) === 1
        for (const { areaName } of values.filter((value) => !isClear(value))) {
            tell(
                `Several areas of the settings match "${areaName}". Their survey values are left out.`
            )
        }
        return { ...survey, values: values.filter(isClear) }
    })
    const rateOverrides = file.rateOverrides.flatMap((override) => {
        const { orgUnitId, orgUnitName } = override
        const found = findArea(orgUnitId ? [orgUnitId] : [], orgUnitName)
        return found ? { ...override, orgUnitId: found.at(0) ?? null } : []
    })
    return { surveys, rateOverrides }
}

/** Keeps all that can apply to the workbook, and tells what cannot. */
export const fitSettings = (
    file: Settings,
    country: Country,
    tell: Tell
): Settings => {
    const own = country.settings
    const isHeld = ({ id }: NamedItem) =>
        country.elements.some((element) => element.id === id)
    const fileItems = [
        ...file.indicators.flatMap(({ items }) => items),
        ...POPULATIONS.flatMap((id) => file.population[id]),
    ]
    const isForeign = file.indicators.length === 0 || !fileItems.every(isHeld)
    const index = new UnitIndex(unitsDownTo(country, own.analysisLevel).units)

    const indicators = fitIndicators(file.indicators, country, tell)
    if (isForeign) {
        tell(
            "The settings' data items are not the workbook's, so the workbook's own columns and districts are used."
        )
        indicators.push(
            ...own.indicators.filter(
                ({ id }) => !indicators.some((other) => other.id === id)
            )
        )
    }
    const keptOutliers = file.cleaning.keptOutliers.filter(({ orgUnitId }) =>
        index.byId.has(orgUnitId)
    )
    if (keptOutliers.length < file.cleaning.keptOutliers.length) {
        tell(
            'The outliers that the settings keep in org units of another server are cleaned like any others.'
        )
    }
    // The command finds again those of another server, and says so.
    const sharedRises = file.cleaning.sharedRises.filter(({ orgUnitId }) =>
        index.byId.has(orgUnitId)
    )
    return {
        ...file,
        ...fitPlaces(file, index, tell),
        analysisLevel: isForeign
            ? own.analysisLevel
            : Math.min(file.analysisLevel, own.analysisLevel),
        period: fitPeriod(file.period, country, tell),
        indicators,
        population: isForeign
            ? {
                  ...own.population,
                  crudeBirthRate: file.population.crudeBirthRate,
              }
            : file.population,
        cleaning: {
            ...file.cleaning,
            keptOutliers,
            sharedRises,
            kByDataSet: fitKByDataSet(file, indicators, tell),
        },
    }
}
