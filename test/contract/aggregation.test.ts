// What analytics makes of an item, by how it is stored and aggregated. The figures follow from support/fixture.ts.
import { analyticsPath } from './support/client'
import { contract } from './support/contract'
import { COMBO, ELEMENT as E, INDICATOR, UNIT } from './support/ids'

const { root, north, northA, northB, southA } = UNIT
const near = (value) => expect.closeTo(value, 6)

contract(
    'Aggregation',
    (server) => {
        const figures = (query) => server.admin.figures(query)

        test('a count adds up over months and units, and a missing month has no row', async () => {
            const pe = ['202301', '202304', '2023Q1', '2023', '2022July']
            expect(await figures({ dx: E.count, ou: root, pe })).toEqual({
                202301: 21,
                '2023Q1': 71,
                2023: 71,
                '2022July': 80,
            })
        })

        test('a November year is named after the year in which it ends', async () => {
            const pe = ['2022Nov', '2023Nov']
            expect(await figures({ dx: E.count, ou: southA, pe })).toEqual({
                '2023Nov': 16,
            })
        })

        test('an element is the sum of its operands', async () => {
            const dx = [E.split, `${E.split}.${COMBO.young}`]
            expect(await figures({ dx, ou: northA, pe: '202301' })).toEqual({
                [dx[0]]: 8,
                [dx[1]]: 3,
            })
        })

        test('a value entered above a level is in no unit of that level', async () => {
            const query = { dx: E.above, pe: '202301' }
            expect(
                await figures({ ...query, ou: [root, north, northA] })
            ).toEqual({ [root]: 123, [north]: 23, [northA]: 3 })
            expect(await figures({ ...query, ou: [root, 'LEVEL-3'] })).toEqual({
                [northA]: 3,
            })
        })

        test('a yearly population is whole in each month and quarter', async () => {
            const pe = ['2023', '2023Q2', '202305']
            expect(await figures({ dx: E.popYearly, ou: north, pe })).toEqual({
                2023: 1500,
                '2023Q2': 1500,
                202305: 1500,
            })
        })

        test('in a July year it is the mean of two years, or the one that has a figure', async () => {
            expect(
                await figures({
                    dx: E.popYearly,
                    ou: [northA, northB],
                    pe: '2022July',
                })
            ).toEqual({ [northA]: 900, [northB]: 500 })
        })

        test('a monthly population is divided by all the days of the period', async () => {
            const pe = ['202301', '202302', '202304', '2023Q1', '2023']
            expect(await figures({ dx: E.popMonthly, ou: north, pe })).toEqual({
                202301: 1095,
                202302: 730,
                '2023Q1': near(730 + (365 * 31) / 90),
                2023: 2 * 90 + 31,
            })
        })

        test('a yearly population that is also on a monthly form has only its years', async () => {
            const pe = ['2023', '202301', '2022July']
            expect(await figures({ dx: E.popBoth, ou: northA, pe })).toEqual({
                2023: 1000,
            })
        })

        test('a yearly sum has only its years', async () => {
            const pe = ['2023', '202301', '2023Q1', '2022July']
            expect(await figures({ dx: E.popSum, ou: north, pe })).toEqual({
                2023: 1500,
            })
        })

        test('a plain average is the mean of the facilities', async () => {
            const pe = ['2023', '202309']
            expect(await figures({ dx: E.popMean, ou: root, pe })).toEqual({
                2023: 750,
                202309: 750,
            })
        })

        test('a last value is that of the latest period that has ended, in any year', async () => {
            const pe = ['2021', '2022', '202306', '202312', '2023', '2025']
            expect(await figures({ dx: E.popLast, ou: north, pe })).toEqual({
                2022: 800,
                202306: 800,
                202312: 1500,
                2023: 1500,
                2025: 1500,
            })
        })

        test('a quarterly sum has no months', async () => {
            const pe = ['202301', '2023Q1', '2023']
            expect(await figures({ dx: E.quarterSum, ou: root, pe })).toEqual({
                '2023Q1': 730,
                2023: 1095,
            })
        })

        test('a quarterly average repeats in each of its months', async () => {
            const pe = ['202301', '202302', '2023Q1', '2023']
            expect(await figures({ dx: E.quarterAvg, ou: root, pe })).toEqual({
                202301: 730,
                202302: 730,
                '2023Q1': 730,
                2023: 2 * 90 + 91,
            })
        })

        // North A has 10, 30 and 20 in the first three months, and North B has 4 in the first.
        test.each([
            ['SUM', 64, undefined],
            ['COUNT', 4, undefined],
            ['AVERAGE', 16, undefined],
            [
                'AVERAGE_SUM_ORG_UNIT',
                (14 * 31 + 30 * 28 + 20 * 31) / 365,
                undefined,
            ],
            ['MIN', 4, undefined],
            ['MAX', 30, undefined],
            ['MIN_SUM_ORG_UNIT', 14, undefined],
            ['MAX_SUM_ORG_UNIT', 34, undefined],
            ['FIRST', 14, 14],
            ['FIRST_AVERAGE_ORG_UNIT', 7, 7],
            ['LAST', 24, 24],
            ['LAST_AVERAGE_ORG_UNIT', 12, 12],
            ['LAST_IN_PERIOD', 24, undefined],
            ['LAST_IN_PERIOD_AVERAGE_ORG_UNIT', 12, undefined],
        ])(
            'aggregationType=%s gives %d for the year',
            async (aggregationType, year, emptyMonth) => {
                const pe = ['2023', '202309']
                expect(
                    await figures({
                        dx: E.count,
                        ou: north,
                        pe,
                        aggregationType,
                    })
                ).toEqual({ 2023: near(year), 202309: emptyMonth })
            }
        )

        test('aggregationType=SUM gives what is stored, in the periods that hold it', async () => {
            expect(
                await figures({
                    dx: [E.popYearly, E.quarterAvg, E.popLast],
                    ou: northA,
                    pe: ['202301', '2023Q1', '2023'],
                    aggregationType: 'SUM',
                })
            ).toEqual({
                [`${E.popYearly} 2023`]: 1000,
                [`${E.popLast} 2023`]: 1000,
                [`${E.quarterAvg} 2023Q1`]: 730,
                [`${E.quarterAvg} 2023`]: 1095,
            })
        })

        test('aggregationType reaches operands and the elements of an indicator', async () => {
            const dx = [`${E.split}.${COMBO.young}`, INDICATOR.sum]
            expect(
                await figures({
                    dx,
                    ou: north,
                    pe: '2023',
                    aggregationType: 'COUNT',
                })
            ).toEqual({ [dx[0]]: 2, [dx[1]]: 6 })
        })

        test('a zero has no row, unless the element is averaged', async () => {
            const dx = [E.zero, E.keptZero, E.popMonthly]
            expect(
                await figures({ dx, ou: [northA, southA], pe: '202301' })
            ).toEqual({
                [`${E.popMonthly} ${northA}`]: 730,
                [`${E.popMonthly} ${southA}`]: 0,
            })
        })

        test('in an indicator a missing item is 0, unless all are missing', async () => {
            const pe = ['202301', '202302', '202303']
            expect(
                await figures({ dx: INDICATOR.sum, ou: northB, pe })
            ).toEqual({ 202301: 4, 202302: 6 })
        })

        test('an indicator has no row without a denominator', async () => {
            const ou = [northA, southA]
            expect(
                await figures({ dx: INDICATOR.ratio, ou, pe: '2023' })
            ).toEqual({ [northA]: 6 })
        })

        test('an annualised indicator is multiplied by 365 over the days', async () => {
            const pe = ['202302', '2023']
            expect(
                await figures({ dx: INDICATOR.annual, ou: northA, pe })
            ).toEqual({ 202302: near((30 * 365) / 28), 2023: 60 })
        })

        test('[days] counts a leap day', async () => {
            const pe = ['202402', '2023', '2024']
            expect(
                await figures({ dx: INDICATOR.days, ou: northA, pe })
            ).toEqual({ 202402: 29, 2023: 365, 2024: 366 })
        })

        test('`if` takes comparisons and &&', async () => {
            const pe = ['202302', '2023']
            expect(
                await figures({ dx: INDICATOR.wholeYear, ou: northA, pe })
            ).toEqual({ 202302: near((3 * 365) / 28), 2023: 6 })
        })

        test('filters are aggregated before an indicator divides', async () => {
            expect(
                await figures({
                    dx: INDICATOR.ratio,
                    pe: '2023',
                    filter: `ou:${northA};${northB}`,
                })
            ).toEqual(near(6400 / 1500))
        })

        test('one total with "skip total" refuses the whole query, and is not named', async () => {
            const { status, body } = await server.admin.get(
                analyticsPath({
                    dx: [E.count, E.skipTotal],
                    ou: root,
                    pe: '202301',
                })
            )
            expect([status, body.errorCode]).toEqual([409, 'E7134'])
            expect(body.message).not.toContain(E.skipTotal)
        })

        test('an indicator gives that total all the same', async () => {
            const dx = INDICATOR.ofSkipTotal
            expect(await figures({ dx, ou: root, pe: '202301' })).toBe(11)
        })

        test('its operands are not refused', async () => {
            const dx = `${E.skipTotal}.${COMBO.skipA}`
            expect(await figures({ dx, ou: root, pe: '202301' })).toBe(11)
        })
    },
    { analytics: true }
)
