// Downloads as their publishers give them, against the same cells read in another way.
import { readFileSync } from 'node:fs'
import Papa from 'papaparse'
import { previewImport } from '../../src/import/surveys/preview-import'
import { testContext } from '../../src/import/surveys/test-country'
import { readTable } from '../../src/import/tables/read-table'
import { fileAt, imported, unitsOf } from '../support/imported'
import { describeWithRealData, realData } from '../support/real-data'

jest.setTimeout(60_000)

const pathOf = (name) => realData('public-files', name)
const read = (name, country, { regions = {}, corrections = {} } = {}) =>
    imported(fileAt(pathOf(name)), {
        units: unitsOf(country, regions),
        corrections,
    })
const csvRows = (name) =>
    Papa.parse<string[]>(readFileSync(pathOf(name), 'utf8')).data

describeWithRealData('public files, unedited', () => {
    test("UNICEF's SDMX gives one country's surveys", async () => {
        const { values, settings } = await read(
            'unicef-sdmx-anc4-sba.csv',
            'Kenya'
        )
        expect(values).toEqual([
            '2020 national anc4 58.5',
            '2022 national anc4 66',
            '2022 national sba 89.3',
        ])
        expect(settings.surveys[1].name).toBe(
            'Demographic and Health Survey 2022'
        )
    })

    test.each([
        ['Kenya', 'KEN'],
        ['République Démocratique du Congo', 'COD'],
        ['Nigeria', 'NGA'],
        ['Moçambique', 'MOZ'],
    ])('the World Bank gives every birth rate of %s', async (country, code) => {
        const rates = csvRows('wdi-cbr.csv')
            .find((row) => row[1] === code)
            .slice(4)
            .filter(Boolean)
        const { settings } = await read('wdi-cbr.csv', country, {
            regions: { Niger: [] },
        })
        expect(rates).toHaveLength(62)
        expect(settings.unEstimates).toEqual(
            rates.map((rate, at) => ({
                year: 1960 + at,
                crudeBirthRate: Number(rate),
            }))
        )
    })

    test("World Population Prospects gives 1950 to 2100, and the world's figures to no country", async () => {
        const name = 'wpp2022-medium-world.csv'
        const [header, ...rows] = csvRows(name)
        const { settings } = await read(name, 'World')
        expect(settings.unEstimates).toEqual(
            rows.slice(0, 151).map((row) => {
                const cell = (column) => Number(row[header.indexOf(column)])
                return {
                    year: cell('Time'),
                    totalPopulation: Math.round(
                        1000 * cell('TPopulation1July')
                    ),
                    liveBirths: Math.round(1000 * cell('Births')),
                    crudeBirthRate: cell('CBR'),
                    crudeDeathRate: cell('CDR'),
                    growthPercent: cell('PopGrowthRate'),
                }
            })
        )
        expect((await read(name, 'Kenya')).errors).toEqual([
            expect.stringContaining('about "World"'),
        ])
    })

    test("WUENIC's workbook gives five vaccines from five sheets, and no survey", async () => {
        const name = 'wuenic2023rev_web-update.xlsx'
        const sheets = await readTable(readFileSync(pathOf(name)))
        const ids = {
            BCG: 'bcg',
            DTP1: 'penta1',
            DTP3: 'penta3',
            MCV1: 'measles1',
            MCV2: 'measles2',
        }
        const expected = Object.entries(ids).flatMap(([sheet, indicator]) => {
            const { rows } = sheets.find((one) => one.name === sheet)
            return rows
                .find((row) => row[1] === 'TZA')
                .map((percent, at) => ({
                    indicator,
                    year: Number(rows[0][at]),
                    percent: Number(percent ?? NaN),
                }))
                .filter(({ year, percent }) => year && !Number.isNaN(percent))
        })
        const { settings } = await read(name, 'Tanzania')
        expect(expected).toHaveLength(106)
        expect(settings).toMatchObject({ surveys: [], wuenic: expected })
    })

    test("STATcompiler's indicators are none of ours, and once one is chosen its areas are read", async () => {
        const regions = { 'North Western': ['Bomi'], 'North Central': ['Lofa'] }
        const liberia = (corrections?) =>
            read('statcompiler-liberia.csv', 'Liberia', {
                regions,
                corrections,
            })
        expect((await liberia()).errors).toEqual([
            expect.stringContaining('no indicator of the table'),
        ])
        const { values } = await liberia({
            indicators: new Map([['households owning farm animals', 'anc4']]),
        })
        const row = (characteristic) =>
            csvRows('statcompiler-liberia.csv').find(
                (cells) =>
                    cells[1] === '2019-20 DHS' && cells[2] === characteristic
            )[4]
        expect(values.filter((line) => line.startsWith('2019'))).toEqual([
            `2019 Bomi anc4 ${row('Counties : Bomi (L2)')}`,
            `2019 Lofa anc4 ${row('Counties : Lofa (L2)')}`,
            `2019 North Central anc4 ${row('Groups of Counties : North Central (L1)')}`,
            `2019 North Western anc4 ${row('Groups of Counties : North Western (L1)')}`,
            `2019 national anc4 ${row('Total')}`,
        ])
    })

    test.each(['dhs7-tabplan-ch09.xlsx', 'dhs7-tabplan-ch10.xlsx'])(
        '%s is refused, as it is empty',
        async (name) => {
            expect((await read(name, 'Kenya')).errors).toEqual([
                expect.stringContaining('are empty'),
            ])
        }
    )

    // Each cell is filled with a figure that tells its column and its row.
    test.each([
        ['Table 9.1', 45, { anc1: 'M' }],
        ['Table 9.5', 50, { instlivebirths: 'I' }],
        ['Table 9.6', 57, { sba: 'L' }],
        [
            'Table 10.2',
            0,
            {
                bcg: 'E11',
                penta1: 'E18',
                penta3: 'E20',
                measles1: 'E39',
                measles2: 'J40',
            },
        ],
        [
            'Table 10.3',
            49,
            {
                bcg: 'C',
                penta1: 'E',
                penta3: 'G',
                measles1: 'U',
                measles2: 'AA',
            },
        ],
    ])("the DHS's %s, once filled", async (name, totalRow, cells) => {
        const chapter = /\d+/.exec(name)[0].padStart(2, '0')

        const sheets = await readTable(
            readFileSync(pathOf(`dhs7-tabplan-ch${chapter}.xlsx`))
        )
        const sheet = sheets.find((one) => one.name === name)
        const figure = (column, row) => 50 + column + row / 100
        const headings = [17, 22, 28, 33, 38]
        const isData = (row) =>
            totalRow
                ? row === totalRow
                : row >= 11 && row <= 40 && !headings.includes(row)
        const hasHeader = (column) =>
            sheet.rows.slice(5, 10).some((row) => row[column] !== null)
        const rows = sheet.rows.map((row, at) =>
            isData(at + 1) && row[1] !== null
                ? row.map(
                      (cell, column) =>
                          cell ??
                          (hasHeader(column) ? figure(column, at + 1) : null)
                  )
                : row
        )
        const expected = Object.entries(cells).map(([indicator, cell]) => {
            const [, letters, row] = /(\D+)(\d*)/.exec(cell)
            const column = letters === 'AA' ? 26 : letters.charCodeAt(0) - 65
            return {
                indicator,
                orgUnitIds: [],
                percent: figure(column, Number(row) || totalRow),
            }
        })
        // Saved as CSV, a sheet loses its merged cells.
        for (const merges of [sheet.merges, []]) {
            const preview = previewImport(
                [{ name: '2022', rows, merges }],
                testContext()
            )
            expect(preview).toMatchObject({
                errors: [],
                surveys: [{ values: expected }],
            })
        }
    })
})
