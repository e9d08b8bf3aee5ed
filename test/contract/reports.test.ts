// Expected and received reports.
import { contract } from './support/contract'
import { FORM, UNIT } from './support/ids'

const { root, north, south, northA, northB, opened, closed } = UNIT

contract(
    'Reports',
    (server) => {
        const metric = (name) => (form, query) =>
            server.admin.figures({ dx: `${form}.${name}`, ...query })
        const expected = metric('EXPECTED_REPORTS')
        const received = metric('ACTUAL_REPORTS')
        const rate = metric('REPORTING_RATE')

        test('each assigned unit owes one a month, and none received is 0', async () => {
            const query = { ou: north, pe: ['202301', '202303', '2023'] }
            expect(await expected(FORM.monthly, query)).toEqual({
                202301: 2,
                202303: 2,
                2023: 24,
            })
            expect(await received(FORM.monthly, query)).toEqual({
                202301: 1,
                202303: 0,
                2023: 2,
            })
            expect(await rate(FORM.monthly, query)).toEqual({
                202301: 50,
                202303: 0,
                2023: expect.closeTo(100 / 12, 6),
            })
        })

        test('a unit with none assigned has no row', async () => {
            const query = { ou: [northA, northB], pe: '202301' }
            expect(await expected(FORM.district, query)).toEqual({
                [northA]: 1,
            })
            expect(await received(FORM.district, query)).toEqual({
                [northA]: 0,
            })
        })

        test('a form assigned at several levels is owed at each', async () => {
            const query = { ou: [root, north, northA], pe: '202301' }
            expect(await expected(FORM.district, query)).toEqual({
                [root]: 3,
                [north]: 2,
                [northA]: 1,
            })
        })

        test('a unit owes only the periods in which it is open throughout', async () => {
            const query = {
                ou: [opened, closed],
                pe: ['202305', '202306', '202307', '2023'],
            }
            const whole = { [`${closed} 202305`]: 1, [`${opened} 202307`]: 1 }
            expect(await expected(FORM.monthly, query)).toEqual(whole)
            expect(await received(FORM.monthly, query)).toEqual(whole)
        })

        test('what such a unit sends all the same counts for its parent, whose rate stops at 100', async () => {
            const query = { ou: south, pe: '202306' }
            expect(await expected(FORM.monthly, query)).toBe(1)
            expect(await received(FORM.monthly, query)).toBe(2)
            expect(await rate(FORM.monthly, query)).toBe(100)
        })

        test('a data set is owed for the years before it was made, and for the future', async () => {
            const query = { ou: root, pe: ['201901', '202301', '209901'] }
            expect(await expected(FORM.revised, query)).toEqual({
                201901: 3,
                202301: 3,
                209901: 3,
            })
            expect(await received(FORM.revised, query)).toEqual({
                201901: 0,
                202301: 1,
                209901: 0,
            })
        })

        test('with an attribute combination, only the options that list a unit are owed', async () => {
            const query = { ou: [root, northA, northB], pe: '202301' }
            expect(await expected(FORM.byPartner, query)).toEqual({})
            expect(await expected(FORM.byFunder, query)).toEqual({
                [root]: 2,
                [northA]: 2,
            })
        })

        test('a quarterly form has 0 expected and 0 received in a month', async () => {
            const query = { ou: northA, pe: ['202301', '2023Q1', '2023'] }
            expect(await expected(FORM.quarterly, query)).toEqual({
                202301: 0,
                '2023Q1': 1,
                2023: 4,
            })
            expect(await received(FORM.quarterly, query)).toEqual({
                202301: 0,
                '2023Q1': 1,
                2023: 1,
            })
        })
    },
    { analytics: true }
)
