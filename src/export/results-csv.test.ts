import Papa from 'papaparse'
import { toDataset } from '../../tools/country/to-dataset'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { readAligned } from '../method/aligned/aligned'
import { analyse } from '../method/analyse'
import { calibratedRange } from '../method/intervals/calibrated-range'
import { readValue } from '../method/values/value'
import { decidedBelow, viewOf, everything } from './csv-scope'
import { resultsCsv } from './results-csv'

const country = sampleCountry({ today: '2025-07-10', districts: 10 })
const analysis = analyse(toDataset(country), country.settings)

const rowsOf = (analysis, scope?) =>
    Papa.parse<Record<string, string>>(
        [...resultsCsv(analysis, scope)].join(''),
        {
            header: true,
            skipEmptyLines: true,
        }
    ).data

describe('the results as CSV', () => {
    it('has one row for each unit, year, indicator and source', () => {
        const keys = rowsOf(analysis).map((row) =>
            [row.org_unit_id, row.year, row.indicator, row.source].join()
        )
        expect(keys).toHaveLength(12 * 5 * 16 * 8)
        expect(new Set(keys).size).toBe(keys.length)
    })

    it('gives the decided figures, and a view, as rows of the full file', () => {
        const all = rowsOf(analysis)
        const decided = rowsOf(analysis, decidedBelow(analysis, 0))
        const lines = new Set(all.map((row) => JSON.stringify(row)))
        expect(decided).toHaveLength(12 * 5 * 16)
        expect(
            decided.filter((row) => !lines.has(JSON.stringify(row)))
        ).toEqual([])
        const cell = { unit: 2, year: 2024, indicator: 'anc4', source: 'bcg' }
        expect(rowsOf(analysis, viewOf(analysis, cell))).toEqual(
            all.filter(
                (row) =>
                    row.org_unit_id === analysis.units[2].id &&
                    row.year === '2024' &&
                    row.indicator === 'anc4' &&
                    row.source === 'bcg'
            )
        )
    })

    it('names no single source for a total over several', () => {
        const mixed = analyse(toDataset(country), country.settings, {
            choices: {
                ...analysis.choices,
                exceptions: [
                    {
                        orgUnitId: analysis.units[2].id,
                        group: 'child',
                        source: 'projection',
                    },
                ],
            },
        })
        const cell = {
            unit: 0,
            year: 2024,
            indicator: 'penta3',
            source: 'decided',
        }
        expect(
            rowsOf(mixed, viewOf(mixed, cell))
                .slice(0, 4)
                .map(({ source }) => source)
        ).toEqual(['mixed', 'mixed', 'projection', 'penta1'])
    })

    it('puts each figure in its column', () => {
        const cell = {
            unit: 2,
            year: 2025,
            indicator: 'penta3',
            source: 'anc1',
        }
        const value = readValue(analysis, cell)
        const range = calibratedRange(analysis, cell)
        const aligned = readAligned(analysis, cell)
        const row = rowsOf(analysis).find(
            (row) =>
                row.level === '3' &&
                row.year === '2025' &&
                row.indicator === 'penta3' &&
                row.source === 'anc1'
        )
        expect(Object.entries(row)).toEqual([
            ['level', '3'],
            ['org_unit', analysis.units[2].name],
            ['org_unit_id', analysis.units[2].id],
            ['year', '2025'],
            ['indicator', 'penta3'],
            ['source', 'anc1'],
            ['numerator', value.numerator.toFixed(6)],
            ['denominator', value.denominator.toFixed(6)],
            ['coverage', value.coverage.toFixed(6)],
            ['ci_low', value.interval.low.toFixed(6)],
            ['ci_high', value.interval.high.toFixed(6)],
            ['range_low', range.low.toFixed(6)],
            ['range_high', range.high.toFixed(6)],
            ['flags', value.flags.join(';')],
            ['reason', ''],
            ['reported_numerator', value.reportedNumerator.toFixed(6)],
            ['reported_denominator', value.reportedDenominator.toFixed(6)],
            ['reported_coverage', value.reportedCoverage.toFixed(6)],
            ['aligned', aligned.percent.toFixed(6)],
            ['aligned_low', aligned.range.low.toFixed(6)],
            ['aligned_high', aligned.range.high.toFixed(6)],
        ])
    })

    it('leaves a cell with no value empty, and gives the reason', () => {
        expect(
            rowsOf(analysis).find(
                (row) => row.level === '3' && row.source === 'un'
            )
        ).toMatchObject({
            denominator: '',
            coverage: '',
            ci_low: '',
            aligned: '',
            reason: 'national-only',
        })
    })

    it.each([
        ['=1+1', "'=1+1"],
        ['+1', "'+1"],
        ['-1\n2', "'-1\n2"],
        [' @x', "' @x"],
        ['N\'Dolé, "Old" Town', 'N\'Dolé, "Old" Town'],
    ])('keeps the name %j as text', (name, written) => {
        const units = analysis.units.with(2, { ...analysis.units[2], name })
        const scope = { ...everything(analysis), units: [2] }
        expect(rowsOf({ ...analysis, units }, scope)[0].org_unit).toBe(written)
    })

    it('reads no unit before its chunk is asked for', () => {
        const chunks = resultsCsv(analysis, {
            ...everything(analysis),
            units: [0, analysis.units.length],
        })
        chunks.next()
        expect(chunks.next().value).toContain(analysis.units[0].id)
        expect(() => chunks.next()).toThrow()
    })
})
