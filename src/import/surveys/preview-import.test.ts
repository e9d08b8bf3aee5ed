import * as v from 'valibot'
import { settingsSchema } from '../../settings/schema'
import { readDelimited } from '../tables/read-delimited'
import { readTable } from '../tables/read-table'
import { applyImport } from './apply-import'
import { importUnattended } from './import-unattended'
import { previewImport } from './preview-import'
import { testContext } from './test-country'

const sheets = (text) => [readDelimited(text)]
const imported = (text, context = testContext()) =>
    v.parse(settingsSchema, importUnattended(sheets(text), context).settings)
const valuesOf = (text) =>
    imported(text).surveys.flatMap(({ year, values }) =>
        values.map((value) => ({ year, ...value }))
    )

describe('layouts', () => {
    const expected = [
        ['anc1', 'Metro/North', 95.5],
        ['anc1', 'Metro/South', 90],
        ['penta1', 'Metro/North', 88],
        ['penta1', 'Metro/South', 92.1],
    ]

    test.each([
        [
            'long',
            'area,indicator,year,value\nNorth,anc1,2022,95.5\nSouth,anc1,2022,90\nNorth,penta1,2022,88\nSouth,penta1,2022,92.1',
        ],
        [
            'indicators across',
            'District,Year,ANC1,DPT1\nNorth,2022,95.5,88\nSouth,2022,90,92.1',
        ],
        [
            'years across',
            'Area,Indicator,2022\nNorth,ANC1,95.5\nSouth,ANC1,90\nNorth,DPT1,88\nSouth,DPT1,92.1',
        ],
        [
            'areas across',
            'Indicator,Year,North,South\nANC1,2022,95.5,90\nDPT1,2022,88,92.1',
        ],
        [
            'years in the headers',
            ',ANC1 2022,DPT1 (2022-23)\nNorth,95.5,88\nSouth,90,92.1',
        ],
        [
            'French, with a title and notes',
            'Tableau 3, EDS 2022\n\nDISTRICT SANITAIRE;CPN1 (%);DTC1\nnorth;95,5 %;(88)\n;;\nSOUTH;90;92,1*\nSource, EDS',
        ],
        [
            'Portuguese',
            'Distrito\tIndicador\tAno\tCobertura\nNorth\tCPN1\t2022\t95,5\nSouth\tCPN1\t2022\t90\nNorth\tPenta 1\t2022\t88\nSouth\tPenta 1\t2022\t92,1',
        ],
        [
            'proportions',
            'Area,Year,ANC1,DPT1\nNorth,2022,0.955,0.88\nSouth,2022,0.9,0.921',
        ],
        [
            'headers that we do not know',
            'Kiashiria,Wilaya,Year,Asilimia\nanc1,North,2022,95.5\nanc1,South,2022,90\npenta1,North,2022,88\npenta1,South,2022,92.1',
        ],
    ])('%s', (_, text) => {
        const [survey, ...others] = imported(text).surveys
        expect(others).toEqual([])
        expect(survey).toMatchObject({ year: 2022, referenceYear: 2021 })
        expect(
            survey.values
                .map((one) => [one.indicator, ...one.orgUnitIds, one.percent])
                .sort()
        ).toEqual(expected)
    })

    test('a table with no areas is national, and each year is a survey in the local calendar', () => {
        const context = {
            ...testContext(),
            yearFromGregorian: (year) => year - 8,
        }
        expect(
            imported(
                'Indicator,Year,Value\nANC1,2022,95\nANC1,2016,90',
                context
            ).surveys
        ).toMatchObject([
            { year: 2016, referenceYear: 2007, values: [{ orgUnitIds: [] }] },
            { year: 2022, referenceYear: 2013, values: [{ orgUnitIds: [] }] },
        ])
    })

    test('the sheet with the table is found, and other tables are mentioned', () => {
        const preview = previewImport(
            [
                {
                    name: 'Notes',
                    rows: [
                        ['Made by', 'the team'],
                        ['See', 'next sheet'],
                    ],
                },
                { ...readDelimited('Area,ANC1\nNorth,95'), name: 'DHS 2022' },
            ],
            testContext()
        )
        expect(preview).toMatchObject({ sheet: 1, surveys: [{ year: 2022 }] })
        expect(preview.notes[0].message).toContain('"Notes" will not be read')
    })

    test('corrections make an unreadable table readable', () => {
        const text = sheets('A,B,C\nNorth,95,1.5')
        const context = testContext()
        expect(() =>
            applyImport(context.settings, previewImport(text, context))
        ).toThrow('No value can be imported')
        const preview = previewImport(text, context, {
            columns: new Map([[2, 'se']]),
            indicators: new Map([['b', 'anc1']]),
            surveys: new Map([
                [null, { name: 'MICS', year: 2020, referenceYear: 2020 }],
            ]),
        })
        expect(applyImport(context.settings, preview)).toMatchObject({
            surveys: [
                {
                    name: 'MICS',
                    year: 2020,
                    referenceYear: 2020,
                    values: [{ indicator: 'anc1', percent: 95, se: 1.5 }],
                },
            ],
            nameMatches: { indicators: { b: 'anc1' } },
        })
    })

    test('a reference year goes to the latest survey, and dates one with no year', () => {
        const years = (text) =>
            importUnattended(
                sheets(text),
                testContext(),
                2022
            ).settings.surveys.map((s) => [s.year, s.referenceYear])
        expect(years('Year,ANC1\n2014,90\n2022,95')).toEqual([
            [2014, 2013],
            [2022, 2022],
        ])
        expect(years('Area,ANC1\nNorth,95')).toEqual([[2023, 2022]])
    })
})

describe('precision', () => {
    const anc1 = {
        year: 2022,
        indicator: 'anc1',
        areaName: 'Whole country',
        orgUnitIds: [],
        percent: 95,
    }
    const interval = { ciLow: 91.5, ciHigh: 97 }

    test.each([
        [
            'Year,Indicator,Value,Lower 95% CI,Upper 95% CI\n2022,ANC1,95,91.5,97',
            interval,
        ],
        ['Year;CPN1;IC 95 %\n2022;95;[91,5 – 97]', interval],
        ['Year,ANC1,ANC1_lci,ANC1_uci\n2022,0.95,0.915,0.97', interval],
        [
            'Year,Indicator,Value\n2022,ANC1,95\n2022,ANC1 standard error,0.8',
            { se: 0.8 },
        ],
        ['Year,Indicator,Value,SE\n2022,ANC1,0.95,0.008', { se: 0.8 }],
        [
            'Year,Indicator,Value,n,n (unweighted)\n2022,ANC1,95,900,"1,200"',
            { sampleSize: 1200 },
        ],
        ['Ano;CPN1;Tamanho da amostra\n2022;95,0;1.200', { sampleSize: 1200 }],
        [
            'Year,Indicator,Value,Relative SE,90% CI low,90% CI high\n2022,ANC1,95,0.2,92,97',
            {},
        ],
        ['Year,ANC1,SE,CI low,CI high\n2022,95,0,95,95', {}],
    ])('%j', (text, precision) => {
        expect(valuesOf(text)).toEqual([{ ...anc1, ...precision }])
    })

    test('a bare n belongs to the column on its left', () => {
        expect(
            valuesOf('Year,ANC1,n,BCG,n\n2022,95,300,90,100').map(
                (one) => one.sampleSize
            )
        ).toEqual([300, 100])
    })

    test("the children's sample size serves the vaccines only, unweighted first", () => {
        const values = valuesOf(
            'Indicator,2022\nANC1,95\nBCG,90\nDPT3,80\nMeasles 2,60\nNumber of children 12-23 months,400\nNumber of children 12-23 months (unweighted),110'
        )
        expect(values.map((one) => one.sampleSize)).toEqual([
            undefined,
            110,
            110,
            undefined,
        ])
    })
})

describe('bad input', () => {
    const long = (...rows) => ['Area,Indicator,Year,Value', ...rows].join('\n')

    test.each([
        [
            'field case: mixed percentages and proportions',
            long(
                'North,ANC1,2022,87.8',
                'South,ANC1,2022,0.878',
                'West,ANC1,2022,90'
            ),
            /^Row 3\. .*mixes.*87.8 in row 2/,
        ],
        [
            'field case: mixed mortality scales',
            long('North,NMR,2022,22', 'South,NMR,2022,0.022'),
            /^Row 3\. .*mixes rates.*row 2/,
        ],
        [
            'over 100',
            long('North,ANC4,2022,101'),
            /^Row 2\. .*between 0 and 100/,
        ],
        ['an anchor of 0', long('North,DPT1,2022,0'), /^Row 2\. .*cannot be 0/],
        [
            'text for a number',
            long('North,ANC1,2022,high'),
            /^Row 2\. "high" .*not a number/,
        ],
        [
            'a bare decimal comma',
            long('North,ANC1,2022,95,5'),
            /^Row 2\. There are more cells/,
        ],
        [
            'a merged cell',
            long('North,ANC1,2022,95', ',BCG,2022,90'),
            /^Row 3\. .*area or indicator is empty/,
        ],
        [
            'a missing year',
            long('North,ANC1,2022,95', 'South,ANC1,,90'),
            /^Row 3\. The year is empty/,
        ],
        ['no year at all', 'Area,ANC1\nNorth,95', /in which year/],
        [
            'limits in the wrong order',
            'Year,ANC1,Lower,Upper\n2022,95,97,91',
            /^Row 2\. The confidence interval/,
        ],
        [
            'an SE on another scale',
            'Year,ANC1,SE\n2022,95,0.012',
            /^Row 2\. The standard error/,
        ],
        [
            'a sample of 1.2 people',
            'Year,ANC1,n\n2022,95.5,1.234',
            /^Row 2\. "1.234" cannot be a sample size/,
        ],
        [
            'a rare indicator under 1',
            'Year,ANC1,Caesarean\n2022,95,0.8',
            /^Row 2\. .*very low percentages/,
        ],
        [
            'an unknown area under an unknown header',
            'Year,Wilaya,ANC1\n2022,Atlantis,95',
            /"Atlantis" in row 2 is not matched/,
        ],
        ['a header alone', long(), /No table was found/],
    ])('%s', (_, text, message) => {
        expect(() => imported(text)).toThrow(message)
    })

    test('a truly low percentage is kept', () => {
        const percents = (...rows) =>
            valuesOf(long(...rows)).map((one) => one.percent)
        expect(
            percents('North,Caesarean,2022,0.9', 'South,Caesarean,2022,4.2')
        ).toEqual([0.9, 4.2])
        expect(percents('North,ANC4,2022,0.9%', 'South,ANC4,2022,60')).toEqual([
            0.9, 60,
        ])
    })

    test('field case: Windows-1252 is read correctly, and the repeated key is reported', async () => {
        const preview = async (last) =>
            previewImport(
                await readTable(
                    Buffer.from(
                        long(
                            "Côte d'Ambre,ANC1,2022,95",
                            `COTE D\x92AMBRE,ANC1,2022,${last}`
                        ),
                        'latin1'
                    )
                ),
                testContext()
            )
        expect(await preview(95)).toMatchObject({
            surveys: [
                {
                    values: [
                        {
                            areaName: "Côte d'Ambre",
                            orgUnitIds: ["Highlands/Côte d'Ambre"],
                        },
                    ],
                },
            ],
            errors: [],
            notes: [
                {
                    rows: [2, 3],
                    message: expect.stringContaining('more than once'),
                },
            ],
        })
        expect((await preview(90)).errors).toEqual([
            {
                rows: [2, 3],
                message: expect.stringContaining('different figures'),
            },
        ])
    })
})

test('a survey of the same year loses only the same indicator and area, and the preview says so', () => {
    const stored = imported(
        'Area,Year,ANC1,BCG\nNorth,2022,90,80\nSouth,2022,91,'
    )
    Object.assign(stored.surveys[0], { name: 'Our DHS', referenceYear: 2020 })
    const before = structuredClone(stored)
    const { settings, notes } = importUnattended(
        sheets('Area,Year,ANC1\nNorth,2022,95\nWest,2022,96'),
        testContext(stored)
    )
    expect(settings.surveys).toMatchObject([
        { name: 'Our DHS', referenceYear: 2020 },
    ])
    expect(settings.surveys[0].values.map((one) => one.percent)).toEqual([
        80, 91, 95, 96,
    ])
    expect(notes).toEqual([
        expect.stringContaining('replace 1 of its 3 values'),
    ])
    expect(stored).toEqual(before)
})

describe('mortality', () => {
    const ratesOf = (text) =>
        imported(text).rateOverrides.map(({ orgUnitId, year, rate, value }) => [
            orgUnitId,
            year,
            rate,
            value,
        ])

    test.each(['22', '0.022', '2.2%'])(
        'field case: %s is 22 per 1,000',
        (text) => {
            expect(ratesOf(`Area,Neonatal mortality\nNorth,${text}`)).toEqual([
                ['Metro/North', null, 'neonatalMortality', 0.022],
            ])
        }
    )

    test('infant mortality counts only together with neonatal', () => {
        expect(
            ratesOf(
                'Area,NMR,IMR,Stillbirth rate\nNational,21,32,\nNorth,,40,15'
            )
        ).toEqual([
            [null, null, 'neonatalMortality', 0.021],
            [null, null, 'postNeonatalMortality', 0.011],
            ['Metro/North', null, 'stillbirths', 0.015],
        ])
    })

    test('the latest rate serves every year, and an earlier one its own', () => {
        expect(ratesOf('Year,NMR\n2014,25\n2022,21')).toEqual([
            [null, null, 'neonatalMortality', 0.021],
            [null, 2014, 'neonatalMortality', 0.025],
        ])
    })
})

describe('UN estimates', () => {
    const estimate = {
        year: 2022,
        totalPopulation: 12345678,
        liveBirths: 345678,
        crudeBirthRate: 28.001,
        crudeDeathRate: 7.5,
        growthPercent: 1.995,
    }

    test.each([
        [
            'the workbook of World Population Prospects',
            `United Nations\n\nIndex;Variant;Region, subregion, country or area *;Year;Total Population, as of 1 January (thousands);Total Population, as of 1 July (thousands);Population Growth Rate (percentage);Births (thousands);Births by women aged 15 to 19 (thousands);Crude Birth Rate (births per 1,000 population);Crude Death Rate (deaths per 1,000 population)
1;Estimates;Elsewhere;2022;1;2 000.5;1;50;1;25;9
2;Estimates;Testland;2022;12 000;12 345.678;1.995;345.678;40;28.001;7.5`,
        ],
        [
            'its CSV file',
            'Location,Variant,Time,TPopulation1July,PopGrowthRate,Births,CBR,CDR\nTestland,Medium,2022,12345.678,1.995,345.678,28.001,7.5\nTestland,High,2022,13000,2,400,30,7',
        ],
    ])('%s', (_, text) => {
        expect(imported(text).unEstimates).toEqual([estimate])
    })

    test('only the figures given are replaced', () => {
        const context = testContext({ unEstimates: [estimate] })
        expect(
            imported('Year,Live births\n2022,"350,000"', context).unEstimates
        ).toEqual([{ ...estimate, liveBirths: 350000 }])
    })

    test('thousands that could be decimals are refused', () => {
        expect(() => imported('Year,Births (thousands)\n2022,345.678')).toThrow(
            'could be a decimal'
        )
    })

    test("a survey's own count of births is no UN estimate", () => {
        expect(
            imported('Year,ANC1,Live births\n2022,95,11000').unEstimates
        ).toEqual([])
    })
})
