// Replies recorded from real DHIS2 servers, read by the app's own parsers.
import { readFileSync } from 'node:fs'
import { fetchSeries } from '../../src/dhis2/analytics/analytics'
import {
    readDimensions,
    readRows,
} from '../../src/dhis2/analytics/analytics-reply'
import { loadGeometry } from '../../src/dhis2/metadata/geometry'
import { loadChildren, loadLevels } from '../../src/dhis2/metadata/org-units'
import { fromRuntimeError } from '../../src/dhis2/runtime-errors'
import { describeWithRealData, realData } from '../support/real-data'

const recorded = (name) =>
    JSON.parse(readFileSync(realData('dhis2-replies', `${name}.json`), 'utf8'))
const answering = (reply) => ({ get: async () => reply })

const cellsOf = (name) => {
    const cells = []
    readRows(recorded(name), (cell) => cells.push(cell))
    return cells
}

describeWithRealData('recorded replies', () => {
    test('counts land on their periods, and a row that was not asked for is ignored', async () => {
        const data = recorded('analytics-dx-pe-ou.data')
        const { metaData } = recorded('analytics-dx-pe-ou.meta')
        const block = readDimensions({ metaData })
        const series = await fetchSeries(
            answering({ ...data, metaData }),
            block
        )
        const [id] = block.dx
        const expected = block.pe.map((period) =>
            Number(
                data.rows.find(([dx, pe]) => dx === id && pe === period)?.[3]
            )
        )
        expect([...series.keys()]).toEqual([id])
        expect([...series.get(id)]).toEqual(expected)
        expect(expected.filter(Number.isFinite).length).toBeGreaterThan(5)
    })

    test.each(['analytics-indicator-numden', 'analytics-reporting-rate.data'])(
        '%s gives its value column',
        (name) => {
            const { headers, rows } = recorded(name)
            const column = headers.findIndex(
                (header) => header.name === 'value'
            )
            expect(cellsOf(name).map(({ dx, value }) => [dx, value])).toEqual(
                rows.map((row) => [row[0], parseFloat(row[column])])
            )
        }
    )

    test('a reporting rate is known by its full id', () => {
        const { dx } = readDimensions(recorded('analytics-reporting-rate.meta'))
        expect(dx[0]).toMatch(/^\w{11}\.REPORTING_RATE$/)
    })

    test.each([
        ['geofeatures-level2-subset', 'Polygon', 4],
        ['geofeatures-level4-points', 'Point', 601],
    ])('%s gives each %s', async (name, type, count) => {
        const found = await loadGeometry(answering(recorded(name)), {
            rootId: 'a',
            level: 2,
        })
        expect([...found.values()].map((geometry) => geometry.type)).toEqual(
            Array(count).fill(type)
        )
    })

    test('levels are put in order', async () => {
        const levels = await loadLevels(
            answering(recorded('organisation-unit-levels'))
        )
        expect(levels.map(({ level }) => level)).toEqual([1, 2, 3, 4])
    })

    test('children get the level that DHIS2 gives them', async () => {
        const reply = recorded('organisation-unit-children-v43')
        const levels = (units) =>
            Object.fromEntries(units.map(({ id, level }) => [id, level]))
        expect(levels(await loadChildren(answering(reply), 'a'))).toEqual(
            levels(reply.children)
        )
    })

    test.each(['datastore-duplicate-409', 'import-summary-409'])(
        '%s is a conflict that keeps its body',
        (name) => {
            const details = recorded(name)
            const error = fromRuntimeError({
                type: 'access',
                message: details.message,
                details,
            })
            expect(error).toMatchObject({
                kind: 'conflict',
                status: 409,
                body: details,
            })
        }
    )
})
