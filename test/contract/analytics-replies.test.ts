// The form of analytics replies: what is dropped without a word, and what is refused.
import { analyticsPath } from './support/client'
import { contract } from './support/contract'
import { COMBO, ELEMENT as E, FORM, INDICATOR, uid, UNIT } from './support/ids'
import { element } from './support/objects'
import { sessionOf } from './support/reading'

const { root, north, south, northA, northB } = UNIT
const GONE = uid('gone')
const QUERY = { dx: E.count, ou: north, pe: '202301' }

contract(
    'Analytics replies',
    (server) => {
        const ask = (change, user = 'admin') =>
            server.as(user).get(analyticsPath({ ...QUERY, ...change }))
        const understood = async (change, user) =>
            (await ask(change, user)).body.metaData.dimensions

        test('dx comes first, the rest as asked, and every cell is text', async () => {
            const { headers, rows } = await server.admin.read(
                `analytics?dimension=pe:202301,ou:${north},dx:${E.count}&skipRounding=true`
            )
            expect(headers.map(({ name }) => name)).toEqual([
                'dx',
                'pe',
                'ou',
                'value',
            ])
            expect(rows).toEqual([[E.count, '202301', north, '14.0']])
        })

        test('figures are rounded unless asked not to be', async () => {
            const query = { dx: E.popMonthly, ou: north, pe: '2023Q1' }
            const figures = (more) =>
                server.admin.figures({ ...query, ...more })
            expect(await figures()).toBe(855.7222222222)
            expect(await figures({ skipRounding: false })).toBe(855.72)
        })

        test('an item with no rows is still listed', async () => {
            const { body } = await ask({ pe: '202309' })
            expect(body.rows).toEqual([])
            expect(body.metaData.dimensions).toMatchObject({
                dx: [E.count],
                ou: [north],
                pe: ['202309'],
            })
        })

        test.each([
            ['an element', GONE],
            ['a data set', `${GONE}.EXPECTED_REPORTS`],
        ])('%s that does not exist is dropped', async (_, id) => {
            expect((await understood({ dx: [E.count, id] })).dx).toEqual([
                E.count,
            ])
        })

        test('an operand whose combo does not exist is dropped', async () => {
            const dx = [E.count, `${E.split}.${GONE}`]
            expect((await understood({ dx })).dx).toEqual([E.count])
        })

        test('an operand with the combo of another element is listed, and has no rows', async () => {
            const dx = `${E.count}.${COMBO.young}`
            const { body } = await ask({ dx: [E.split, dx] })
            expect(body.metaData.dimensions.dx).toEqual([E.split, dx])
            expect(body.rows.map(([id]) => id)).toEqual([E.split])
        })

        test('an element that is not shared is dropped', async () => {
            const dx = [E.count, E.hidden]
            expect((await understood({ dx }, 'national')).dx).toEqual([E.count])
            expect((await understood({ dx })).dx).toEqual(dx)
        })

        test('a shared indicator that reads it is listed, and has no rows', async () => {
            const query = { dx: INDICATOR.ofHidden }
            await server.clearCache()
            const { body } = await ask(query, 'national')
            expect([body.metaData.dimensions.dx, body.rows]).toEqual([
                [query.dx],
                [],
            ])
            await server.clearCache()
            expect(await server.admin.figures({ ...QUERY, ...query })).toBe(13)
        })

        test('an org unit that does not exist is dropped', async () => {
            expect((await understood({ ou: [north, GONE] })).ou).toEqual([
                north,
            ])
        })

        test.each([
            ['a level below a unit', [north, 'LEVEL-3'], [northA, northB]],
            [
                'two levels',
                [north, 'LEVEL-2', 'LEVEL-3'],
                [north, northA, northB],
            ],
            [
                'a level below two units',
                [north, south, 'LEVEL-2'],
                [north, south],
            ],
            ['the user’s capture units', 'USER_ORGUNIT', [northA], 'analyst'],
        ])('ou takes %s', async (...[, ou, units, user]) => {
            expect((await understood({ ou }, user)).ou.sort()).toEqual(
                units.sort()
            )
        })

        test('a district user gets the administrator’s figures', async () => {
            await server.clearCache()
            expect(await server.as('district').figures(QUERY)).toBe(14)
        })

        test('a user with no view units sees every unit, but from 2.43 only their capture units', async () => {
            expect((await ask({}, 'noView')).status).toBe(200)
            expect((await ask({ ou: root }, 'noView')).body.errorCode).toBe(
                server.minor >= 43 ? 'E7120' : undefined
            )
        })

        test('the app asks such a user only for units that DHIS2 will give', async () => {
            const { user } = await sessionOf(server, 'noView')
            const ou = user.viewRoots.map(({ id }) => id)
            expect(ou.includes(root)).toBe(server.minor < 43)
            expect((await ask({ ou }, 'noView')).status).toBe(200)
        })

        test('E7115 is for a number that is not aggregated, and names it', async () => {
            const id = uid('none')
            await server.importMetadata({
                dataElements: [element(id, { aggregationType: 'NONE' })],
            })
            expect((await ask({ dx: [E.count, id] })).body).toMatchObject({
                errorCode: 'E7115',
                message: expect.stringContaining(id),
            })
        })

        test('an element that holds text is not refused', async () => {
            const dx = [E.count, E.text]
            expect((await understood({ dx })).dx).toEqual(dx)
        })

        test.each([
            ['E7102', 'no item', { dx: undefined }],
            [
                server.minor >= 42 ? 'E7146' : 'E7104',
                'no period',
                { pe: undefined },
            ],
            ['E7120', 'a unit outside the user’s', { ou: south }, 'district'],
            ['E7120', 'a level with such units', { ou: 'LEVEL-2' }, 'district'],
            [
                'E7121',
                'reports without data sharing',
                { dx: [E.count, `${FORM.unshared}.EXPECTED_REPORTS`] },
                'national',
            ],
            ['E7124', 'no item that exists', { dx: GONE }],
            ['E7124', 'no item that is shared', { dx: E.hidden }, 'national'],
            ['E7143', 'no unit that exists', { ou: GONE }],
            ['E7143', 'a level with no units', { ou: [north, 'LEVEL-4'] }],
            [
                server.minor > 40 ? 'E7611' : 'E7104',
                'month 13',
                { pe: '202313' },
            ],
        ])('%s is for %s', async (...[errorCode, , change, user]) => {
            const { status, body } = await ask(change, user)
            expect([status, body.errorCode]).toEqual([409, errorCode])
        })

        test('beside a valid period, 2.40 drops month 13', async () => {
            const { body } = await ask({ pe: ['202301', '202313'] })
            expect(body.errorCode ?? body.metaData.dimensions.pe).toEqual(
                server.minor > 40 ? 'E7611' : ['202301']
            )
        })

        test('E7128 is for more rows than the limit, unless it is ignored', () =>
            server.withSettings({ keyAnalyticsMaxLimit: 2 }, async () => {
                const query = { ou: northA, pe: ['202301', '202302', '202303'] }
                expect((await ask(query)).body.errorCode).toBe('E7128')
                const { body } = await ask({ ...query, ignoreLimit: true })
                expect(body.rows).toHaveLength(3)
            }))

        test('a financial year from September needs 2.42, and one from February 2.43', async () => {
            const known = async (pe) => (await ask({ pe })).status === 200
            expect([await known('2022Sep'), await known('2022Feb')]).toEqual([
                server.minor >= 42,
                server.minor >= 43,
            ])
        })

        test('from 2.43, a period type that was off at the run has no counts, and no reports received', async () => {
            const [expected, received] = ['EXPECTED', 'ACTUAL'].map(
                (kind) => `${FORM.monthly}.${kind}_REPORTS`
            )
            const dx = [E.count, expected, received]
            const query = { dx, ou: northA, pe: '2022April' }
            expect(await server.admin.figures(query)).toEqual(
                server.minor >= 43
                    ? { [expected]: 12, [received]: 0 }
                    : { [E.count]: 60, [expected]: 12, [received]: 2 }
            )
        })

        test('a reply may be kept by the browser', async () => {
            expect((await ask()).headers['cache-control']).toMatch(
                /max-age=60\b/
            )
        })
    },
    { analytics: true }
)
