// Invented figures in the layouts of real downloads.
import path from 'node:path'
import { workbookCountry } from '../../tools/workbook/workbook-country'
import { fileAt, imported, unitsOf } from '../support/imported'

const fixture = (name) => path.join(__dirname, '../fixtures/tables', name)
const read = (name, options?) => imported(fileAt(fixture(name)), options)
const national = (values) => values.filter((line) => line.includes('national'))

test('of card, recall and either, the last is the coverage, and the others are listed', async () => {
    const { values, preview } = await read('two-row-header-parts.csv')
    expect(values).toEqual([
        '2022 Kessuma penta1 96.1',
        '2022 Kessuma penta3 88',
        '2022 national penta1 93.1',
        '2022 national penta3 82.5',
    ])
    expect(
        preview.indicators
            .filter(({ measure }) => !measure)
            .map(({ name }) => name)
    ).toEqual([
        'DPT 1 › Card',
        'DPT 1 › Recall',
        'DPT 3 › Card',
        'DPT 3 › Recall',
    ])
})

test('doses under their vaccine, with rows by sex and by region', async () => {
    const { values, notes } = await read('two-row-header-doses.csv')
    expect(national(values)).toEqual([
        '2022 national bcg 94.6 n 1000',
        '2022 national measles1 79.8 n 1000',
        '2022 national measles2 54.6 n 1000',
        '2022 national penta1 93.1 n 1000',
        '2022 national penta3 82.5 n 1000',
    ])
    expect(values).toHaveLength(15)
    expect(notes).toMatch(/Rows 5 and 6\. .*part of the population/)
})

test('another country is not the region of the same name', async () => {
    const { rates, notes } = await read('other-country.csv')
    expect(rates).toEqual(['always national neonatalMortality 0.024'])
    expect(notes).toContain('Only the rows of "Velmora"')
})

test('an error cell stops a survey file', async () => {
    expect((await read('error-cell-survey.xlsx')).errors).toEqual([
        expect.stringMatching(/^Row 2\. "#DIV\/0!" in the column "ANC1"/),
    ])
})

test("an error cell stops Countdown's workbook", () =>
    expect(
        workbookCountry(fixture('error-cell-workbook.xlsx'))
    ).rejects.toThrow(/Sheet Service_data_2, row 4: .*#DIV\/0!/))

test('STATcompiler', async () => {
    const { values } = await read('statcompiler.csv')
    expect(values.filter((line) => line.includes('penta1'))).toEqual([
        '2022 Ambere penta1 95.5',
        '2022 Kessuma penta1 96.1',
        '2022 Tarvin penta1 88.4',
        '2022 national penta1 93.1',
    ])
})

test('World Population Prospects, whose last row has no figure of use', async () => {
    const { settings } = await read('wpp-last-row.csv')
    expect(settings.unEstimates).toMatchObject([
        { year: 2022, totalPopulation: 12345678, liveBirths: 345678 },
        { year: 2100, totalPopulation: 30150900, liveBirths: 391900 },
    ])
})

test('the World Bank', async () => {
    const { settings, rates } = await read('world-bank.csv')
    expect(settings.unEstimates[1]).toEqual({
        year: 2022,
        totalPopulation: 12345678,
        crudeBirthRate: 28,
        crudeDeathRate: 7.5,
        growthPercent: 2,
    })
    expect(rates[0]).toBe('always national neonatalMortality 0.024')
})

test('SDMX', async () => {
    expect(await read('sdmx.csv')).toMatchObject({
        values: ['2022 national anc4 61.5'],
        rates: ['always national neonatalMortality 0.024'],
    })
})

test("IGME's median, of the rate that its title names", async () => {
    expect((await read('igme.csv')).rates).toEqual([
        'always national neonatalMortality 0.024',
        '2021 national neonatalMortality 0.0245',
    ])
})

test('the UN data portal, for both sexes', async () => {
    const { settings, notes } = await read('un-portal-by-sex.csv')
    expect(settings.unEstimates).toEqual([
        {
            year: 2022,
            totalPopulation: 12345678,
            liveBirths: 345678,
            crudeBirthRate: 28,
        },
    ])
    expect(notes).toMatch(/Rows 2 and 3\. .*"Sex"/)
})

test("Countdown's survey file", async () => {
    expect((await read('countdown-survey.csv')).values).toEqual([
        '2022 Ambere anc1 97.2 (95.2-98.4) se 0.8',
        '2022 Ambere penta1 95.5 (92.5-97.4) se 1.2',
        '2022 Tarvin anc1 93 (89.4-95.4) se 1.5',
        '2022 Tarvin penta1 88.4 (82.8-92.4) se 2.4',
    ])
})

test('org units that are named after their health office', async () => {
    const units = unitsOf('MOH - Velmora', {
        Ambere: ['Kessuma-DHO'],
        Tarvin: ['Lakeside-DHO'],
    })
    const { preview } = await read('office-suffix.csv', { units })
    expect(preview.areas).toMatchObject(
        [[], ['Kessuma-DHO'], ['Lakeside-DHO']].map((orgUnitIds) => ({
            sureness: 'close',
            orgUnitIds,
        }))
    )
})
