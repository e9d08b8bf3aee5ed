// The aligned range against the invented country, whose truth is known.
import { readAligned } from '../../../src/method/aligned/aligned'
import { analyse } from '../../../src/method/analyse'
import type { SourceId } from '../../../src/method/ids'
import { yearlyIndex } from '../../../src/method/indexing'
import { mean } from '../../../src/method/numbers'
import { allAnalysisUnits } from '../../../src/method/tree'
import { readValue } from '../../../src/method/values/value'
import { fromTo } from '../../country/months'
import { toDataset } from '../../country/to-dataset'
import { sampleCountry } from '../../sample-country/sample-country'

const SEEDS = fromTo(1, 10)
const INDICATORS = ['anc4', 'instlivebirths', 'penta3', 'measles1'] as const
const SOURCES: SourceId[] = ['anc1', 'penta1', 'projection']

export interface AgainstTruth {
    indicator: string
    source: SourceId
    districtYears: number
    /** 0 to 1. A district-year with no estimate counts as missed. */
    held: number
    /** Mean absolute errors, in points. */
    error: number
    facilityError: number
}

export const againstTruth = (): AgainstTruth[] => {
    const samples = SEEDS.map((seed) => {
        const country = sampleCountry({ seed, today: '2025-07-10' })
        return {
            truth: country.truth,
            analysis: analyse(toDataset(country), country.settings),
        }
    })
    return INDICATORS.flatMap((indicator) =>
        SOURCES.map((source) => {
            const cases = samples.flatMap(({ truth, analysis }) =>
                allAnalysisUnits(analysis)
                    .flatMap((unit) =>
                        analysis.years.map((year) => ({
                            unit,
                            year,
                            indicator,
                            source,
                        }))
                    )
                    .map((cell) => ({
                        actual: truth.coverage[indicator][
                            yearlyIndex(analysis, cell)
                        ],
                        aligned: readAligned(analysis, cell),
                        facility: readValue(analysis, cell).coverage,
                    }))
                    .filter(({ actual }) => !Number.isNaN(actual))
            )
            const errorOf = (
                percentOf: (
                    one: (typeof cases)[number]
                ) => number | null | undefined
            ): number =>
                mean(
                    cases.flatMap((one) => {
                        const percent = percentOf(one)
                        return typeof percent === 'number'
                            ? Math.abs(percent - one.actual)
                            : []
                    })
                )
            return {
                indicator,
                source,
                districtYears: cases.length,
                held: mean(
                    cases.map(({ actual, aligned }) =>
                        Number(
                            aligned !== null &&
                                aligned.range.low <= actual &&
                                actual <= aligned.range.high
                        )
                    )
                ),
                error: errorOf(({ aligned }) => aligned?.percent),
                facilityError: errorOf(({ facility }) => facility),
            }
        })
    )
}
