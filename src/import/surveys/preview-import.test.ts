import * as v from 'valibot'
import { settingsSchema } from '../../settings/schema'
import { readDelimited } from '../tables/read-delimited'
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
