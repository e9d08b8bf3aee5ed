// Invented figures, in the layouts and words of survey reports and statistics programs.
import { imported } from '../support/imported'

const read = (...lines) => imported(lines.join('\n'))

test.each([
    'District;Year;ANC1;Penta1',
    'District;Year;ANC1 % (95% CI);DTC1 (IC à 95 %)',
])('a value with its interval in one cell, under %s', async (header) => {
    const { values } = await read(
        header,
        'Kessuma;2022;93,1 (90,2-95,0);88 [85–91]',
        'Orsa;2022;100;80% (70, 90)'
    )
    expect(values).toEqual([
        '2022 Kessuma anc1 93.1 (90.2-95)',
        '2022 Kessuma penta1 88 (85-91)',
        '2022 Orsa anc1 100',
        '2022 Orsa penta1 80 (70-90)',
    ])
})

test('a value outside the interval in its cell is refused', async () => {
    const { errors } = await read('Area,Year,ANC1', 'Orsa,2022,83 (90-95)')
    expect(errors).toEqual([expect.stringContaining('Row 2. "83 (90-95)"')])
})

test('a column of categories tells regions from an ethnic group of the same name', async () => {
    const { values, preview } = await read(
        'Table 2 (2022)',
        ',,BCG,DPT 1',
        'Sex,Male,91.1,92.2',
        ',Female,91.2,92.3',
        'Region,Ambere,95.1,96.2',
        ',Tarvin,85.1,86.2',
        'Ethnicity,Bari,65.1,66.2',
        ',Orsa,55.1,56.2',
        'Total,,90.1,91.2'
    )
    expect(values.filter((line) => line.includes('bcg'))).toEqual([
        '2022 Ambere bcg 95.1',
        '2022 Tarvin bcg 85.1',
        '2022 national bcg 90.1',
    ])
    expect(preview.areas).toContainEqual(
        expect.objectContaining({ name: 'Orsa', orgUnitIds: null })
    )
})

test.each([
    ['in brackets', 'BCG [1]', '3 [3] [4] [5]'],
    ['run into the label', 'BCG1', '"33,4,5"'],
])('a MICS table with its footnote marks %s', async (_, bcg, third) => {
    const { values } = await read(
        'Table TC.1.2: Vaccinations by background characteristics (2022)',
        ',Percentage of children age 12-23 months who received:,,,,Number of children age 12-23 months',
        `,${bcg},DTP-HepB-Hib,,,`,
        `,,1,2,${third},`,
        'Total,91.1,96.6,87.7,78.8,1234'
    )
    expect(values).toEqual([
        '2022 national bcg 91.1 n 1234',
        '2022 national penta1 96.6 n 1234',
        '2022 national penta3 78.8 n 1234',
    ])
})

test("STATcompiler's By Variable keeps older children out of the first year's vaccines", async () => {
    const { values, notes } = await read(
        'Survey Year,Indicator,By Variable,Characteristic Category,Characteristic Label,Value',
        '2022,DPT 1 vaccination received,12-23,Region,Ambere,95.1',
        '2022,DPT 3 vaccination received,24-35,Region,Ambere,85.1',
        '2022,Measles 2 vaccination received,24-35,Region,Ambere,45.1',
        '2022,Antenatal visits for pregnancy: 4+ visits,Two years preceding the survey,Region,Ambere,65.1'
    )
    expect(values).toEqual([
        '2022 Ambere anc4 65.1',
        '2022 Ambere measles2 45.1',
        '2022 Ambere penta1 95.1',
    ])
    expect(notes).toMatch(/Row 3\. .*"By Variable"/)
})

test.each([
    ['Visites prénatales pour la grossesse : 4+ visites', 'anc4'],
    ['Quotient de mortalité infantile', 'rate.infantMortality'],
    ['25. Neonatal mortality rate (NNMR)', 'rate.neonatalMortality'],
    ['53. Births attended by skilled health personnel10 (%)', 'sba'],
    ['52. Home births conducted by skilled health personnel10 (%)', null],
    [
        'Mothers who had an antenatal check-up in the first trimester',
        'anc_1trimester',
    ],
    ['Children age 12-23 months who have received BCG (%)', 'bcg'],
    ['Children who have received 3 doses of penta or DPT vaccine', 'penta3'],
    [
        'Children who have received 3 doses of penta or hepatitis B vaccine',
        null,
    ],
])('"%s" is %s', async (name, measure) => {
    const { preview } = await read('Indicator;Year;Value', `${name};2022;24`)
    expect(preview.indicators).toMatchObject([{ measure }])
})

test("the vaccine series of WHO's Global Health Observatory is WUENIC", async () => {
    const { settings } = await read(
        'Indicator,Location,Period,Value',
        'Diphtheria tetanus toxoid and pertussis (DTP3) immunization coverage among 1-year-olds (%),Velmora,2022,82'
    )
    expect(settings).toMatchObject({
        surveys: [],
        wuenic: [{ indicator: 'penta3', year: 2022, percent: 82 }],
    })
})

test('areas across, under their indicator', async () => {
    const { values, preview } = await read(
        ',BCG vaccination received,,,DPT 1 vaccination received,,',
        'Survey,Total,Region : Ambere,Ethnicity : Orsa,Total,Region : Ambere,Ethnicity : Orsa',
        '2022 DHS,96.7,99.1,88.2,97.5,99.3,88.4'
    )
    expect(values).toEqual([
        '2022 Ambere bcg 99.1',
        '2022 Ambere penta1 99.3',
        '2022 national bcg 96.7',
        '2022 national penta1 97.5',
    ])
    expect(preview.indicators.filter(({ measure }) => !measure)).toHaveLength(2)
})

test("Countdown's survey estimates in long form", async () => {
    const { values } = await read(
        'country,year,source,indic,strat,level,r_raw,se_raw',
        'Velmora,2022,DHS,anc4,adm1,01 Ambere,0.65,0.03',
        'Velmora,2022,DHS,ideliv,adm1,02 Tarvin,0.85,0.02',
        'Velmora,2022,DHS,vdpt,all,all,0.89,0.01',
        'Velmora,2022,DHS,anc4,ethnicity,Orsa,0.55,0.04'
    )
    expect(values).toEqual([
        '2022 Ambere anc4 65 se 3',
        '2022 Tarvin instlivebirths 85 se 2',
        '2022 national penta3 89 se 1',
    ])
})
