// A country's counts by the way that the app gets them: the DHIS2 layer, asking a stand-in on loopback.
import { loadDataset } from '../../src/dhis2/analytics/load-dataset'
import {
    loadHierarchyRoots,
    loadUnits,
} from '../../src/dhis2/metadata/org-units'
import { loadServer } from '../../src/dhis2/server'
import type { Dataset } from '../../src/method/dataset'
import { loadCalendar } from '../../src/periods/calendar'
import { periodsOf } from '../../src/periods/periods'
import type { Settings } from '../../src/settings/schema'
import { connect } from '../connect'
import type { Country } from '../country/country'
import { startStandIn } from '../stand-in/stand-in'

/** For a country in the Gregorian calendar whose months start in January. Its last month is the last finished one. */
export const loadCountry = async (
    country: Country,
    settings: Settings
): Promise<Dataset> => {
    const today = new Date(
        Date.UTC(country.years[0], country.months.length, 15)
    )
    const standIn = await startStandIn({ country, today })
    try {
        const api = await connect(standIn.url)
        const calendar = await loadCalendar(await loadServer(api))
        const roots = await loadHierarchyRoots(api)
        const { dataset } = await loadDataset(api, {
            settings,
            units: await loadUnits(api, {
                roots,
                level: settings.analysisLevel,
            }),
            periods: periodsOf(calendar, settings.period),
        })
        return dataset
    } finally {
        await standIn.close()
    }
}
