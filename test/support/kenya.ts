import { readFileSync } from 'node:fs'
import { closest } from 'fastest-levenshtein'
import Papa from 'papaparse'
import { fold } from '../../src/language/fold'
import { workbookCountry } from '../../tools/workbook/workbook-country'
import { realData } from './real-data'

export const kenyaFile = (name) => realData('kenya', name)

/** Rows as objects of text, by the header's names. */
export const readCsv = (file) =>
    Papa.parse<Record<string, string>>(readFileSync(file, 'utf8'), {
        header: true,
        skipEmptyLines: true,
    }).data

/** Kenya's workbook, with no survey values. The counties have their boundaries. */
export const kenyaCountry = async () => {
    const country = await workbookCountry(kenyaFile('countdown-workbook.xlsx'))
    const { features } = JSON.parse(
        readFileSync(kenyaFile('counties.geojson'), 'utf8')
    )
    const geometries = new Map<string, never>(
        features.map((one) => [fold(one.properties.name), one.geometry])
    )
    for (const county of country.units.filter(({ parent }) => parent > 0)) {
        county.geometry = geometries.get(
            closest(fold(county.name), [...geometries.keys()])
        )
    }
    return country
}
