// Over random countries, gaps, decisions and kinds of survey.
import {
    randomCountry,
    RANDOM_YEARS,
    subtreeOf,
} from '../../../test/support/random-country'
import { analyse } from '../analyse'
import { sum } from '../numbers'
import { partSources } from '../sums/part-sources'
import { analysisUnits } from '../tree'
import { readValue } from '../values/value'
import { readAligned } from './aligned'
import { allFits } from './fit'

const INDICATORS = ['anc4', 'instlivebirths', 'csection', 'penta3']

const keeping = (survey, keeps) => ({
    ...survey,
    values: survey.values.filter(
        ({ indicator, orgUnitIds }) =>
            !INDICATORS.includes(indicator) || keeps(orgUnitIds[0] ?? 'Land')
    ),
})
const ofRegions = (survey) => keeping(survey, (id) => !id.startsWith('D'))

const SURVEYS = {
    'at every level': (survey) => [survey],
    'by region': (survey) => [ofRegions(survey)],
    'of the country alone': (survey) => [
        keeping(survey, (id) => id === 'Land'),
    ],
    'and a later one by region': (survey) => [
        survey,
        { ...ofRegions(survey), id: 'later', referenceYear: RANDOM_YEARS[2] },
    ],
}

const cellsOf = ({ units }) =>
    [...units.keys()].flatMap((unit) =>
        RANDOM_YEARS.flatMap((year) =>
            INDICATORS.flatMap((indicator) =>
                ['decided', 'anc1'].map((source) => ({
                    unit,
                    year,
                    indicator,
                    source,
                }))
            )
        )
    )

describe.each(Object.entries(SURVEYS))('with a survey %s', (_, surveysFrom) => {
    const countries = Array.from({ length: 8 }, (_, seed) => {
        const { dataset, settings: given, choices } = randomCountry(seed + 1)
        const settings = { ...given, surveys: surveysFrom(given.surveys[0]) }
        const analysis = analyse(dataset, settings, { choices })
        const estimates = cellsOf(analysis)
            .map((cell) => ({ cell, aligned: readAligned(analysis, cell) }))
            .filter(({ aligned }) => aligned)
        return { dataset, settings, choices, analysis, estimates }
    })

    test('every estimate lies within its range, and that within 0 to 100', () => {
        const all = countries.flatMap(({ estimates }) => estimates)
        expect(all.length).toBeGreaterThan(1000)
        expect(
            all.filter(
                ({ aligned: { percent, range } }) =>
                    !(
                        0 <= range.low &&
                        range.low < percent &&
                        percent < range.high &&
                        range.high <= 100
                    )
            )
        ).toEqual([])
    })

    test('a parent is the mean of its units, each on its own source', () => {
        let mixed = 0
        for (const { analysis, estimates } of countries) {
            for (const { cell, aligned } of estimates.filter(
                ({ cell }) => analysis.children[cell.unit].length > 0
            )) {
                const { stage } = analysis.indicators.get(cell.indicator)
                const sources = partSources(analysis, { ...cell, stage })
                const parts = analysisUnits(analysis, cell.unit).flatMap(
                    (unit) => {
                        const part = { ...cell, unit, source: sources.of(unit) }
                        const percent = readAligned(analysis, part)?.percent
                        return percent === undefined
                            ? []
                            : {
                                  percent,
                                  size: readValue(analysis, part).denominator,
                              }
                    }
                )
                expect(aligned.percent).toBeCloseTo(
                    sum(parts.map(({ percent, size }) => percent * size)) /
                        sum(parts.map(({ size }) => size)),
                    9
                )
                mixed += Number(readValue(analysis, cell).mixed)
            }
        }
        expect(mixed).toBeGreaterThan(20)
    })

    test('a user of one district or region gets exactly the national user’s estimate', () => {
        for (const { dataset, settings, choices, analysis } of countries) {
            const fits = JSON.parse(JSON.stringify(allFits(analysis)))
            for (const { id } of dataset.units.slice(1)) {
                const own = analyse(subtreeOf(dataset, id), settings, {
                    choices,
                })
                own.alignment = { forVerdicts: true, fits }
                const cells = cellsOf({ units: [id] })
                const shown = (aligned) =>
                    aligned && {
                        ...aligned,
                        isStored: null,
                        surveys: aligned.surveys.map(({ id }) => id),
                    }
                expect(
                    cells.map((cell) => shown(readAligned(own, cell)))
                ).toEqual(
                    cells.map((cell) =>
                        shown(
                            readAligned(analysis, {
                                ...cell,
                                unit: analysis.indexById.get(id),
                            })
                        )
                    )
                )
            }
        }
    })
})
