// The data store, which holds the app's settings and is its only lock.
import { strToU8, zipSync } from 'fflate'
import { contract } from './support/contract'

const SPACE = 'dataStore/contract-store'
const APP = 'contract-app'
const RESERVED = `dataStore/${APP}`

const appZip = () => {
    const manifest = {
        name: APP,
        short_name: APP,
        version: '1.0.0',
        launch_path: 'index.html',
        default_locale: 'en',
        activities: { dhis: { href: '*', namespace: APP } },
    }
    const zip = zipSync({
        'manifest.webapp': strToU8(JSON.stringify(manifest)),
        'index.html': strToU8('<!doctype html><title>Contract</title>'),
    })
    const form = new FormData()
    form.set('file', new Blob([zip]), `${APP}.zip`)
    return form
}

contract(
    'The data store',
    (server) => {
        const user = () => server.as('national')
        const list = (query) => user().read(`${SPACE}?fields=.&${query}`)
        const fill = async (...keys) => {
            for (const key of keys) {
                await user().must('POST', `${SPACE}/${key}`, { of: key })
            }
        }
        beforeEach(() => server.admin.send('DELETE', SPACE))

        test('a key is made once, and a second try changes nothing', async () => {
            const first = await user().post(`${SPACE}/key`, { by: 1 })
            const second = await server.admin.post(`${SPACE}/key`, { by: 2 })
            expect([first.status, second.status]).toEqual([201, 409])
            expect(await user().read(`${SPACE}/key`)).toEqual({ by: 1 })
        })

        // A loser's 409 may hold raw SQL and no error code, or be a 500.
        test('of many at once, one wins and the rest are refused', async () => {
            const replies = await Promise.all(
                Array.from({ length: 12 }, (_, by) =>
                    user().post(`${SPACE}/race`, { by })
                )
            )
            const statuses = replies.map(({ status }) => status)
            const refusals = [409, 500]
            expect(statuses.filter((one) => !refusals.includes(one))).toEqual([
                201,
            ])
            expect(await user().read(`${SPACE}/race`)).toEqual({
                by: statuses.indexOf(201),
            })
        })

        test('a value comes back whole, with its keys in another order', async () => {
            const value = {
                longer: [1.5, null, 'é <b>'],
                b: { c: true },
                a: 1e21,
            }
            await user().must('POST', `${SPACE}/key`, value)
            const stored = await user().read(`${SPACE}/key`)
            expect(stored).toEqual(value)
            expect(Object.keys(stored)).toEqual(['a', 'b', 'longer'])
        })

        test('another user can read, replace and delete a key', async () => {
            await fill('key')
            const other = server.as('district')
            await other.must('PUT', `${SPACE}/key`, { now: 2 })
            expect(await other.read(`${SPACE}/key`)).toEqual({ now: 2 })
            await other.must('DELETE', `${SPACE}/key`)
            expect((await user().get(`${SPACE}/key`)).status).toBe(404)
            expect((await other.send('DELETE', `${SPACE}/key`)).status).toBe(
                404
            )
        })

        test('an empty namespace is a 404 for its keys, and an empty list for a query', async () => {
            expect((await user().get(SPACE)).status).toBe(404)
            expect((await list('pageSize=1')).entries).toEqual([])
        })

        test('a query finds keys by their start, last first, and pages them', async () => {
            await fill('a-000002', 'a-000010', 'a-000001', 'b-000001', 'ba-1')
            const query = 'filter=_:$like:a-&order=_:desc'
            const entry = (key) => ({ key, value: { of: key } })
            expect((await list(`${query}&pageSize=1`)).entries).toEqual([
                entry('a-000010'),
            ])
            expect(await list(`${query}&paging=false`)).toEqual({
                pager: { page: 1, pageSize: 50 },
                entries: ['a-000010', 'a-000002', 'a-000001'].map(entry),
            })
        })

        test('without paging it gives every entry, whatever its pager says', async () => {
            await fill(...Array.from({ length: 51 }, (_, at) => `key${at}`))
            expect((await list('paging=false')).entries).toHaveLength(51)
        })

        test('a namespace that an app reserves needs that app’s authority', async () => {
            await server.admin.must('POST', 'apps', appZip())
            const allowed = await server.addUser('appUser', {
                authorities: ['M_contractapp'],
            })
            await allowed.send('DELETE', RESERVED)
            await allowed.must('POST', `${RESERVED}/key`, {})
            const refused = [
                await user().get(`${RESERVED}/key`),
                await user().get(`${RESERVED}?fields=.`),
                await user().post(`${RESERVED}/other`, {}),
            ]
            expect(refused.map(({ status }) => status)).toEqual([403, 400, 403])
            for (const { body } of refused) {
                expect(body.message).toContain('is protected, access denied')
            }
            expect(await allowed.read(RESERVED)).toEqual(['key'])
        })
    },
    { calendar: 'any' }
)
