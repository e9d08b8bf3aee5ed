import fc from 'fast-check'
import { toDataset } from '../../../tools/country/to-dataset'
import { sampleCountry } from '../../../tools/sample-country/sample-country'
import { analyse } from '../../method/analyse'
import {
    withK,
    withOutlierKept,
    withYearExcluded,
} from '../../method/cleaning/cleaning-edits'
import { EngineClient } from './engine-client'

// As in a browser, so that an array that is freed too soon reads as empty. Node has this from version 21.
ArrayBuffer.prototype.transfer ??= function () {
    structuredClone(this, { transfer: [this] })
}

/** The worker's real code, behind messages that are copied and buffers that are handed over. */
const connect = () => {
    const sent = []
    const handedOver = []
    const page = {
        postMessage: (message, options) => {
            sent.push(message)
            scope.onmessage({ data: structuredClone(message, options) })
        },
    }
    const scope = {
        postMessage: (reply, options) => {
            handedOver.push(...options.transfer)
            page.onmessage({ data: structuredClone(reply, options) })
        },
    }
    globalThis.self = scope
    jest.isolateModules(() => jest.requireActual('./engine.worker'))
    return { client: new EngineClient(page), sent, handedOver }
}

const country = sampleCountry({ districts: 12, today: '2026-01-15' })
const loaded = toDataset(country)
const { anc1, penta1, bcg, penta3 } = loaded.counts
const whole = { ...loaded, counts: { anc1, penta1, bcg, penta3 } }
const anchorsOnly = { ...whole, counts: { anc1, penta1, bcg } }
const vaccines = country.settings.indicators.find(({ id }) => id === 'penta3')
    .dataSet.id
const district = whole.units.length - 1
const outlier = {
    orgUnitId: whole.units[district].id,
    indicator: 'penta1',
    year: whole.years[1],
    month: 0,
}
penta1[(district * whole.years.length + 1) * 12] = 1e6

const ofCleaning = (edit) => (settings, on) => ({
    cleaning: edit(settings.cleaning, on),
})
const EDITS = [
    ofCleaning((cleaning, enabled) => ({ ...cleaning, enabled })),
    ofCleaning((cleaning, on) => withK(cleaning, vaccines, on ? 1 : 0)),
    ofCleaning((cleaning, on) => ({ ...cleaning, defaultK: on ? 0.5 : 0.1 })),
    ofCleaning((cleaning, on) => ({ ...cleaning, outlierMads: on ? 1 : 9 })),
    ofCleaning((cleaning, on) => ({
        ...cleaning,
        minReportingRate: on ? 0.95 : 0,
    })),
    ofCleaning((cleaning, on) => withOutlierKept(cleaning, outlier, on)),
    ...[null, 'anc1'].map((indicator) =>
        ofCleaning((cleaning, on) =>
            withYearExcluded(cleaning, { year: whole.years[0], indicator }, on)
        )
    ),
    ({ rates }, on) => ({
        rates: { ...rates, neonatalMortality: on ? 0.01 : 0.05 },
    }),
    ({ uncertainty }, on) => ({
        uncertainty: { ...uncertainty, designEffect: on ? 1 : 3 },
    }),
    (_, on) => ({
        surveys: country.settings.surveys.map((survey) => ({
            ...survey,
            values: survey.values.filter(
                ({ orgUnitIds }) => on || orgUnitIds.length === 0
            ),
        })),
    }),
]

// As text, since copied arrays have other prototypes and jest compares large ones slowly.
const asText = ({ indicators, denominators, anchors }) =>
    JSON.stringify(
        [[...indicators.values()], denominators, anchors],
        (_, value) => (ArrayBuffer.isView(value) ? value.join() : value)
    )

test('after any changes, the worker gives what a fresh analysis gives', () =>
    fc.assert(
        fc.asyncProperty(
            fc.array(
                fc.record({
                    edit: fc.constantFrom(...EDITS),
                    on: fc.boolean(),
                    dataset: fc.constantFrom(whole, whole, whole, anchorsOnly),
                }),
                { minLength: 12, maxLength: 12 }
            ),
            async (steps) => {
                const { client } = connect()
                let { settings } = country
                for (const { edit, on, dataset } of steps) {
                    settings = { ...settings, ...edit(settings, on) }
                    const got = await client.analyse(dataset, settings, {})
                    expect(
                        asText(got) === asText(analyse(dataset, settings))
                    ).toBe(true)
                }
            }
        ),
        { seed: 2026, numRuns: 6, endOnFailure: true }
    ))

test('only the series whose totals change are sent again', async () => {
    const { client, sent } = connect()
    const sentFor = async (cleaning) => {
        sent.length = 0
        await client.analyse(whole, { ...country.settings, cleaning }, {})
        return sent.flatMap(({ indicator }) => indicator ?? [])
    }
    const { cleaning } = country.settings
    expect(await sentFor(cleaning)).toHaveLength(4)
    expect(await sentFor({ ...cleaning, enabled: false })).toEqual([])
    expect(await sentFor(withOutlierKept(cleaning, outlier, true))).toEqual([
        'penta1',
    ])
})

describe('a new dataset', () => {
    const doubled = (values) => values.map((value) => 2 * value)
    const blanked = penta1.map((value, at) => (at % 7 === 0 ? NaN : value))
    const held = {
        ...anchorsOnly,
        counts: { ...anchorsOnly.counts, penta1: blanked },
        finishedMonths: whole.finishedMonths.with(-1, 11),
        zerosDropped: [],
    }
    const wider = {
        ...held,
        counts: { ...held.counts, penta1: blanked.slice(), penta3 },
    }
    const { [vaccines]: reports, ...otherReports } = whole.reports
    const after = async (first, next) => {
        const { client, sent } = connect()
        await client.analyse(first, country.settings, {})
        sent.length = 0
        const got = await client.analyse(next, country.settings, {})
        return {
            isRight: asText(got) === asText(analyse(next, country.settings)),
            sent: sent.flatMap(({ indicator }) => indicator ?? []),
        }
    }

    test('with one more indicator has only that one totalled', async () => {
        expect(await after(held, wider)).toEqual({
            isRight: true,
            sent: ['penta3'],
        })
    })

    test.each([
        ['an anchor', 'bcg', false],
        ['another service', 'penta3', true],
    ])('with %s has the right denominators', async (_, added, isKept) => {
        const { client } = connect()
        const first = { ...whole, counts: { anc1, penta1 } }
        const next = {
            ...first,
            counts: { ...first.counts, [added]: whole.counts[added] },
        }
        const before = await client.analyse(first, country.settings, {})
        const got = await client.analyse(next, country.settings, {})
        expect(asText(got) === asText(analyse(next, country.settings))).toBe(
            true
        )
        expect(got.denominators === before.denominators).toBe(isKept)
    })

    test.each([
        [
            'populations',
            { population: { total: doubled(whole.population.total) } },
        ],
        ['counts', { counts: { ...wider.counts, anc1: doubled(anc1) } }],
        ['indicators', { counts: { anc1, penta1: blanked } }],
        [
            'reports',
            {
                reports: {
                    ...otherReports,
                    [vaccines]: {
                        ...reports,
                        expected: doubled(reports.expected),
                    },
                },
            },
        ],
        ['data sets', { reports: otherReports }],
        ['finished months', { finishedMonths: whole.finishedMonths }],
        ['dropped zeros', { zerosDropped: ['penta1'] }],
        ['awaited quarters', { awaitingQuarter: ['anc1'] }],
        ['approval', { approvedOnly: true }],
    ])('with other %s is totalled afresh', async (_, change) => {
        const next = { ...wider, ...change }
        const { isRight, sent } = await after(held, next)
        expect(isRight).toBe(true)
        expect(sent.sort()).toEqual(Object.keys(next.counts).sort())
    })

    test('with a data set that could not be read before is totalled afresh', async () => {
        const { isRight, sent } = await after(
            { ...held, reports: otherReports },
            wider
        )
        expect(isRight).toBe(true)
        expect(sent).toHaveLength(4)
    })
})

test('the worker hands its results over, and keeps what the next analysis needs', async () => {
    const { client, handedOver } = connect()
    const { settings } = country
    await client.analyse(whole, settings, {})
    expect(handedOver.length).toBeGreaterThan(0)
    expect(handedOver.filter(({ byteLength }) => byteLength > 0)).toEqual([])

    // A change of rate sends no series, and leaves the anchors as they were.
    const changed = {
        ...settings,
        rates: { ...settings.rates, pregnancyLoss: 0.07 },
    }
    const got = await client.analyse(whole, changed, {})
    expect(asText(got) === asText(analyse(whole, changed))).toBe(true)
})

test("the worker follows the decision's sources and exceptions, and forgets them with it", async () => {
    const { client } = connect()
    const choices = {
        sources: {
            maternal: { national: 'projection', subnational: 'penta1' },
            child: { national: 'anc1', subnational: 'projection' },
        },
        exceptions: [
            { orgUnitId: outlier.orgUnitId, group: 'child', source: 'bcg' },
        ],
    }
    const { decided } = await client.analyse(whole, country.settings, {
        choices,
    })
    const undecided = await client.analyse(whole, country.settings, {})
    const decidedBy = (options) =>
        JSON.stringify(analyse(whole, country.settings, options).decided)
    expect(decidedBy({ choices })).not.toBe(decidedBy({}))
    expect(JSON.stringify(decided)).toBe(decidedBy({ choices }))
    expect(JSON.stringify(undecided.decided)).toBe(decidedBy({}))
})
