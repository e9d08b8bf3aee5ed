// The benchmark's settings, in the first format, which every release opens.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { mappingOf } from '../country/catalogue'
import type { Country } from '../country/country'
import { unlessMissing, type Client } from '../live/client'
import { ROOT } from '../start/app-zip'

const EXAMPLE = 'test/fixtures/formats/settings-1.json'
const NAMESPACE = 'dataStore/facility-denominators'

/** The analysis level is the one above the facilities. */
export const firstFormatSettings = (country: Country): object => {
    const example = JSON.parse(readFileSync(path.join(ROOT, EXAMPLE), 'utf8'))
    const { indicators, population } = mappingOf(
        country.elements,
        country.dataSets
    )
    const { years, settings } = country
    return {
        ...example,
        analysisLevel: country.levelNames.length - 1,
        period: { firstYear: years[0], lastYear: years.at(-1), startMonth: 1 },
        indicators: indicators.map(({ id, name, stage, items, dataSet }) => ({
            id,
            name,
            stage,
            items,
            dataSet,
        })),
        population,
        surveys: settings.surveys,
        unEstimates: settings.unEstimates,
        rateOverrides: [],
        cleaning: {
            ...example.cleaning,
            kByDataSet: {},
            keptOutliers: [],
            excludedYears: [],
        },
        targets: {},
        nameMatches: { areas: {}, indicators: {} },
    }
}

/** Replaces all that the app has stored. */
export const storeSettings = async (
    client: Client,
    country: Country
): Promise<void> => {
    await client.send('DELETE', NAMESPACE).catch(unlessMissing)
    await client.send('POST', `${NAMESPACE}/settings-000001`, {
        savedAt: new Date().toISOString(),
        savedBy: { id: 'LiveBench01', name: 'Live benchmark' },
        value: firstFormatSettings(country),
    })
}
