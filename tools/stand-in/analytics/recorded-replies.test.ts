// The stand-in against replies that real servers gave, where their set-up can be rebuilt.
import { readFileSync } from 'node:fs'
import { dataSet, element, unit } from '../../../test/contract/support/objects'
import { describeWithRealData, realData } from '../../../test/support/real-data'
import { tinyStandIn } from '../../../test/support/tiny-stand-in'

const [COUNTY, OPENED, CLOSED] = ['A6WqcMycbEz', 'FacOpened01', 'FacClosed01']
const [YEARLY, MONTHLY, FORM] = ['tcOgeJBSgYC', 'PopMonLb001', 'DsFacil0001']
const PEOPLE = { 2021: 17521, 2022: 17895, 2023: 14305 }
const MONTHS_ENTERED = { 2021: 12, 2022: 1, 2023: 3 }

const rebuilt = async (version) => {
    const { standIn, get, post } = await tinyStandIn({
        version,
        user: { orgUnitIds: [COUNTY] },
    })
    await post('metadata', {
        organisationUnits: [
            unit(COUNTY),
            unit(OPENED, COUNTY, { openingDate: '2023-06-15' }),
            unit(CLOSED, COUNTY, { closedDate: '2023-06-15' }),
        ],
        dataElements: [YEARLY, MONTHLY].map((id) =>
            element(id, { aggregationType: 'AVERAGE_SUM_ORG_UNIT' })
        ),
        dataSets: [
            dataSet(FORM, { elements: [MONTHLY], units: [OPENED, CLOSED] }),
            dataSet('DsYearly001', {
                periodType: 'Yearly',
                elements: [YEARLY],
                units: [COUNTY],
            }),
        ],
    })
    for (const [year, people] of Object.entries(PEOPLE)) {
        const where = { orgUnit: COUNTY, value: String(people) }
        standIn.dataValues.set({ ...where, dataElement: YEARLY, period: year })
        for (let month = 1; month <= MONTHS_ENTERED[year]; month++) {
            const period = year + String(month).padStart(2, '0')
            standIn.dataValues.set({ ...where, dataElement: MONTHLY, period })
        }
    }
    await post('completeDataSetRegistrations', {
        completeDataSetRegistrations: ['202305', '202306', '202307'].flatMap(
            (period) =>
                [OPENED, CLOSED].map((organisationUnit) => ({
                    dataSet: FORM,
                    period,
                    organisationUnit,
                }))
        ),
    })
    standIn.runAnalytics()
    return get
}

describeWithRealData('recorded replies', () => {
    describe.each(['2.42', '2.43'])('of %s', (version) => {
        test.each([
            [
                'population-monthly',
                `${MONTHLY};${YEARLY},ou:${COUNTY},pe:2021;2022;2023`,
            ],
            [
                'population-yearly-by-financial-year',
                `${YEARLY},ou:${COUNTY},pe:2021;2022;2021July`,
            ],
            [
                'reports-opened-closed',
                `${FORM}.EXPECTED_REPORTS;${FORM}.ACTUAL_REPORTS,ou:${OPENED};${CLOSED},pe:202305;202306;202307`,
            ],
        ])('%s', async (name, dimensions) => {
            const file = realData(
                'dhis2-replies/recorded',
                `${name}-${version}.json`
            )
            const recorded = JSON.parse(readFileSync(file, 'utf8'))
            const get = await rebuilt(version)
            const { headers, rows } = await get(
                `analytics?skipRounding=true&dimension=dx:${dimensions}`
            )
            expect(headers).toEqual(recorded.headers)
            // What had been entered for 2026 was not recorded.
            expect(rows.sort()).toEqual(
                recorded.rows.filter((row) => row[2] !== '2026').sort()
            )
        })
    })
})
