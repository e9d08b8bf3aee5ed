// The screens, the plugin, Word, the poster and Excel show the same cells.
import { render } from '@testing-library/react'
import { coverageSheet, finalSheet } from '../src/export/excel/result-sheets'
import { denominatorGrid } from '../src/export/poster/poster-grids'
import { unitCoverageSection } from '../src/export/word/coverage-tables'
import {
    denominatorsSection,
    unitDenominatorsSection,
} from '../src/export/word/denominators-section'
import { unitValues } from '../src/findings/unit-values'
import { formatNumber } from '../src/language/format'
import { indicatorName, sourceName, stageName } from '../src/language/names'
import { analyse } from '../src/method/analyse'
import { STAGES } from '../src/method/ids'
import { CoverageTile } from '../src/plugin/coverage-tile'
import { CoverageTable } from '../src/screens/coverage/coverage-table'
import { SourcesTable } from '../src/screens/denominators/denominator-tables'
import { useResults } from '../src/state/results'
import { smallDataset, smallSettings, YEAR } from './support/small-analysis'

jest.mock('../src/state/results', () => ({ useResults: jest.fn() }))
jest.mock('../src/state/session', () => ({
    useSession: () => ({ levels: [] }),
}))
jest.mock('../src/screens/shared/csv-button', () => ({ CsvButton: () => null }))
jest.mock('../src/state/use-provenance', () => ({ useProvenance: () => '' }))
jest.mock('../src/screens/shared/chart-figure', () => ({
    ChartFigure: () => null,
}))
jest.mock('../src/plugin/filters', () => ({
    applyFilters: ({ analysis, place }) => ({
        top: 0,
        units: analysis.children[0],
        year: place.year,
        notices: [],
    }),
}))

const place = (anc1, penta3) => ({
    anc1,
    penta1: anc1,
    penta3,
    births: 120_000,
})
const settings = smallSettings({ anc1: 95, penta1: 92 })
const analysis = analyse(
    smallDataset({
        Land: {},
        'Land/Doubled': place(60_000, 120_000),
        'Land/Plain': place(96_000, 84_000),
        'Land/Projected': place(108_000, 90_000),
        'Land/Silent': place(48_000, undefined),
    }),
    settings,
    {
        choices: {
            sources: {
                maternal: { national: 'anc1', subnational: 'anc1' },
                child: { national: 'penta1', subnational: 'penta1' },
            },
            exceptions: ['maternal', 'child'].map((group) => ({
                orgUnitId: 'Projected',
                group,
                source: 'projection',
            })),
        },
    }
)
const districts = analysis.children[0]
const projected = analysis.indexById.get('Projected')

const reportOn = (unit) => {
    const report = {
        analysis,
        settings,
        periods: { ...analysis, yearLabel: String },
        decision: {},
        dataset: analysis,
        droppedItems: [],
        levels: [],
        place: { unit, year: YEAR },
    }
    useResults.mockReturnValue(report)
    return report
}

const omit = (row, title) =>
    Object.fromEntries(Object.entries(row).filter(([key]) => key !== title))

/** Each row as an object by heading. */
const records = ([titles, ...rows]) =>
    rows.map((row) =>
        Object.fromEntries(titles.map((title, i) => [title, row[i]]))
    )
const ofGrid = ({ columns, rows }) =>
    records([columns.map(({ title }) => title), ...rows])
const gridsOf = (blocks) => blocks.flatMap(({ grid }) => grid ?? [])
const ofSheet = ({ rows: [titles, ...rows] }) =>
    records([titles.map(({ heading }) => heading), ...rows])

/** The pieces of text in a cell, such as its tags, are joined by `separator`. */
const ofScreen = (element, separator = ', ') => {
    const { container, unmount } = render(element)
    const pieces = (node) =>
        node.nodeType === Node.TEXT_NODE
            ? [node.data]
            : [...node.childNodes].flatMap(pieces)
    const table = [...container.querySelectorAll('tr')].map((row) =>
        [...row.children].map((cell) => pieces(cell).join(separator))
    )
    unmount()
    return records(table)
}

/** A sheet's number as its own format shows it. */
const shown = ({ value, format }) =>
    formatNumber(value, format.split('.')[1]?.length ?? 0)
const shownLimits = (row) =>
    `${shown(row['Lower 95% limit'])} to ${shown(row['Upper 95% limit'])}`

describe('the coverage table', () => {
    const cell = { unit: 0, year: YEAR, indicator: 'penta3', source: 'decided' }
    const name = indicatorName('penta3', settings.indicators)
    const onScreen = (units = districts) =>
        ofScreen(
            <CoverageTable
                analysis={analysis}
                cell={cell}
                figure="facility"
                values={unitValues(analysis, cell, units)}
            />
        )
            // Only the screen sets the projection beside the figure.
            .map((row) => omit(row, 'On the projection'))

    test('gives a figure, a reason or a flag in plain words', () => {
        const [doubled, plain, , silent] = onScreen()
        expect(plain.Count).toBe('84,000')
        // 84,000 of 96,000 / 0.92 infants.
        expect(plain.Coverage).toBe('80.5%')
        expect(doubled.Flags).toMatch(/^Certainly over 100%/)
        expect(doubled.Flags).not.toContain('Over 100%')
        expect(silent).toMatchObject({
            Count: '–',
            Coverage: 'No value',
            '95% interval': '–',
            Flags: 'No count was reported',
        })
    })

    test('names the source only where the rows differ in it, or one mixes several', () => {
        expect(onScreen(districts.slice(0, 2))[0]).not.toHaveProperty('Source')
        expect(onScreen()[2].Source).toBe(sourceName('projection'))
        expect(onScreen([0])[0].Source).toBe(
            'With the exceptions of the decision'
        )
    })

    test('is the same in Word', () => {
        const grid = gridsOf(unitCoverageSection(reportOn(0))).find(
            ({ label }) => label.includes(name)
        )
        expect(ofGrid(grid)).toEqual(onScreen())
    })

    test('is the same in the plugin, with fewer columns', () => {
        reportOn(0)
        const rows = ofScreen(<CoverageTile indicator="penta3" />).sort(
            (a, b) => a['Org unit'].localeCompare(b['Org unit'])
        )
        expect(Object.keys(rows[0])).toEqual([
            'Org unit',
            'Coverage',
            '95% interval',
            'Flags',
        ])
        expect(onScreen()).toMatchObject(rows)
    })

    test('is the same in Excel, as numbers', () => {
        const rows = ofSheet(coverageSheet(reportOn(0), districts)).filter(
            ({ Indicator }) => Indicator === name
        )
        expect(rows[1].Denominator.value).toBeCloseTo(96_000 / 0.92, 6)
        expect(
            rows.map((row) => ({
                'Org unit': row['Org unit'],
                Count: shown(row.Count),
                Denominator: shown(row.Denominator),
                Coverage: `${shown(row['Coverage (%)'])}%`.replace(
                    '–%',
                    'No value'
                ),
                '95% interval': shownLimits(row).replace('– to –', '–'),
                Source: row.Source,
                Flags: row.Flags,
            }))
        ).toEqual(onScreen())
    })
})

describe('the denominator table', () => {
    const inWord = (unit) =>
        gridsOf(denominatorsSection(reportOn(unit))).map(ofGrid)
    const byUnit = () => gridsOf(unitDenominatorsSection(reportOn(0)))[0]
    const onScreen = (unit, stage) => {
        reportOn(unit)
        return ofScreen(
            <SourcesTable cell={{ unit, year: YEAR, stage }} />,
            '\n'
        )[0][YEAR]
    }

    test("never gives a projection's live births limits, which would claim that they are exact", () => {
        const births = STAGES.indexOf('liveBirths')
        const report = reportOn(projected)
        const unknown = {
            Denominator: '120,000',
            '95% interval': 'error unknown',
        }
        expect(onScreen(projected, 'liveBirths')).toBe('120,000\nerror unknown')
        expect(inWord(projected)[0][births]).toMatchObject(unknown)
        expect(byUnit().rows[2].slice(3, 5)).toEqual([
            '120,000',
            'error unknown',
        ])
        expect(ofGrid(denominatorGrid(report))[1]).toMatchObject(unknown)
        expect(ofSheet(finalSheet(report, [projected]))[births]).toMatchObject({
            Denominator: { value: 120_000 },
            'Lower 95% limit': { value: null },
            'Upper 95% limit': { value: null },
        })
    })

    test.each([0, ...districts])(
        'is the same in every medium for org unit %i',
        (unit) => {
            const [word] = inWord(unit)
            const report = reportOn(unit)
            expect(word).toHaveLength(STAGES.length)
            expect(STAGES.map((stage) => onScreen(unit, stage))).toEqual(
                word.map((row) => `${row.Denominator}\n${row['95% interval']}`)
            )
            expect([0, 3, 4].map((row) => word[row])).toMatchObject(
                ofGrid(denominatorGrid(report))
            )
            expect(
                ofSheet(finalSheet(report, [unit])).map((row) => ({
                    Population: row.Population,
                    Denominator: shown(row.Denominator),
                    '95% interval': shownLimits(row).replace(
                        '– to –',
                        'error unknown'
                    ),
                    Source: row.Source,
                    Flags: row.Flags,
                }))
                // Word leaves out a column with no flag in it.
            ).toEqual(word.map((row) => ({ Flags: '', ...row })))
        }
    )

    test("is the same in Word's table by org unit", () => {
        const { columns, rows } = byUnit()
        for (const stage of ['pregnancies', 'liveBirths', 'infantsDpt1']) {
            const at = columns.findIndex(
                ({ title }) => title === stageName(stage)
            )
            expect(rows.map((row) => `${row[at]}\n${row[at + 1]}`)).toEqual(
                districts.map((unit) => onScreen(unit, stage))
            )
        }
    })
})
