import { MANAGE_AUTHORITY } from '../../src/dhis2/user'
import { populationItem, serviceItem } from '../../tools/country/catalogue'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { sample } from './support/countries'
import { openDashboard } from './support/dashboard'
import { button, openTab } from './support/setup-steps'
import { expect, test } from './support/test'

const APPROVED_ONLY = 'You see approved data only'
const AVERAGED = /aggregation type is AVERAGE, so DHIS2 does not/

test('a refused item and hidden data are told in Setup, on the screens and in the plugin, and bar a decision', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer({
        user: { authorities: [MANAGE_AUTHORITY] },
    })
    const { dataElements } = standIn.metadata
    for (const { id } of [serviceItem('bcg'), populationItem('total')]) {
        Object.assign(dataElements.get(id), { aggregationType: 'AVERAGE' })
    }
    standIn.systemSettings.keyIgnoreAnalyticsApprovalYearThreshold = 0

    await page.goto(`${standIn.appUrl}#/coverage`)
    await expect(page.getByText(APPROVED_ONLY)).toBeVisible()
    await expect(page.getByText(/rests on BCG doses/)).toContainText(AVERAGED)
    await expect(page.getByText('Approved data only').first()).toBeVisible()

    await page.goto(`${standIn.appUrl}#/decide?step=decision`)
    await expect(page.getByText(/Leave this to someone/)).toBeVisible()
    await expect(button(page, 'Record the decision')).toBeDisabled()

    await page.goto(`${standIn.appUrl}#/setup`)
    await expect(page.getByRole('row', { name: /BCG doses/ })).toContainText(
        AVERAGED
    )
    await expect(page.getByText(APPROVED_ONLY)).toBeVisible()
    await openTab(page, 'Reporting rates')
    await page.getByText('Add an earlier form').first().click()

    const tile = await openDashboard(page, standIn)
    await expect(tile.getByText(APPROVED_ONLY)).toBeVisible()
    await expect(tile.getByText(/rests on BCG doses/)).toContainText(AVERAGED)
})

test('on a copy whose data ended years ago, Setup shows the totals of their last year', async ({
    page,
    openApp,
}) => {
    const { settings, years } = sample()
    await openApp({
        settings: {
            ...settings,
            period: { ...settings.period, lastYear: null },
        },
        today: `${years.at(-1) + 3}-03-25`,
        path: '/setup',
    })
    await expect(page.getByRole('row', { name: /BCG doses/ })).toContainText(
        /BCG doses\s*\d{1,3}(,\d{3})+/
    )
    await expect(
        page.getByText(
            new RegExp(`their total for .* in (${years.slice(-2).join('|')})$`)
        )
    ).toBeVisible()
})

test('on 2.43 in the Nepali calendar, the advice to run analytics says that the run can fail', async ({
    page,
    openApp,
    allowErrors,
}) => {
    allowErrors(/status of 409/)
    await openApp({
        country: sampleCountry({ calendar: 'nepali' }),
        version: '2.43',
        analyticsRun: false,
    })
    await expect(
        page.getByText(/Ask an administrator to run analytics/)
    ).toBeVisible()
    await expect(page.getByText(/a fault in DHIS2 2\.43\.1/)).toBeVisible()
    await openTab(page, 'Setup')
    await expect(page.getByText(/finish Setup without them/)).toContainText(
        'a fault in DHIS2 2.43.1'
    )
})
