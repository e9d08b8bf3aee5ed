import * as v from 'valibot'
import { LIMITS, type Block } from '../../src/dhis2/analytics/analytics-blocks'
import {
    readDimensions,
    readRows,
} from '../../src/dhis2/analytics/analytics-reply'
import { serverKeepsZeros } from '../../src/dhis2/metadata/item-facts'
import {
    loadChildren,
    loadHierarchyRoots,
} from '../../src/dhis2/metadata/org-units'
import { readReply } from '../../src/dhis2/reply'
import { periodsOf, startMonthOptions } from '../../src/periods/periods'
import {
    expectRefusal,
    expectSame,
    need,
    UNKNOWN_ID,
    type Checks,
    type Probe,
} from './probe'

/** A count, the user's top org unit and the count's year, unless `given` says otherwise. */
const paramsOf = async (probe: Probe, given: Partial<Block>) => {
    const block = {
        dx: given.dx ?? [(await probe.count()).id],
        ou: [probe.roots[0].id],
        pe: given.pe ?? (await probe.count()).periods.years.map(String),
        ...given,
    }
    return {
        dimension: Object.entries(block).map(
            ([name, ids]) => `${name}:${ids.join(';')}`
        ),
        skipRounding: true,
    }
}

const ask = async (probe: Probe, given: Partial<Block> = {}) =>
    probe.get('analytics', { params: await paramsOf(probe, given) })

const valuesOf = async (probe: Probe, given: Partial<Block> = {}) => {
    const values: number[] = []
    readRows(await ask(probe, given), ({ value }) => values.push(value))
    return values
}

const rounded = (value: number): number => Number(value.toFixed(2))

const totalOf = async (probe: Probe, given: Partial<Block> = {}) =>
    rounded((await valuesOf(probe, given)).reduce((a, b) => a + b, 0))

const refuses =
    (errorCode: string, given: Partial<Block>) => async (probe: Probe) =>
        expectRefusal(probe, ['analytics', await paramsOf(probe, given)], {
            status: 409,
            errorCode,
        })

const childIds = async ({ api, roots }: Probe) => {
    const children = await loadChildren(api, roots[0].id)
    need(children.length > 0, 'your org unit has no children')
    return children.slice(0, 100).map(({ id }) => id)
}

const yearsFrom = async ({ calendar, count }: Probe, startMonth: number) => {
    const [year] = (await count()).periods.years
    const { yearId, monthIds } = periodsOf(calendar, {
        firstYear: year,
        lastYear: year,
        startMonth,
    })
    return { yearId: yearId(year), monthIds }
}

export const analyticsChecks: Checks = {
    'Analytics gives dx first, and every cell as text': async (probe) => {
        const grid = v.object({
            headers: v.array(v.object({ name: v.string() })),
            rows: v.array(v.array(v.string())),
        })
        const { headers } = readReply(grid, await ask(probe))
        expectSame(
            headers.map(({ name }) => name),
            ['dx', 'ou', 'pe', 'value']
        )
    },
    'An unknown data item is dropped without an error': async (probe) => {
        const { id } = await probe.count()
        const reply = await ask(probe, { dx: [id, UNKNOWN_ID] })
        expectSame(readDimensions(reply).dx, [id])
    },
    'An unknown org unit is dropped without an error': async (probe) => {
        const [{ id }] = probe.roots
        const reply = await ask(probe, { ou: [id, UNKNOWN_ID] })
        expectSame(readDimensions(reply).ou, [id])
    },
    'No known data item is E7124': refuses('E7124', { dx: [UNKNOWN_ID] }),
    'No known org unit is E7143': refuses('E7143', { ou: [UNKNOWN_ID] }),
    'An org unit that the user may not view is E7120': async (probe) => {
        const outside = (await loadHierarchyRoots(probe.api)).find(
            ({ id }) => !probe.roots.some((root) => root.id === id)
        )
        const { id } = need(outside, 'this account may view every org unit')
        await refuses('E7120', { ou: [id] })(probe)
    },
    'A period without data gives no row, and is still listed': async (
        probe
    ) => {
        const pe = [`${probe.calendar.monthOf(probe.server.today).year + 2}01`]
        expectSame(await valuesOf(probe, { pe }), [])
        expectSame(readDimensions(await ask(probe, { pe })).pe, pe)
    },
    'Each kind of year is the sum of the months that the app takes for it':
        async (probe) => {
            for (const { startMonth } of startMonthOptions(
                probe.calendar,
                probe.server
            )) {
                const { yearId, monthIds } = await yearsFrom(probe, startMonth)
                expectSame(
                    { [yearId]: await totalOf(probe, { pe: [yearId] }) },
                    { [yearId]: await totalOf(probe, { pe: monthIds }) }
                )
            }
        },
    "A unit's count includes its children's": async (probe) => {
        const below = await totalOf(probe, { ou: await childIds(probe) })
        const own = await totalOf(probe)
        expectSame(own, Math.max(own, below))
    },
    'A stored zero gives no row': async (probe) => {
        const { zeroIsSignificant, periods } = await probe.count()
        const isKept = zeroIsSignificant && (await serverKeepsZeros(probe.api))
        need(!isKept, 'this server is set to keep zeros')
        const given = { ou: await childIds(probe), pe: periods.monthIds }
        expectSame(
            (await valuesOf(probe, given)).filter((value) => value === 0),
            []
        )
    },
    'The reporting rate is actual over expected reports, at most 100': async (
        probe
    ) => {
        const {
            dataSets: [{ id }],
            periods,
        } = await probe.count()
        const pe = periods.monthIds.slice(-1)
        const metric = (name: string) =>
            totalOf(probe, { dx: [`${id}.${name}`], pe })
        const expected = await metric('EXPECTED_REPORTS')
        need(expected > 0, 'no reports are expected')
        const rate = (100 * (await metric('ACTUAL_REPORTS'))) / expected
        expectSame(await metric('REPORTING_RATE'), rounded(Math.min(rate, 100)))
    },
    'Each month shows the whole yearly population': async (probe) => {
        const { id, periods } = await probe.population()
        const dx = [id]
        const months = await valuesOf(probe, { dx, pe: periods.monthIds })
        expectSame(
            months.map(rounded),
            Array(12).fill(
                await totalOf(probe, { dx, pe: periods.years.map(String) })
            )
        )
    },
    "The app's longest URL is accepted": async (probe) => {
        const padding = Array.from({ length: LIMITS.length / 14 }, (_, index) =>
            UNKNOWN_ID.slice(0, 7).concat(String(1000 + index))
        )
        const ou = [probe.roots[0].id, ...padding]
        expectSame(await totalOf(probe, { ou }), await totalOf(probe))
    },
}
