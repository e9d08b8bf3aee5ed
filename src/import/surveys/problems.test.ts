import * as v from 'valibot'
import { settingsSchema } from '../../settings/schema'
import { readDelimited } from '../tables/read-delimited'
import { readTable } from '../tables/read-table'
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
