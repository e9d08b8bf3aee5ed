// The whole journey, on the built zip: no settings, Setup, coverage, the CSV, and a reload.
import { serviceItem } from '../../tools/country/catalogue'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { VERSIONS } from '../../tools/stand-in/instance'
import { kenyaFile, readCsv } from '../support/kenya'
import { kenya } from './support/countries'
import { completeGuide, field, openTab } from './support/setup-steps'
import { expect, test } from './support/test'

const districtRows = (app) =>
    app
        .getByRole('group', { name: 'Coverage table' })
        .getByRole('row')
        .filter({ has: app.getByRole('cell') })

const expectFlagOver100 = async (app, districts) => {
    await expect(districtRows(app)).toHaveCount(districts)
    await field(app, 'Indicator').selectOption('Penta1')
    await field(app, 'Source').selectOption('Projection')
    const flagged = districtRows(app).filter({ hasText: /over 100%/i })
    await expect(flagged.first().getByRole('cell').nth(1)).toHaveText(
        /^[1-9]\d\d\.\d%$/
    )
}

const downloadCsv = async (page, app) => {
    const download = page.waitForEvent('download', { timeout: 90_000 })
    await app.getByRole('button', { name: 'Download all as CSV' }).click()
    return readCsv(await (await download).path())
}

const expectSettingsKept = async (page, app, referenceYear) => {
    // Whatever comes back must come from DHIS2.
    await page.evaluate(() => sessionStorage.clear())
    await page.reload()
    await expect(districtRows(app).first()).toBeVisible()
    await openTab(app, 'Setup')
    await openTab(app, 'Surveys')
    await expect(app.getByText('as version 1.')).toBeVisible()
    await expect(field(app, 'ANC1, Coverage (%)')).toHaveValue('98')
    await expect(field(app, 'Penta1, Coverage (%)')).toHaveValue('97')
    await expect(field(app, 'Year of the survey')).toHaveValue('2023')
    await expect(field(app, 'Reference year')).toHaveValue(referenceYear)
}

const penta3In = (rows, year) =>
    rows.filter(
        (row) =>
            row.year === year &&
            row.indicator === 'penta3' &&
            row.source === 'penta1'
    )

for (const version of VERSIONS) {
    test(`Kenya, from no settings to the county table, on DHIS2 ${version}`, async ({
        page,
        openApp,
    }) => {
        const globalShell = version >= '2.42'
        await openApp({
            country: await kenya(),
            settings: null,
            today: '2025-03-25',
            version,
            globalShell,
        })
        const app = globalShell ? page.frameLocator('iframe') : page

        await completeGuide(app)
        await expectFlagOver100(app, 47)

        const nairobi = (rows) =>
            Number(
                penta3In(rows, '2023').find(
                    ({ level, org_unit }) =>
                        level === '3' && /Nairobi/.test(org_unit)
                ).coverage
            )
        expect(nairobi(await downloadCsv(page, app))).toBeCloseTo(
            nairobi(readCsv(kenyaFile('expected-adjusted.csv'))),
            1
        )

        await expectSettingsKept(page, app, '2022')
    })
}

const CALENDARS = [
    // Field case: Ethiopia's year runs from month 11, and has no 13th month.
    {
        calendar: 'ethiopian',
        firstMonth: '11',
        year: '2017',
        months: ['201611', '201710'],
        referenceYear: '2014',
    },
    {
        calendar: 'nepali',
        firstMonth: '1',
        year: '2081',
        months: ['208101', '208112'],
        referenceYear: '2079',
    },
] as const

for (const { calendar, firstMonth, year, months, referenceYear } of CALENDARS) {
    test(`the same journey in the ${calendar} calendar, from month ${firstMonth}`, async ({
        page,
        openApp,
    }) => {
        const today = '2025-10-20'
        const country = sampleCountry({ calendar, today })
        await openApp({ country, settings: null, today })

        await completeGuide(page, { firstMonth })
        await expectFlagOver100(page, 31)
        await expectSettingsKept(page, page, referenceYear)

        const entered = (service) =>
            country.elements
                .find(({ id }) => id === serviceItem(service).id)!
                .combos[0].values.reduce((sum, value, index) => {
                    const month = country.months[index % country.months.length]
                    return month >= months[0] && month <= months[1]
                        ? sum + (value || 0)
                        : sum
                }, 0)
        await openTab(page, 'Coverage')
        await page.getByText('Counts as reported').click()
        await expect(page).toHaveURL(/counts=reported/)
        const [national] = penta3In(await downloadCsv(page, page), year)
        expect(Number(national.numerator)).toBe(entered('penta3'))
        expect(Number(national.coverage)).toBeCloseTo(
            (97 * entered('penta3')) / entered('penta1'),
            4
        )
    })
}
