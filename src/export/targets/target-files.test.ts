import Papa from 'papaparse'
import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { targetRows, targetsCsv, targetSheets } from './target-files'

const { analysis } = analysed(
    smallDataset({ Land: {}, 'Land/=1+1': { penta1: 1080 }, 'Land/Empty': {} }),
    smallSettings({ penta1: 90 })
)
const periods = {
    currentYear: YEAR + 1,
    yearLabel: (year) => `${year}/${year - 1999}`,
    monthLabel: (_, month) => `M${month + 1}`,
}
const allRows = () => targetRows({ analysis, periods }, 0, async () => {})

test('the CSV has every unit, year and stage, with names as text and no value left empty', async () => {
    const { data } = Papa.parse(targetsCsv(analysis, await allRows()), {
        header: true,
        skipEmptyLines: true,
    })
    expect(data).toHaveLength(3 * 2 * 7)
    const [, named, empty] = data.filter(
        ({ stage, year }) => stage === 'infantsDpt1' && year === '2022'
    )
    expect(named).toMatchObject({
        org_unit: "'=1+1",
        basis: 'forecast',
        source: 'penta1',
        target_population: '1200.000000',
        per_quarter: '300.000000',
        per_month: '100.000000',
    })
    expect(empty).toMatchObject({
        target_population: '',
        flags: 'no-denominator',
    })
})

test('the workbook adds each year up by month', async () => {
    const sheets = targetSheets(
        { analysis, periods, levels: [], provenance: '' },
        await allRows()
    )
    expect(sheets[1].name).toBe('2021-22, cumulative')
    const row = sheets[1].rows.find((cells) =>
        cells.includes('Infants due Penta1')
    )
    expect(row.slice(-12).map(({ value }) => Math.round(value))).toEqual(
        Array.from({ length: 12 }, (_, month) => 100 * (month + 1))
    )
})
