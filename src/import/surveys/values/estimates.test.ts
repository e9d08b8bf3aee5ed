import * as v from 'valibot'
import { settingsSchema } from '../../../settings/schema'
import { readDelimited } from '../../tables/read-delimited'
import { importUnattended } from '../import-unattended'
import { testContext } from '../test-country'

const sheets = (text) => [readDelimited(text)]
const imported = (text, context = testContext()) =>
    v.parse(settingsSchema, importUnattended(sheets(text), context).settings)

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
