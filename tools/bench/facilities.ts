import type { Country } from '../country/country'
import { withFacilities } from '../sample-country/facility-cases'
import { sampleCountry } from '../sample-country/sample-country'
import { quiet, screenDrawn, type Stage } from './browser'
import { TODAY } from './countries'
import { slowLineTo } from './slow-line'

export const FACILITY_COUNT = 200
const DISTRICT = 'Kessuma'

/** On `TODAY` the latest quarter ends a year, so two whole years are loaded, which is the most. */
export const countryWithLargeDistrict = (): Country =>
    withFacilities(sampleCountry({ today: TODAY }), {
        district: DISTRICT,
        count: FACILITY_COUNT,
        scale: 10,
    })

/** The milliseconds from turning from the country's review to the district's, until its facilities are listed. */
export const measureFacilities = async (stage: Stage): Promise<number> => {
    const { standIn, page } = stage
    const line = await slowLineTo(standIn.url)
    const address = standIn.appUrl.replace(standIn.url, line.url)
    const district = standIn.country.units.find(({ name }) => name === DISTRICT)
    try {
        await page.goto(`${address}#/review`, { waitUntil: 'commit' })
        await screenDrawn(page, 'Review')
        await quiet(stage)
        const start = await page.evaluate((id) => {
            location.hash = `#/review?ou=${id}`
            return performance.now()
        }, district?.id)
        await page.waitForFunction(
            (total) =>
                [...document.querySelectorAll('main section')].some((section) =>
                    section.textContent?.includes(`Rows 1 to 10 of ${total}`)
                ),
            FACILITY_COUNT
        )
        return (await screenDrawn(page, 'Review')) - start
    } finally {
        line.close()
    }
}
