// The Ethiopian calendar: twelve months of 30 days, and the 5 or 6 days of Pagume, which no monthly period holds.
import { analyticsPath } from './support/client'
import { contract } from './support/contract'
import { ELEMENT, FORM, INDICATOR, UNIT } from './support/ids'

contract(
    'The Ethiopian calendar',
    (server) => {
        const figures = (dx, pe) =>
            server.admin.figures({ dx, pe, ou: UNIT.northA })

        test('the server names it, and gives its dates in the Gregorian one', async () => {
            const { calendar, serverDate } =
                await server.admin.read('system/info')
            expect(calendar).toBe('ethiopian')
            expect(Math.abs(Date.parse(serverDate) - Date.now())).toBeLessThan(
                2 * 86_400_000
            )
        })

        test('counts and reports go by its own periods', async () => {
            const pe = ['201402', '2014Q1', '2014', '2014Nov']
            expect(await figures(ELEMENT.count, pe)).toEqual({
                201402: 30,
                '2014Q1': 60,
                2014: 60,
                '2014Nov': 60,
            })
            expect(
                await figures(`${FORM.monthly}.ACTUAL_REPORTS`, '2014')
            ).toBe(2)
            expect(
                await figures(`${FORM.monthly}.EXPECTED_REPORTS`, '2014')
            ).toBe(12)
        })

        test('the calendar year has 360 days, and the November year 365', async () => {
            expect(
                await figures(INDICATOR.days, ['201402', '2014', '2014Nov'])
            ).toEqual({
                201402: 30,
                2014: 360,
                '2014Nov': 365,
            })
        })

        test('so an annualised indicator is too high in the calendar year', async () => {
            expect(await figures(INDICATOR.annual, '2014')).toBeCloseTo(
                (60 * 365) / 360,
                6
            )
        })

        test('which a denominator can put right', async () => {
            expect(await figures(INDICATOR.wholeYear, '2014')).toBeCloseTo(6, 6)
        })

        test('a yearly population is whole, and a monthly one is divided by 360 days', async () => {
            expect(
                await figures(ELEMENT.popYearly, ['2014', '201412'])
            ).toEqual({
                2014: 1000,
                201412: 1000,
            })
            expect(await figures(ELEMENT.popMonthly, '2014')).toBe(730 / 4)
        })

        test('month 13 is no period', async () => {
            const { status, body } = await server.admin.get(
                analyticsPath({
                    dx: ELEMENT.count,
                    ou: UNIT.root,
                    pe: '201413',
                })
            )
            expect([status, body.errorCode]).toEqual([
                409,
                server.minor > 40 ? 'E7611' : 'E7104',
            ])
        })
    },
    { analytics: true, calendar: 'ethiopian' }
)
