// The engine against a country whose truth is known.
import { analyse } from '../../src/method/analyse'
import { recommend } from '../../src/method/checks/recommend'
import { scorecard } from '../../src/method/checks/scorecard'
import { GROUPS } from '../../src/method/ids'
import { calibratedRange } from '../../src/method/intervals/calibrated-range'
import { mean } from '../../src/method/numbers'
import { readValue } from '../../src/method/values/value'
import { fromTo } from '../../tools/country/months'
import { toDataset } from '../../tools/country/to-dataset'
import { sampleCountry } from '../../tools/sample-country/sample-country'

const samples = (options, seeds = 4) =>
    fromTo(1, seeds).map((seed) => {
        const country = sampleCountry({ seed, today: '2025-07-10', ...options })
        return {
            country,
            analysis: analyse(toDataset(country), country.settings),
        }
    })

const recommended = (all) =>
    all.flatMap(({ analysis }) =>
        GROUPS.map((group) => recommend(analysis, scorecard(analysis, group)))
    )

const usual = samples({}, 10)

describe('the recommendation', () => {
    it('prefers a derived source to a drifting projection', () => {
        for (const { subnational } of recommended(usual)) {
            expect(['anc1', 'penta1', 'bcg']).toContain(subnational)
        }
    })

    it('prefers a sound projection to weak anchors', () => {
        for (const { subnational } of recommended(
            samples({ projection: 'sound', anchors: 'weak' })
        )) {
            expect(subnational).toBe('projection')
        }
    })

    it('warns whenever it prefers an anchor that is well counted but low', () => {
        const derived = recommended(
            samples({ projection: 'sound', anchors: 'low' })
        ).filter(({ subnational }) => subnational !== 'projection')
        expect(derived.length).toBeGreaterThan(0)
        for (const { weakAnchor, subnational } of derived) {
            expect(weakAnchor.anchor).toBe(subnational)
        }
    })
})

describe("the districts' true coverage", () => {
    const heldBy = (limits, source, indicators) =>
        mean(
            usual.flatMap(({ country: { truth }, analysis }) =>
                analysis.units.flatMap(({ level }, unit) =>
                    analysis.years.flatMap((year, y) =>
                        indicators.flatMap((indicator) => {
                            const actual =
                                truth.coverage[indicator][unit * 5 + y]
                            if (level < 3 || Number.isNaN(actual)) {
                                return []
                            }
                            const cell = { unit, year, indicator, source }
                            const { low, high } =
                                limits === 'range'
                                    ? calibratedRange(analysis, cell)
                                    : readValue(analysis, cell).interval
                            return Number(low <= actual && actual <= high)
                        })
                    )
                )
            )
        )

    // Births are left out here, because the referral hospital takes them across district borders.
    it.each(['anc1', 'penta1'])(
        'lies in nine intervals out of ten on %s',
        (source) => {
            const held = heldBy('interval', source, [
                'anc4',
                'penta3',
                'measles1',
            ])
            expect(held).toBeGreaterThan(0.9)
            expect(held).toBeLessThan(0.98)
        }
    )

    it('escapes the interval of a drifting projection, but not its range', () => {
        const indicators = ['anc4', 'penta3', 'measles1']
        expect(heldBy('interval', 'projection', indicators)).toBeLessThan(0.5)
        expect(heldBy('range', 'projection', indicators)).toBeGreaterThan(0.9)
    })
})

it('cleans away every typing error', () => {
    const [{ country, analysis }] = usual
    const errors = country.spikes.filter(
        ({ cause }) => cause === 'typing-error'
    )
    expect(errors).toHaveLength(5)
    for (const { district, month, service } of errors) {
        const y = Math.floor(month / 12)
        const { coverage } = readValue(analysis, {
            unit: district,
            year: country.years[y],
            indicator: service,
            source: service === 'anc1' ? 'penta1' : 'anc1',
        })
        // Left in, each would add a third to the year's count.
        expect(
            coverage / country.truth.coverage[service][district * 5 + y]
        ).toBeLessThan(1.2)
    }
})
