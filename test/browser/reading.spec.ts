import { MANAGE_AUTHORITY } from '../../src/dhis2/user'
import { populationItem, serviceItem } from '../../tools/country/catalogue'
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
