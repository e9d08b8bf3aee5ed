import {
    withFacilities,
    withStockOut,
} from '../../tools/sample-country/facility-cases'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { field } from './support/setup-steps'
import { expect, test } from './support/test'

const today = '2025-07-15'

test('400 facilities are listed worst first, can be searched, and fit a phone', async ({
    page,
    openApp,
}) => {
    const large = withFacilities(sampleCountry({ today }), {
        district: 'Kessuma',
        count: 400,
        scale: 40,
    })
    const facility = large.units.at(-1).name
    const country = withStockOut(large, {
        facility,
        months: ['202504', '202505', '202506'],
    })
    const { id } = country.units.find(({ name }) => name === 'Kessuma')
    await page.setViewportSize({ width: 390, height: 768 })
    await openApp({
        country,
        today,
        user: { authorities: [], orgUnitIds: [id] },
    })
    const section = page.getByRole('region', {
        name: 'Facilities',
        exact: true,
    })
    await expect(section).toContainText('Rows 1 to 10 of 400')
    await expect(section).toContainText(`${facility} may have run out of stock`)
    const list = section.getByRole('group')
    expect(
        await list.evaluate((box) => box.scrollWidth - box.clientWidth)
    ).toBe(0)

    await field(section, 'Search by name').fill(facility)
    await expect(list.locator('tbody tr')).toHaveCount(1)
    await expect(list).toContainText('Possible stock-out')
    await field(section, 'Service shown by facility').selectOption('ANC4')
    await expect(section).toContainText('Women lost or gained')
})
