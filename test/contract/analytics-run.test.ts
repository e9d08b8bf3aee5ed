// What changes at an analytics run. Two runs serve every test here.
import { contract, RUN_TIMEOUT } from './support/contract'
import { ELEMENT, UNIT, uid } from './support/ids'
import { dataSet, element } from './support/objects'

const [FRESH, FORM] = [uid('fresh'), uid('freshForm')]

contract(
    'An analytics run',
    (server) => {
        const where = { ou: UNIT.northA, pe: `${server.year}01` }
        const observe = async () => ({
            fresh: await server.admin.figures({ dx: FRESH, ...where }),
            zeros: await server.admin.figures({
                dx: [ELEMENT.zero, ELEMENT.keptZero],
                ...where,
            }),
            lastRun: await server.lastRun(),
        })
        const keepZeros = { keyIncludeZeroValuesInAnalytics: true }
        let before, written, skipped, after

        beforeAll(async () => {
            await server.importMetadata({
                dataElements: [element(FRESH)],
                dataSets: [
                    dataSet(FORM, { elements: [FRESH], units: [where.ou] }),
                ],
            })
            // It differs from what an earlier run of these tests left.
            written = ((await observe()).fresh ?? 0) + 1
            await server.importValues(FORM, [
                [FRESH, where.ou, where.pe, written],
            ])
            before = await server.withSettings(keepZeros, observe)
            await server.runAnalytics({}, { skipAggregate: true })
            skipped = await observe()
            await server.runAnalytics(keepZeros)
            after = await observe()
        }, RUN_TIMEOUT)

        test('a written value shows only after it', () => {
            expect([before.fresh ?? 0, after.fresh]).toEqual([
                written - 1,
                written,
            ])
        })

        test('the server gives its time', () => {
            expect(after.lastRun).toMatch(/^\d{4}-\d\d-\d\dT[\d:.]+$/)
            expect(after.lastRun > skipped.lastRun).toBe(true)
        })

        test('one that skips the aggregate tables moves that time, though the figures stay old', () => {
            expect(skipped.lastRun > before.lastRun).toBe(true)
            expect(skipped.fresh ?? 0).toBe(written - 1)
        })

        test('zeros are kept by the setting at the run, and only where they are significant', () => {
            expect(before.zeros).toEqual({})
            expect(after.zeros).toEqual({ [ELEMENT.keptZero]: 0 })
        })
    },
    { analytics: true, calendar: 'any' }
)
