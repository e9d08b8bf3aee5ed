import { alignedIntervals } from '../src/charts/interval/aligned-intervals'
import { coverageTrend } from '../src/charts/trend/trend-data'
import {
    alignedCautions,
    alignedLines,
    realShareSentence,
} from '../src/findings/figures/aligned-steps'
import {
    alignedValues,
    withAligned,
} from '../src/findings/figures/aligned-values'
import { notReachedFigure } from '../src/findings/figures/not-reached'
import { projectionColumn } from '../src/findings/figures/on-projection'
import { surveyFinding } from '../src/findings/figures/survey-gap'
import { figureColumns } from '../src/findings/tables/coverage-columns'
import { sharedFlags } from '../src/findings/tables/shared-flags'
import { neededColumns } from '../src/findings/tables/value-column'
import { unitValues } from '../src/findings/unit-values'
import { readAligned } from '../src/method/aligned/aligned'
import { kindOf } from '../src/method/values/trust'
import {
    analysed,
    smallDataset,
    smallSettings,
    survey,
} from './support/small-analysis'

const yearly = (...totals) =>
    totals.flatMap((total) => Array(12).fill(total / 12))

// Each district has 10,000 infants, so 6,000 doses are 60%.
const district = (penta3, births?) => ({
    penta1: yearly(9600, 9600),
    penta3: yearly(...penta3),
    births,
})
const places = {
    Land: {},
    'Land/North': district([6000, 6600], [20_000, 20_000]),
    'Land/South': district([8000, 8000]),
    'Land/Town': district([10_000, 10_500]),
}

const country = (surveys, entered = places, options = {}) => {
    const settings = smallSettings({}, { surveys })
    const results = analysed(
        smallDataset(entered, { years: 2 }),
        settings,
        options
    )
    const cell = (unit?, year?) => results.cell('penta3 on penta1', unit, year)
    return {
        ...results,
        settings,
        periods: { yearLabel: String },
        at: cell,
        values: unitValues(results.analysis, cell('Land', 2021), [1, 2, 3]),
    }
}
const withPenta3 = (penta3) => country([survey({ penta1: 96, penta3 })])
const land = withPenta3(70)

describe('the sentence on the survey', () => {
    test.each([
        [70, '10.0 points below the 80.0% that facilities recorded.'],
        [92.5, '12.5 points above the 80.0% that facilities recorded.'],
        [80.4, 'within a point of the 80.0% that facilities recorded.'],
    ])('gives the gap to %s%% in the survey’s own year', (percent, gap) => {
        const one = withPenta3(percent)
        expect(surveyFinding(one, one.at('Land', 2021))).toBe(
            `The survey (Survey) found ${percent.toFixed(1)}% for 2020, ${gap}`
        )
    })

    test('gives no gap to a wider area, or to a figure that only repeats it', () => {
        expect(surveyFinding(land, land.at('North'))).toBe(
            'The survey has a value only for a wider area (Survey, Land), 70.0% for 2020.'
        )
        expect(surveyFinding(land, land.cell('penta1 on penta1'))).toBe(
            'The survey (Survey) found 96.0% for 2020.'
        )
    })

    test('is empty without a survey value', () => {
        const none = country([survey({ penta1: 96 })])
        expect(surveyFinding(none, none.at())).toBe('')
    })
})

describe('the three steps', () => {
    test('add up, as shown, to the estimate', () => {
        const cell = land.at('North', 2021)
        const aligned = readAligned(land.analysis, cell)
        const [level, difference, change] = alignedLines(land, cell, aligned)
        const number = (text) =>
            parseFloat(text.replace('− ', '-').replace('+ ', ''))
        expect(number(level.result)).toBeCloseTo(70, 0)
        expect(number(difference.operation)).toBeLessThan(-1)
        expect(number(change.operation)).toBeGreaterThan(1)
        expect(
            number(level.result) +
                number(difference.operation) +
                number(change.operation)
        ).toBeCloseTo(number(change.result), 6)
        expect(change.result).toBe(`${aligned.percent.toFixed(1)}%`)
        expect(change.detail).toContain('60.0% in 2020 and 66.0% in 2021')
    })

    test.each([
        [null, 0.5, /too few areas.* about 50% .* assumed/],
        [47, 0.43, /47 areas, about 45% .* proved real/],
        [28, 0.04, /28 areas, facility figures said almost nothing/],
        [47, 1, /nearly all/],
    ])(
        'say how much was real on %s areas at %s',
        (measuredOn, realShare, text) =>
            expect(realShareSentence({ measuredOn, realShare })).toMatch(text)
    )

    test('bring a caution only for an old survey, or figures that say nothing', () => {
        const sound = { measuredOn: 47, realShare: 0.5, surveyAge: 4 }
        expect(alignedCautions(sound)).toBe('')
        expect(alignedCautions({ ...sound, surveyAge: 5 })).toMatch(
            /growing old.* 5 years/
        )
        expect(alignedCautions({ ...sound, realShare: 0 })).toContain(
            'almost nothing'
        )
    })
})

describe('the aligned estimate in charts and tables', () => {
    const top = land.at('Land', 2021)

    test('is under 100% where the facility figure keeps its flag', () => {
        const rows = withAligned(land.analysis, top, land.values)
        const town = Object.fromEntries(
            [
                ...neededColumns(figureColumns(rows, 'aligned'), rows),
                sharedFlags(rows).column,
            ].map(({ title, cell }) => [title, cell(rows[2])])
        )
        expect(Object.keys(town)).toEqual([
            'Aligned with the survey',
            '95% range',
            'Recorded by facilities',
            '95% interval',
            'Flags',
        ])
        expect(parseFloat(town['Aligned with the survey'])).toBeLessThan(100)
        expect(town['Recorded by facilities']).toBe('105.0%')
        expect(town.Flags).toMatch(/over 100%/i)
    })

    test('is drawn against the parent’s estimate, with the facility figure marked', () => {
        const drawn = alignedValues(land.analysis, top, land.values)
        const { rows, reference } = alignedIntervals(land.analysis, top, drawn)
        expect(rows.map(({ kind }) => kind)).toEqual(Array(3).fill('measured'))
        expect(rows[0]).toMatchObject({
            value: readAligned(land.analysis, land.at('North', 2021)).percent,
            comparisons: [null, expect.closeTo(66)],
        })
        expect(reference.value).toBe(readAligned(land.analysis, top).percent)
    })

    test('is doubtful, and not over 100%, where the facility figure is far over it', () => {
        const far = country([survey({ penta1: 96, penta3: 70 })], {
            ...places,
            'Land/Town': district([20_000, 20_000]),
        })
        const town = alignedValues(far.analysis, top, far.values)[2]
        expect(kindOf(town.value)).toBe('doubtful')
    })

    test('is not drawn where there is none', () => {
        const none = country([survey({ penta1: 96 })])
        expect(alignedValues(none.analysis, top, none.values)).toBeNull()
    })

    test('counts those not reached, unless the decision has switched that off', () => {
        const cell = land.at('North')
        const { percent } = readAligned(land.analysis, cell)
        expect(notReachedFigure(land.analysis, cell)).toMatchObject({
            figure: Math.round(100 * (100 - percent)).toLocaleString('en'),
            note: expect.stringContaining('Survey-aligned'),
        })
        const off = {
            ...land.analysis,
            alignment: { forVerdicts: false, fits: [] },
        }
        expect(notReachedFigure(off, cell).figure).toBe('4,000')
    })
})

describe('a trend', () => {
    test('marks the survey in its year, on either figure', () => {
        const [facility, aligned] = ['facility', 'aligned'].map((figure) =>
            coverageTrend(land, land.at(), figure)
        )
        expect(facility.surveys).toMatchObject([{ at: 0, value: 70 }])
        expect(aligned.surveys).toEqual(facility.surveys)
        expect(facility.series[0].points[0].value).toBeCloseTo(80)
        expect(aligned.series.map(({ points }) => points[0].value)).toEqual([
            expect.closeTo(70, 0),
            expect.closeTo(80),
        ])
    })

    test('makes room for the last survey before its years', () => {
        const old = country([
            survey({ penta1: 96, penta3: 50 }, 2010),
            survey({ penta1: 96, penta3: 60 }, 2016),
        ])
        const { years, surveys, series } = coverageTrend(old, old.at())
        expect(years.map(({ label }) => label)).toEqual([
            '2016',
            '2020',
            '2021',
        ])
        expect(surveys).toMatchObject([{ at: 0, value: 60 }])
        expect(series[0].points[0].value).toBeNull()
    })
})

test('a flag that all rows share is one sentence, and the others stay', () => {
    const { column, sentence } = sharedFlags(land.values)
    expect(sentence).toBe(
        'Every value here is flagged “Borrowed survey value”.'
    )
    expect(land.values.map(column.cell)).toEqual([
        '',
        '',
        expect.stringMatching(/over 100%$/i),
    ])
    const town = land.values[2]
    expect(sharedFlags([town, town]).column.cell(town)).toMatch(/over 100%/i)
    expect(sharedFlags([town]).sentence).toBe('')
})

test('a flag that one row in many lacks is a sentence too, which names that row', () => {
    const { value } = land.values[0]
    const rows = (borrowing) => [
        { label: 'Capital', value: { ...value, flags: [] } },
        ...Array.from({ length: borrowing }, (_, i) => ({
            label: `D${i}`,
            value,
        })),
    ]
    const many = sharedFlags(rows(46))
    expect(many.sentence).toBe(
        'All but Capital are flagged “Borrowed survey value”.'
    )
    expect(many.column.isNeeded(rows(46))).toBe(false)
    const few = sharedFlags(rows(4))
    expect(few.sentence).toBe('')
    expect(few.column.cell(rows(4)[1])).toBe('Borrowed survey value')
})

test('the figure on the projection is given where there is one, and not beside itself', () => {
    const cell = land.at('Land', 2021)
    const column = projectionColumn(land.analysis, cell)
    const { coverage } = land.value('penta3 on projection', 'North', 2021)
    expect(land.values.map(column.cell)).toEqual([
        `${coverage.toFixed(1)}%`,
        '–',
        '–',
    ])
    expect(
        column.isNeeded(
            unitValues(land.analysis, { ...cell, source: 'projection' }, [1])
        )
    ).toBe(false)
})
