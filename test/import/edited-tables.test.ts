// Tables as they are after somebody has sorted, numbered or annotated them. All figures are invented.
import { previewImport } from '../../src/import/surveys/preview-import'
import { testContext } from '../../src/import/surveys/test-country'
import { imported, unitsOf } from '../support/imported'

const read = (...lines) => imported(lines.join('\n'))
const UNCLEAR = [expect.stringContaining('not clear which columns')]

describe('columns in another order', () => {
    test.each([
        [
            'reversed under the first row alone',
            'Area,DPT 1,,,DPT 3,,',
            'Either,Recall,Card,Either,Recall,Card,',
            '82.5,18.5,64.0,93.1,22.1,71.0,National',
        ],
        [
            'mirrored, with a part over the last of its columns',
            'Total,,Urban,',
            'ANC1,BCG,ANC1,Area',
            '91.5,97.5,98.5,National',
        ],
        [
            'reversed, with doses left under nothing',
            'Area,,,Polio,Yellow fever,,,DPT,BCG',
            ',3,2,1,,3,2,1,',
            'National,81.5,86.6,92.1,70.2,82.5,87.6,93.1,94.6',
        ],
    ])('a header is refused when %s', async (_, ...lines) => {
        expect((await read('Table 1 (2022)', ...lines)).errors).toEqual(
            expect.arrayContaining(UNCLEAR)
        )
    })

    test('the areas may come last, when each column has its labels', async () => {
        const { values } = await read(
            'Table 1 (2022)',
            'Urban,Urban,Total,Total,',
            'ANC1,BCG,ANC1,BCG,District',
            '98.5,97.5,91.5,90.5,Kessuma'
        )
        expect(values).toEqual([
            '2022 Kessuma anc1 91.5',
            '2022 Kessuma bcg 90.5',
        ])
    })

    test('bare standard errors before their values go to neither, and are listed', async () => {
        const { values, notes } = await read(
            'District,Year,SE,Penta1,SE,ANC1',
            'Kessuma,2022,2.5,88.5,1.5,96.5'
        )
        expect(values).toEqual([
            '2022 Kessuma anc1 96.5',
            '2022 Kessuma penta1 88.5',
        ])
        expect(notes).toContain('Nothing is read from "SE" and "SE"')
    })
})

test("a row's number is no dose", async () => {
    const { values } = await read(
        'Indicator,2022',
        '1. BCG,91',
        '2. Measles,80',
        '3) DPT 1,93',
        '3. dose of DPT,84'
    )
    expect(values).toEqual([
        '2022 national bcg 91',
        '2022 national measles1 80',
        '2022 national penta1 93',
        '2022 national penta3 84',
    ])
})

test('growth in brackets is not taken for a rise', async () => {
    const { errors } = await read('year,growth_percent', '2022,(0.11)')
    expect(errors).toEqual([expect.stringMatching(/Row 2\. "\(0\.11\)"/)])
})

test("a row with another country's code and no name is not ours", async () => {
    const { rates } = await imported(
        'Country,ISO3,Year,NMR\nKenya,KEN,2020,21\n,UGA,2021,30\n,KEN,2019,22\nGhana,GHA,2020,25',
        { units: unitsOf('Kenya') }
    )
    expect(rates).toEqual([
        'always national neonatalMortality 0.021',
        '2019 national neonatalMortality 0.022',
    ])
})

test('a column of remarks names no area', async () => {
    const { settings } = await read(
        'year,crude_birth_rate,Remarks',
        '2022,28,checked'
    )
    expect(settings.unEstimates).toEqual([{ year: 2022, crudeBirthRate: 28 }])
})

test('a cell that says it has no value is listed', async () => {
    const { values, notes } = await read(
        'District,Year,ANC1',
        'Kessuma,2022,n/a',
        'Orsa,2022,91'
    )
    expect(values).toEqual(['2022 Orsa anc1 91'])
    expect(notes).toBe('Row 2. Cells that hold "n/a" are read as no value.')
})

test('the limits and sample size of a mortality rate are listed as unread', async () => {
    const { rates, notes } = await read(
        'Year,Neonatal mortality,Lower,Upper,Number of women',
        '2022,24,20,29,900'
    )
    expect(rates).toEqual(['always national neonatalMortality 0.024'])
    expect(notes).toBe(
        'Nothing is read from "Lower", "Upper" and "Number of women".'
    )
})

test("WUENIC's sheets are joined whatever the case of their headers", () => {
    const years = [2022, 2021, 2020, 2019, 2018]
    const sheet = (name, headers, percent) => ({
        name,
        rows: [
            [...headers, ...years],
            ['Velmora', name, percent, null, null, null, null],
        ],
    })
    const { wuenic } = previewImport(
        [
            sheet('BCG', ['COUNTRY', 'VACCINE'], 91),
            sheet('DTP1', ['country', 'vaccine'], 93),
        ],
        { ...testContext(), units: unitsOf() }
    )
    expect(wuenic).toEqual([
        { indicator: 'bcg', year: 2022, percent: 91 },
        { indicator: 'penta1', year: 2022, percent: 93 },
    ])
})
