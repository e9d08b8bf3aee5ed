// Small, invented inputs for the engine, written the way one would describe them.
import { analyse } from '../../src/method/analyse'
import { INDICATOR_STAGES } from '../../src/method/ids'
import { calibratedRange } from '../../src/method/intervals/calibrated-range'
import { readDenominator, readValue } from '../../src/method/values/value'
import { defaultSettings } from '../../src/settings/defaults'

export const YEAR = 2020

/** A yearly total as twelve equal months. */
export const evenly = (total) => Array(12).fill(total / 12)

/**
 * `places` maps a path such as `Land/North` to what is entered there: for an indicator, `expected` or
 * `received`, a yearly total or a list of months (null for none); for `births`, `under1` or `people`,
 * a figure for each year. Parents come first.
 */
export const smallDataset = (
    places,
    {
        years = 1,
        finishedMonths = Array(years).fill(12),
        zerosDropped = [],
    } = {}
) => {
    const paths = Object.keys(places).map((path) => path.split('/'))
    const units = paths.map((path) => ({
        id: path.at(-1),
        name: path.at(-1),
        level: path.length,
        parent: paths.findIndex((other) => other.at(-1) === path.at(-2)),
        ancestorIds: path.slice(0, -1),
    }))
    const entered = Object.values(places)
    const series = (key, width) => {
        if (entered.every((place) => place[key] === undefined)) {
            return undefined
        }
        const values = new Float64Array(units.length * width).fill(NaN)
        entered.forEach((place, unit) => {
            const given = place[key] ?? []
            const list = Array.isArray(given)
                ? given
                : width === years
                  ? [given]
                  : evenly(given)
            for (let at = unit; at >= 0; at = units[at].parent) {
                list.forEach((value, i) => {
                    if (value !== null) {
                        values[at * width + i] =
                            (values[at * width + i] || 0) + value
                    }
                })
            }
        })
        return values
    }
    const present = (entries) =>
        Object.fromEntries(entries.filter(([, values]) => values))
    const expected = series('expected', years * 12)
    return {
        units,
        years: finishedMonths.map((_, y) => YEAR + y),
        finishedMonths,
        counts: present(
            Object.keys(INDICATOR_STAGES).map((id) => [
                id,
                series(id, years * 12),
            ])
        ),
        reports: expected
            ? { form: { expected, received: series('received', years * 12) } }
            : {},
        zerosDropped,
        population: present([
            ['liveBirths', series('births', years)],
            ['under1', series('under1', years)],
            ['total', series('people', years)],
        ]),
    }
}

/** `{ anc1: 95, 'penta1@North': { percent: 90, sampleSize: 200 } }`; `@A+B` is one area of two units. */
export const survey = (values, referenceYear = YEAR) => ({
    id: `survey-${referenceYear}`,
    name: 'Survey',
    year: referenceYear + 1,
    referenceYear,
    values: Object.entries(values).map(([key, value]) => {
        const [indicator, area] = key.split('@')
        return {
            indicator,
            areaName: area ?? 'Land',
            orgUnitIds: area?.split('+') ?? [],
            ...(typeof value === 'number' ? { percent: value } : value),
        }
    }),
})

/** Cleaning is off unless `changes.cleaning` is given. */
export const smallSettings = (surveyValues, changes = {}) => {
    const defaults = defaultSettings({
        analysisLevel: 3,
        period: { firstYear: YEAR, lastYear: null, startMonth: 1 },
    })
    return {
        ...defaults,
        indicators: Object.entries(INDICATOR_STAGES).map(([id, stage]) => ({
            id,
            stage,
            dataSet: { id: 'form' },
        })),
        surveys: [survey(surveyValues)],
        ...changes,
        cleaning: {
            ...defaults.cleaning,
            enabled: 'cleaning' in changes,
            ...changes.cleaning,
        },
        uncertainty: { ...defaults.uncertainty, ...changes.uncertainty },
    }
}

/** The analysis, and readers that take `'penta3 on anc1'`, a unit's name and a year. */
export const analysed = (dataset, settings, options = {}) => {
    const analysis = analyse(dataset, settings, options)
    const cell = (what, unit = dataset.units[0].id, year = YEAR) => {
        const [subject, source] = what.split(' on ')
        return {
            unit: analysis.indexById.get(unit),
            year,
            indicator: subject,
            stage: subject,
            source,
        }
    }
    return {
        analysis,
        cell,
        value: (...where) => readValue(analysis, cell(...where)),
        range: (...where) => calibratedRange(analysis, cell(...where)),
        denominator: (...where) => readDenominator(analysis, cell(...where)),
        size: (...where) =>
            readDenominator(analysis, cell(...where)).denominator,
    }
}
