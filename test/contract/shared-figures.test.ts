// The figures that the national team shares, as the app writes and reads them.
import {
    loadSharedAreas,
    shareAreas,
    withdrawSharedAreas,
} from '../../src/dhis2/data-store/shared-figures-store'
import area from '../fixtures/formats/comparison-1.json'
import { contract } from './support/contract'
import { sessionOf } from './support/reading'

contract('Shared figures', (server) => {
    test('are replaced whole, read one area at a time, and withdrawn', async () => {
        const { api } = await sessionOf(server)
        const other = { ...area, id: 'OrgUnit0002' }
        const ids = [area.id, other.id]
        await shareAreas(api, [area, other])
        expect(await loadSharedAreas(api, [other.id])).toEqual([other])

        const later = { ...area, asOf: '2025-10-13' }
        await shareAreas(api, [later])
        expect(await loadSharedAreas(api, ids)).toEqual([later])

        await withdrawSharedAreas(api)
        expect(await loadSharedAreas(api, ids)).toEqual([])
    })
})
