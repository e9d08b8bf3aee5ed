import { analyse } from '../../src/method/analyse'
import type { Analysis } from '../../src/method/analysis'
import type { Cleaning } from '../../src/method/assumptions'
import { findSharedRises } from '../../src/method/cleaning/cautious/shared-rises'
import { MONTHS_IN_YEAR, type Dataset } from '../../src/method/dataset'
import type { Settings } from '../../src/settings/schema'
import { settingsFromFile } from '../../src/settings/settings-file'
import { readUserFile } from '../workbook/read-user-file'
import { workbookCountry } from '../workbook/workbook-country'
import { chooseSurveys } from './choose-surveys'
import { fitSettings, type Tell } from './fit-settings'
import { loadCountry } from './load-country'
import type { Options } from './options'

/** With a settings file alone, the figures must be the app's, which keeps only the rises that the file holds. */
const chooseCleaning = (
    settings: Settings,
    {
        options,
        dataset,
        tell,
    }: { options: Omit<Options, 'out'>; dataset: Dataset; tell: Tell }
): Cleaning => {
    const { adjust } = options
    if (
        adjust
            ? adjust === 'none'
            : !(options.settings && settings.cleaning.enabled)
    ) {
        return { ...settings.cleaning, enabled: false }
    }
    const cleaning = {
        ...settings.cleaning,
        enabled: true,
        rule: adjust === 'none' || !adjust ? settings.cleaning.rule : adjust,
    }
    const found = findSharedRises(dataset, { ...settings, cleaning })
    for (const { orgUnitId, indicator, year, month } of found) {
        const area = dataset.units.find(({ id }) => id === orgUnitId)?.name
        tell(
            `${indicator} rose in most units of ${area} in month ${month + 1} of ${year}. ${
                adjust
                    ? 'It is kept as real.'
                    : 'The settings do not keep it, so it is cleaned as an error. Give --adjust cautious to keep it.'
            }`
        )
    }
    return adjust
        ? { ...cleaning, sharedRises: [...cleaning.sharedRises, ...found] }
        : cleaning
}

/** Flags come before the settings file, and that before the defaults. Unlike the app's, those do not clean. */
export const loadWorkbook = async (
    options: Omit<Options, 'out'>,
    tell: Tell
): Promise<{ dataset: Dataset; settings: Settings }> => {
    const file =
        options.settings &&
        (await readUserFile(options.settings, settingsFromFile))
    const country = await workbookCountry(options.workbook)
    const given = file ? fitSettings(file, country, tell) : country.settings
    const dataset = await loadCountry(country, given)
    const settings = await chooseSurveys(given, { options, dataset, tell })
    dataset.finishedMonths.forEach((months, y) => {
        if (months < MONTHS_IN_YEAR) {
            tell(
                `${dataset.years[y]} is a part year, with ${months} of 12 months.`
            )
        }
    })
    return {
        dataset,
        settings: {
            ...settings,
            multipleBirthsRule:
                options.multipleBirths ?? settings.multipleBirthsRule,
            cleaning: chooseCleaning(settings, { options, dataset, tell }),
        },
    }
}

export const analyseWorkbook = async (
    options: Omit<Options, 'out'>,
    tell: Tell
): Promise<Analysis> => {
    const { dataset, settings } = await loadWorkbook(options, tell)
    return analyse(dataset, settings)
}
