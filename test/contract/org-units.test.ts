// Lists of org units, and their shapes.
import { contract } from './support/contract'
import { NORTH_SHAPE } from './support/fixture'
import { uid, UNIT } from './support/ids'

const { root, north, south, northA, northB, opened, closed } = UNIT

contract(
    'Org units',
    (server) => {
        // Metadata has no limit by org unit, so a district user gets all of it.
        const user = () => server.as('district')
        const list = (query) => user().read(`organisationUnits?${query}`)
        const ids = async (query) =>
            (await list(`${query}&fields=id&paging=false`)).organisationUnits
                .map(({ id }) => id)
                .sort()

        test('a path holds every ancestor', async () => {
            expect(
                await user().read(
                    `organisationUnits/${northA}?fields=id,displayName,path,level`
                )
            ).toEqual({
                id: northA,
                displayName: `Contract ${northA}`,
                path: `/${root}/${north}/${northA}`,
                level: 3,
            })
        })

        test('filters on path and level are both met', async () => {
            expect(
                await ids(`filter=path:like:${north}&filter=level:le:3`)
            ).toEqual([north, northA, northB])
            expect(
                await ids(`filter=path:like:${root}&filter=level:eq:2`)
            ).toEqual([north, south])
            expect(await ids('filter=level:eq:1')).toContain(root)
        })

        test('a list of ids leaves out those that do not exist', async () => {
            expect(await ids(`filter=id:in:[${south},${uid('gone')}]`)).toEqual(
                [south]
            )
        })

        test('the pager counts all that the filters find', async () => {
            const { pager, organisationUnits } = await list(
                `filter=path:like:${north}&filter=level:le:3&pageSize=1`
            )
            expect([pager.total, organisationUnits.length]).toEqual([3, 1])
        })

        test('children come with their own fields', async () => {
            const { children } = await user().read(
                `organisationUnits/${north}?fields=children[id,path]`
            )
            expect(children.map(({ path }) => path).sort()).toEqual(
                [northA, northB].map((id) => `/${root}/${north}/${id}`)
            )
        })

        test('one that does not exist is a 404', async () => {
            const { status, body } = await user().get(
                `organisationUnits/${uid('gone')}`
            )
            expect([status, body.errorCode]).toEqual([404, 'E1005'])
        })

        test('opening and closing dates are Gregorian timestamps', async () => {
            const dates = (id) =>
                user().read(
                    `organisationUnits/${id}?fields=openingDate,closedDate`
                )
            expect(await dates(opened)).toEqual({
                openingDate: '2023-06-15T00:00:00.000',
            })
            expect((await dates(closed)).closedDate).toBe(
                '2023-06-15T00:00:00.000'
            )
        })

        test('the filled levels are a bare list, with a name for each', async () => {
            const levels = await user().read('filledOrganisationUnitLevels')
            expect(levels.slice(0, 3)).toMatchObject(
                [1, 2, 3].map((level) => ({ level, name: expect.any(String) }))
            )
        })

        const features = (ou) =>
            user().get(`geoFeatures?ou=ou:${ou}&displayProperty=NAME`)
        const shapes = async (ou) =>
            (await features(ou)).body.map(({ id, ty, co }) => [
                id,
                ty,
                JSON.parse(co),
            ])

        test('geoFeatures gives coordinates as text, and leaves out units without any', async () => {
            expect(await shapes(`${root};LEVEL-2`)).toEqual([
                [north, 2, NORTH_SHAPE],
            ])
            expect(await shapes(`${north};LEVEL-3`)).toEqual([
                [northA, 1, [36.9, 0.25]],
            ])
            expect(await shapes(`${south};LEVEL-3`)).toEqual([])
        })

        test('geoFeatures refuses a level with no units', async () => {
            const { status, body } = await features(`${north};LEVEL-4`)
            expect([status, body.errorCode]).toEqual([409, 'E7143'])
        })
    },
    { calendar: 'any' }
)
