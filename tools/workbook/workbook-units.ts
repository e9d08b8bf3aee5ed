// The country, its regions and their districts.
import { cellText } from '../../src/language/cell-text'
import type { CountryUnit } from '../country/country'
import { uidOf } from '../country/uid'
import {
    districtKey,
    keyOf,
    type CodedRow,
    type CodedSheet,
} from './coded-sheet'

export interface WorkbookUnits {
    units: CountryUnit[]
    /** The index in `units` of the row's district. */
    districtOf: (row: CodedRow) => number
}

const rowsByDistrict = (
    admin: CodedSheet | undefined,
    others: CodedSheet[]
) => {
    const rows = new Map<string, CodedRow>()
    const naming = admin?.rows ?? others.flatMap((sheet) => sheet.rows)
    for (const row of naming.filter(districtKey)) {
        const earlier = rows.get(districtKey(row))
        if (earlier && admin) {
            throw row.error(
                `the district "${cellText(row.cell('district'))}" is also in row ${earlier.number}. Remove one row, or give the two districts different names in every sheet.`
            )
        }
        rows.set(districtKey(row), earlier ?? row)
    }
    return rows
}

/** Without an `admin` sheet, the districts are those that the `others` name, in one region. */
export const workbookUnits = (
    admin: CodedSheet | undefined,
    others: CodedSheet[]
): WorkbookUnits => {
    const rows = rowsByDistrict(admin, others)
    const countryName = admin?.rows
        .map((row) => cellText(row.cell('Country')))
        .find(Boolean)
    const units: CountryUnit[] = []
    const indexes = new Map<string, number>()
    const indexOf = (level: string, name: string, parent: number) => {
        const id = uidOf(level, keyOf(name))
        const index = indexes.get(id) ?? units.push({ id, name, parent }) - 1
        indexes.set(id, index)
        return index
    }

    const country = indexOf('country', countryName ?? 'Country', -1)
    const regions = [...rows.values()].map((row) => {
        const name = cellText(row.cell('First_admin_level'))
        return indexOf('region', name || 'No region given', country)
    })
    const districts = new Map(
        [...rows].map(([key, row], n) => [
            key,
            indexOf('district', cellText(row.cell('district')), regions[n]),
        ])
    )

    return {
        units,
        districtOf: (row) => {
            const district = districts.get(districtKey(row))
            if (district === undefined) {
                const name = cellText(row.cell('district'))
                throw row.error(
                    name
                        ? `the district "${name}" is not in Admin_data. Spell it as it is there, or add it there.`
                        : 'the district is missing. Fill it in, or remove the row.'
                )
            }
            return district
        },
    }
}
