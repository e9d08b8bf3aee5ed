// Data approval in analytics. North has 40 and South 2 in each of two months, and South's second is not approved.
import { analyticsPath } from './support/client'
import { contract } from './support/contract'
import { ELEMENT, FORM, UNIT } from './support/ids'

const { root, north, south } = UNIT
const THRESHOLD = 'keyIgnoreAnalyticsApprovalYearThreshold'
const pe = ['202301', '202302']
const COUNTS = { dx: ELEMENT.approvable, ou: root, pe }
const WHOLE = { 202301: 42, 202302: 42 }
const SHORT = { 202301: 42, 202302: 40 }

contract(
    'Data approval',
    (server) => {
        const withApproval = (name, body) =>
            test(name, () => server.withSettings({ [THRESHOLD]: 0 }, body))
        const figures = (user, query = COUNTS) => server.as(user).figures(query)

        test('hides nothing while the threshold is below 0', () =>
            server.withSettings({ [THRESHOLD]: -1 }, async () =>
                expect(await figures('national')).toEqual(WHOLE)
            ))

        withApproval('any user can read that it is on', async () => {
            const settings = await server
                .as('district')
                .read(`systemSettings?key=${THRESHOLD}`)
            expect(String(settings[THRESHOLD])).toBe('0')
        })

        withApproval(
            'cuts counts short, with no sign in the reply',
            async () => {
                expect(await figures('national')).toEqual(SHORT)
                const path = analyticsPath({ ...COUNTS, ou: south })
                const cut = await server.as('national').read(path)
                await server.clearCache()
                const whole = await server.admin.read(path)
                expect([cut.rows.length, whole.rows.length]).toEqual([1, 2])
                expect(cut.metaData).toEqual(whole.metaData)
            }
        )

        withApproval('leaves reporting rates whole', async () => {
            const dx = `${FORM.approved}.REPORTING_RATE`
            expect(await figures('national', { dx, ou: south, pe })).toEqual({
                202301: 100,
                202302: 100,
            })
        })

        withApproval('leaves a data set without a workflow whole', async () => {
            const query = { dx: ELEMENT.count, ou: root, pe: '2023' }
            expect(await figures('national', query)).toBe(71)
        })

        withApproval('hides nothing from F_VIEW_UNAPPROVED_DATA', async () =>
            expect(await figures('trusted')).toEqual(WHOLE)
        )

        withApproval(
            'hides nothing from a user at the lowest approval level',
            async () => {
                const user = await server.addUser('southern', {
                    captures: [south],
                })
                expect(await user.figures({ ...COUNTS, ou: south })).toEqual({
                    202301: 2,
                    202302: 2,
                })
            }
        )

        withApproval(
            'the first to ask decides what a superuser gets, until the cache is cleared',
            async () => {
                await figures('national')
                expect(await figures('admin')).toEqual(SHORT)
                await server.clearCache()
                expect(await figures('admin')).toEqual(WHOLE)
                expect(await figures('national')).toEqual(WHOLE)
            }
        )

        withApproval(
            'another order of the ids is another entry of the cache',
            async () => {
                await figures('national', { ...COUNTS, ou: [north, south] })
                expect(
                    await figures('admin', { ...COUNTS, ou: [south, north] })
                ).toHaveProperty([`${south} 202302`], 2)
            }
        )
    },
    { analytics: true }
)
