// What is measured: every indicator that there is, on every source, with cleaning on.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { importUnattended } from '../../src/import/surveys/import-unattended'
import { readTable } from '../../src/import/tables/read-table'
import { ANCHORS } from '../../src/method/ids'
import type { Settings } from '../../src/settings/schema'
import type { Country } from '../country/country'
import { toDataset } from '../country/to-dataset'
import { sampleCountry } from '../sample-country/sample-country'
import { readUserFile } from '../workbook/read-user-file'
import { workbookCountry } from '../workbook/workbook-country'

/** In January, so that the five years before it are whole. */
export const TODAY = '2026-01-15'

/** Each district has survey values of its own, which is the most work that the engine can be given. */
export const generatedCountry = (districts: number): Country => {
    const country = sampleCountry({ districts, today: TODAY })
    const { period } = country.settings
    return {
        ...country,
        settings: {
            ...country.settings,
            period: { ...period, lastYear: period.firstYear + 4 },
        },
    }
}

/** No survey has thousands of areas. This keeps the values of the country and its regions. */
export const surveyedByRegion = (country: Country): Country => {
    const regions = new Set(
        country.units.filter(({ parent }) => parent === 0).map(({ id }) => id)
    )
    const surveys = country.settings.surveys.map((survey) => ({
        ...survey,
        values: survey.values.filter(({ orgUnitIds }) =>
            orgUnitIds.every((id) => regions.has(id))
        ),
    }))
    return { ...country, settings: { ...country.settings, surveys } }
}

// Only the time matters here, so these need be no more than plausible.
const ANCHOR_PERCENT = 97
const UN_BIRTHS = 1.5e6

const withEverySource = (settings: Settings, years: number[]): Settings => {
    const referenceYear = years[Math.floor(years.length / 2)]
    const [
        survey = {
            id: 'bench',
            name: 'Bench',
            year: referenceYear + 1,
            referenceYear,
            values: [],
        },
    ] = settings.surveys
    const lacking = ANCHORS.filter(
        (anchor) => !survey.values.some(({ indicator }) => indicator === anchor)
    )
    const added = lacking.map((indicator) => ({
        indicator,
        areaName: 'Country',
        orgUnitIds: [],
        percent: ANCHOR_PERCENT,
    }))
    return {
        ...settings,
        cleaning: { ...settings.cleaning, enabled: true },
        surveys: [{ ...survey, values: [...survey.values, ...added] }],
        unEstimates: years.map((year) => ({ year, liveBirths: UN_BIRTHS })),
    }
}

/** With the survey that lies beside the workbook, if one does. */
export const benchWorkbook = async (file: string): Promise<Country> => {
    const country = await workbookCountry(file)
    const { units, years } = toDataset(country)
    const surveyFile = path.join(path.dirname(file), 'survey-2022.csv')
    const context = {
        units,
        settings: country.settings,
        yearFromGregorian: (year: number) => year,
    }
    const { settings } = existsSync(surveyFile)
        ? await readUserFile(surveyFile, async (bytes) =>
              importUnattended(await readTable(bytes), context)
          )
        : country
    return { ...country, settings: withEverySource(settings, years) }
}
