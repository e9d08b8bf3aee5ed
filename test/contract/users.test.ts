// Users, their settings and sessions, and what the server says of itself.
import { openClient } from './support/client'
import { contract } from './support/contract'
import { APP_AUTHORITY } from './support/fixture'
import { refs, uid, UNIT } from './support/ids'
import { element, userIdOf, usernameOf } from './support/objects'

contract(
    'Users and the server',
    (server) => {
        test('me gives the authorities, and both lists of org units', async () => {
            const fields =
                'id,name,username,authorities,organisationUnits[id,path],dataViewOrganisationUnits[id]'
            expect(
                await server.as('national').read(`me?fields=${fields}`)
            ).toEqual({
                id: userIdOf('national'),
                name: 'Contract national',
                username: usernameOf('national'),
                authorities: [APP_AUTHORITY],
                organisationUnits: [{ id: UNIT.root, path: `/${UNIT.root}` }],
                dataViewOrganisationUnits: refs(UNIT.root),
            })
        })

        test('a user with no view units has an empty list, and a superuser only ALL', async () => {
            expect(
                await server
                    .as('noView')
                    .read('me?fields=dataViewOrganisationUnits[id]')
            ).toEqual({ dataViewOrganisationUnits: [] })
            expect(await server.admin.read('me?fields=authorities')).toEqual({
                authorities: ['ALL'],
            })
        })

        test('the interface and the names each follow a setting of the user', async () => {
            const id = uid('named')
            const translations = [
                { locale: 'fr', property: 'NAME', value: 'Nom traduit' },
            ]
            await server.importMetadata({
                dataElements: [element(id, { translations })],
            })
            const user = await server.addUser('french')
            for (const key of ['keyUiLocale', 'keyDbLocale']) {
                await user.must('POST', `userSettings/${key}?value=fr`)
            }
            const path = `dataElements/${id}?fields=name,displayName`
            expect(await user.read('userSettings')).toMatchObject({
                keyUiLocale: 'fr',
            })
            expect(
                (await user.read('me?fields=settings')).settings
            ).toMatchObject({ keyUiLocale: 'fr', keyDbLocale: 'fr' })
            expect(await user.read(path)).toEqual({
                name: `Contract ${id}`,
                displayName: 'Nom traduit',
            })
            expect((await server.admin.read(path)).displayName).toBe(
                `Contract ${id}`
            )
        })

        test('an ended session is a 401 for a script, and for anything else leads to the login page', async () => {
            const { cookies } = await server.as('national').get('me?fields=id')
            const Cookie = cookies.map((one) => one.split(';')[0]).join('; ')
            const visit = (path) =>
                fetch(server.url + path, {
                    headers: { Cookie },
                    redirect: 'manual',
                })
            const browser = openClient(server.url, { Cookie })
            expect((await browser.get('me?fields=id')).status).toBe(200)
            await visit('/dhis-web-commons-security/logout.action')
            expect((await browser.get('me?fields=id')).status).toBe(401)
            for (const path of [
                '/api/me',
                '/api/apps/facility-denominators/assets/screen.js',
            ]) {
                const reply = await visit(path)
                expect(reply.status).toBe(302)
                expect(reply.headers.get('Location')).toMatch(/login/)
            }
        })

        test('any user can read the version, the date and the calendar', async () => {
            expect(
                await server.as('district').read('system/info')
            ).toMatchObject({
                version: expect.stringMatching(`^2\\.${server.minor}\\b`),
                serverDate: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+$/),
                calendar: server.calendar,
            })
        })

        test('any user can read several system settings, and only an administrator change them', () => {
            const settings = {
                keyIncludeZeroValuesInAnalytics: true,
                keyIgnoreAnalyticsApprovalYearThreshold: 2,
            }
            const keys = Object.keys(settings)
            const user = server.as('district')
            return server.withSettings(settings, async () => {
                expect(
                    (await user.post(`systemSettings/${keys[1]}?value=5`))
                        .status
                ).toBe(403)
                expect(
                    await user.read(
                        `systemSettings?key=${keys[0]}&key=${keys[1]}`
                    )
                ).toEqual(settings)
            })
        })

        test('from 2.43, any user can read which period types are on, and Yearly always is', () =>
            server.withPeriodTypes(['Monthly'], async () => {
                const { status, body } = await server
                    .as('district')
                    .get('configuration/dataOutputPeriodTypes')
                expect(
                    status === 200
                        ? body.map(({ name }) => name).sort()
                        : status
                ).toEqual(server.minor >= 43 ? ['Monthly', 'Yearly'] : 404)
            }))
    },
    { calendar: 'any' }
)
