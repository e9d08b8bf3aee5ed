// Institutional births, fitted on one survey and judged on the next.
import path from 'node:path'
import Papa from 'papaparse'
import { surveyPoints } from '../../../src/method/aligned/survey-points'
import { analyse } from '../../../src/method/analyse'
import type { Cell } from '../../../src/method/analysis'
import type { SurveyValue } from '../../../src/method/assumptions'
import { MONTHS_IN_YEAR, type Dataset } from '../../../src/method/dataset'
import { INDICATOR_STAGES, type SourceId } from '../../../src/method/ids'
import { sumUpward } from '../../../src/method/tree'
import { readValue } from '../../../src/method/values/value'
import { defaultSettings } from '../../../src/settings/defaults'
import { fromTo } from '../../country/months'
import { readUserFile } from '../../workbook/read-user-file'
import { trial, type Trial } from './trial'

type Row = Record<string, string>

interface Design {
    country: string
    source: SourceId
    /** The years of counts, and the surveys' own years, that go together. */
    years: [number, number]
    surveyYears: [number, number]
    /** For a survey that gives no precision. */
    effectiveSize?: number
    /** The old survey moved by the facility change. */
    carry: (survey: number, before: number, after: number) => number
}

export const NEXT_SURVEY = {
    india: {
        country: 'India',
        source: 'anc1',
        years: [2013, 2017],
        surveyYears: [2015, 2020],
        effectiveSize: 500,
        carry: (survey, before, after) => survey + after - before,
    },
    // Its ANC1 counts end in 2016. A census gives no births, so only the ratio of two years means anything.
    malawi: {
        country: 'Malawi',
        source: 'projection',
        years: [2015, 2018],
        surveyYears: [2015, 2019],
        carry: (survey, before, after) => (survey * after) / before,
    },
} satisfies Record<string, Design>

const INDICATOR = 'instdeliveries'
const COUNTED = ['anc1', INDICATOR] as const
const YEARLY_GROWTH = 1.02
/** Like ANC1's coverage, it scales every area alike, which the estimate does not notice. */
const BIRTHS_PER_PERSON = 0.035
const ANC1_EVERYWHERE = {
    indicator: 'anc1',
    areaName: 'All',
    orgUnitIds: [],
    percent: 100,
}

const readRows = (file: string): Promise<Row[]> =>
    readUserFile(
        file,
        (bytes) =>
            Papa.parse<Row>(new TextDecoder().decode(bytes), {
                header: true,
                skipEmptyLines: true,
            }).data
    )

/** The areas that have counts in both years. A year's count is spread evenly over its months. */
const datasetOf = (
    { country, years: ends }: Design,
    counts: Row[],
    people: Row[]
): Dataset => {
    const years = fromTo(...ends)
    const countOf = (area: string, year: number, indicator: string): number =>
        Number(
            counts.find(
                (row) =>
                    row.area === area &&
                    Number(row.year) === year &&
                    row.indicator === indicator
            )?.count
        )
    const areas = [...new Set(counts.map(({ area }) => area))].filter((area) =>
        ends.every((year) => countOf(area, year, INDICATOR) > 0)
    )
    const units = [country, ...areas].map((id, unit) => ({
        id,
        name: id,
        level: unit === 0 ? 1 : 2,
        parent: unit === 0 ? -1 : 0,
        ancestorIds: unit === 0 ? [] : [country],
    }))
    const summed = (
        valuesOf: (area: string, year: number) => number[]
    ): Float64Array => {
        const values = Float64Array.from(
            units.flatMap(({ id }) =>
                years.flatMap((year) => valuesOf(id, year))
            )
        )
        sumUpward(units, values)
        return values
    }
    return {
        units,
        years,
        finishedMonths: years.map(() => MONTHS_IN_YEAR),
        counts: Object.fromEntries(
            COUNTED.map((id) => [
                id,
                summed((area, year) =>
                    Array(MONTHS_IN_YEAR).fill(
                        countOf(area, year, id) / MONTHS_IN_YEAR
                    )
                ),
            ])
        ),
        reports: {},
        zerosDropped: [],
        population: {
            liveBirths: summed((area, year) => {
                const census = people.find(
                    (row) => row.area === area && row.total
                )
                return [
                    Number(census?.total) *
                        BIRTHS_PER_PERSON *
                        YEARLY_GROWTH ** (year - Number(census?.year)),
                ]
            }),
        },
    }
}

export const nextSurveyTrial = async (
    folder: string,
    design: Design
): Promise<Trial> => {
    const { country, source, years, surveyYears, effectiveSize, carry } = design
    const [counts, people, surveyed] = await Promise.all(
        ['counts.csv', 'population.csv', 'survey.csv'].map((name) =>
            readRows(path.join(folder, name))
        )
    )
    const defaults = defaultSettings({
        analysisLevel: 2,
        period: { firstYear: years[0], lastYear: years[1], startMonth: 1 },
    })
    const valuesOf = (year: number): SurveyValue[] =>
        surveyed
            .filter(
                (row) =>
                    row.indicator === 'instlivebirths' &&
                    Number(row.year) === year
            )
            .map((row) => ({
                indicator: row.indicator,
                areaName: row.area,
                orgUnitIds: row.area === country ? [] : [row.area],
                percent: Number(row.coverage_percent),
                se: Number(row.se_percent) || undefined,
                sampleSize:
                    Number(row.sample_size) ||
                    (effectiveSize &&
                        effectiveSize * defaults.uncertainty.designEffect),
            }))
    const analysis = analyse(datasetOf(design, counts, people), {
        ...defaults,
        indicators: COUNTED.map((id) => ({
            id,
            stage: INDICATOR_STAGES[id],
            dataSet: null,
        })),
        cleaning: { ...defaults.cleaning, enabled: false },
        surveys: [
            {
                id: 'first',
                name: 'First',
                year: surveyYears[0],
                referenceYear: years[0],
                values: [ANC1_EVERYWHERE, ...valuesOf(surveyYears[0])],
            },
        ],
    })
    const unseen = valuesOf(surveyYears[1]).flatMap((value) => {
        const unit = analysis.indexById.get(value.orgUnitIds[0])
        return unit === undefined
            ? []
            : {
                  value,
                  cell: { unit, year: years[1], indicator: INDICATOR, source },
              }
    })
    const old = (cell: Cell): number => surveyPoints(analysis, cell)[0].percent
    const facility = (cell: Cell, year: number): number =>
        readValue(analysis, { ...cell, year }).coverage ?? NaN
    return trial(analysis, unseen, {
        name: country,
        baselines: {
            'The old survey': old,
            'Moved by the facility change': (cell) =>
                carry(
                    old(cell),
                    facility(cell, years[0]),
                    facility(cell, years[1])
                ),
        },
    })
}
