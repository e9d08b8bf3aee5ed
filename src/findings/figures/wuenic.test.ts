import { wuenicFigure } from './wuenic'

const figureOf = (cell, shift = 0) =>
    wuenicFigure(
        {
            analysis: { units: [{ level: 1 }, { level: 2 }] },
            settings: {
                wuenic: [{ indicator: 'penta3', year: 2022, percent: 81 }],
            },
            periods: { yearFromGregorian: (year) => year + shift },
        },
        { unit: 0, year: 2022, indicator: 'penta3', ...cell }
    )?.figure

test("WUENIC stands beside the country's figure of the same vaccine and year, and no other", () => {
    expect(figureOf({})).toBe('81%')
    expect(figureOf({ year: 2014 }, -8)).toBe('81%')
    expect(figureOf({ unit: 1 })).toBeUndefined()
    expect(figureOf({ year: 2023 })).toBeUndefined()
    expect(figureOf({ indicator: 'penta1' })).toBeUndefined()
})
