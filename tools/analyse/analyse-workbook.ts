import { analyse } from '../../src/method/analyse'
import type { Analysis } from '../../src/method/analysis'
import { MONTHS_IN_YEAR } from '../../src/method/dataset'
import { settingsFromFile } from '../../src/settings/settings-file'
import { readUserFile } from '../workbook/read-user-file'
import { workbookCountry } from '../workbook/workbook-country'
import { chooseSurveys } from './choose-surveys'
import { fitSettings, type Tell } from './fit-settings'
import { loadCountry } from './load-country'
import type { Options } from './options'

/** Flags come before the settings file, and that before the defaults. Unlike the app's, those do not clean. */
export const analyseWorkbook = async (
    options: Omit<Options, 'out'>,
    tell: Tell
): Promise<Analysis> => {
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
    const enabled = options.adjust
        ? options.adjust !== 'none'
        : Boolean(file && file.cleaning.enabled)
    const rule =
        options.adjust && options.adjust !== 'none'
            ? options.adjust
            : settings.cleaning.rule
    return analyse(dataset, {
        ...settings,
        multipleBirthsRule:
            options.multipleBirths ?? settings.multipleBirthsRule,
        cleaning: { ...settings.cleaning, enabled, rule },
    })
}
