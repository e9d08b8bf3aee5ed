// An invented hierarchy with the awkward names of real ones, for tests.
import type { OrgUnit } from '../../method/dataset'
import { defaultSettings } from '../../settings/defaults'
import type { ImportContext } from './preview'

const DISTRICTS_BY_REGION = {
    Highlands: ['Central', "Kare'a", 'Wadi Sora', "Côte d'Ambre", 'Tolo Rural'],
    Lakes: ['Central', 'Lakes', 'Mabanda District', '=1+1'],
    Metro: ['North', 'South', 'West'],
    Port: ['Port'],
}

/** Ids are paths, such as `Lakes/Central`. */
const testUnits = (): OrgUnit[] => {
    const units: OrgUnit[] = [
        { id: 'root', name: 'Testland', level: 1, parent: -1, ancestorIds: [] },
    ]
    for (const [region, districts] of Object.entries(DISTRICTS_BY_REGION)) {
        const parent = units.length
        units.push(
            {
                id: region,
                name: region,
                level: 2,
                parent: 0,
                ancestorIds: ['root'],
            },
            ...districts.map((name) => ({
                id: `${region}/${name}`,
                name,
                level: 3,
                parent,
                ancestorIds: ['root', region],
            }))
        )
    }
    return units
}

export const testContext = (
    settings: Partial<ImportContext['settings']> = {}
): ImportContext => ({
    units: testUnits(),
    settings: {
        ...defaultSettings({
            analysisLevel: 3,
            period: { firstYear: 2019, lastYear: null, startMonth: 1 },
        }),
        ...settings,
    },
    yearFromGregorian: (year) => year,
})
