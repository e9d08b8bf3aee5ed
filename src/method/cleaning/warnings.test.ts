import fc from 'fast-check'
import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { seededRandom } from '../../../tools/sample-country/random'

const UNITS = ['Land', 'A', 'B', 'C']
const OF_COUNTS = [
    'low-reporting',
    'small-count',
    'level-break',
    'anchor-shift',
]

/** Districts of any size, with blanks, spikes, slumps and missing reports. */
const messyCountry = (seed) => {
    const { between } = seededRandom(seed)
    const district = () => {
        const size = 10 ** between(0.6, 2.5)
        const series = () => {
            const slump = between(0, 48)
            const length = between(0, 10)
            return Array.from({ length: 36 }, (_, month) => {
                const luck = between(0, 1)
                const isSlump = month > slump && month < slump + length
                const factor = (luck > 0.95 ? 10 : 1) * (isSlump ? 0.1 : 1)
                return luck < 0.1
                    ? null
                    : Math.round(size * factor * between(0.8, 1.2))
            })
        }
        return {
            penta1: series(),
            penta3: series(),
            births: [1, 1.03, 1.06].map((growth) => 12 * size * growth),
            expected: Array(36).fill(10),
            received: Array.from({ length: 36 }, () =>
                Math.round(between(5, 10))
            ),
        }
    }
    return smallDataset(
        {
            Land: {},
            'Land/A': district(),
            'Land/B': district(),
            'Land/C': district(),
        },
        { years: 3, zerosDropped: seed % 2 ? ['penta1', 'penta3'] : [] }
    )
}

describe.each(['cautious', 'countdown'])('under the %s rule', (rule) => {
    const forEachValue = (check) =>
        fc.assert(
            fc.property(fc.noShrink(fc.nat()), (seed) => {
                const [reported, cleaned] = [false, true].map((enabled) =>
                    analysed(
                        messyCountry(seed),
                        smallSettings(
                            { penta1: 95 },
                            { cleaning: { rule, enabled } }
                        )
                    )
                )
                for (const source of [
                    'penta1',
                    'penta1-growth',
                    'projection',
                ]) {
                    for (const unit of UNITS) {
                        for (const year of [YEAR, YEAR + 1, YEAR + 2]) {
                            const where = [`penta3 on ${source}`, unit, year]
                            check(
                                reported.value(...where),
                                cleaned.value(...where)
                            )
                        }
                    }
                }
            }),
            { seed: 2026, numRuns: 60 }
        )

    test('cleaning removes no warning that the reported counts had', () => {
        const seen = new Set()
        forEachValue((reported, cleaned) => {
            const kept = cleaned.flags.map((flag) =>
                flag === 'over-100-reported' ? 'over-100' : flag
            )
            const due = reported.flags.filter(
                (flag) => flag === 'over-100' || OF_COUNTS.includes(flag)
            )
            due.forEach((flag) => seen.add(flag))
            expect(due.filter((flag) => !kept.includes(flag))).toEqual([])
        })
        expect(seen.size).toBe(OF_COUNTS.length + 1)
    })

    test('the figure as reported is the one with cleaning off, and a count moved by over 10% is flagged', () =>
        forEachValue((reported, cleaned) => {
            expect(cleaned.reportedCoverage).toBeCloseTo(reported.coverage, 6)
            expect(reported.flags).not.toContain('heavily-adjusted')
            if (Math.abs(cleaned.numerator / reported.numerator - 1) > 0.1001) {
                expect(cleaned.flags).toContain('heavily-adjusted')
            }
        }))
})
