// The quarterly review, as the user of one district holds it.
import { withStockOut } from '../../tools/sample-country/facility-cases'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { NAMESPACE } from '../../tools/stand-in/data-store'
import { accessibilityProblems } from './support/axe'
import { pageCount } from './support/paper'
import { button, field } from './support/setup-steps'
import { expect, test } from './support/test'

const [THIS_MEETING, NEXT_MEETING] = ['2025-07-15', '2025-10-15']
const FACILITY = 'Kessuma District Hospital'
const country = withStockOut(sampleCountry({ today: NEXT_MEETING }), {
    facility: FACILITY,
    months: ['202505'],
})
const { id } = country.units.find(({ name }) => name === 'Kessuma')
const user = { name: 'Awa Diallo', authorities: [], orgUnitIds: [id] }

const title = (page) => page.getByRole('heading', { level: 1 })
const section = (page, name) => page.getByRole('region', { name, exact: true })

for (const width of [1366, 390]) {
    test(`a stock-out becomes an action that is there next quarter, at ${width} px`, async ({
        page,
        openApp,
        startServer,
    }) => {
        await page.setViewportSize({ width, height: 768 })
        const standIn = await openApp({ country, user, today: THIS_MEETING })
        await expect(title(page)).toHaveText('Review of Kessuma, Q2 2025')
        const tabs = page.getByRole('navigation', { name: 'Screens' })
        await expect(tabs.getByRole('tab', { name: 'Review' })).toBeInViewport()
        await expect(
            tabs.getByRole('tab', { name: /Setup|Decide/ })
        ).toHaveCount(0)

        await expect(
            page.getByRole('img', { name: /^Monitoring chart/ })
        ).toBeVisible()

        const stockOut = `${FACILITY} may have run out of stock`
        const point = section(page, 'Facilities')
            .locator('ol > li')
            .filter({ hasText: stockOut })
        await button(point, 'Turn into an action').click()
        const dialog = page.getByRole('dialog')
        await expect(dialog).toBeInViewport({ ratio: 1 })
        expect((await dialog.boundingBox()).width).toBe(Math.min(width, 600))
        await field(dialog, 'Who').fill('EPI officer')
        await field(dialog, 'By when').fill('2025-08-31')
        await button(dialog, 'Save').click()
        await expect(point).toContainText('An action is open.')
        await expect(dialog).toBeHidden()
        expect(await accessibilityProblems(page)).toEqual([])
        expect(
            await page.getByRole('main').evaluate((main) => main.scrollWidth)
        ).toBeLessThanOrEqual(width)

        await page.evaluate(() => {
            window.print = () => {}
        })
        await button(page, 'Print the meeting pack').click()
        const pack = page.locator('article')
        await expect(pack.locator('h2')).toHaveText([
            'Points to discuss',
            'Main indicators',
            'Facilities',
            'Monitoring chart',
            'Not reached, and dropout',
            'Access and utilisation',
            'Target populations',
            'Actions',
        ])
        await expect(
            pack.locator('tr', { hasText: 'EPI officer' })
        ).toContainText(stockOut)
        expect(await pageCount(page)).toBeGreaterThan(1)

        const later = await startServer({ country, user, today: NEXT_MEETING })
        const key = `review-${id}-000001`
        later.dataStore.set(
            NAMESPACE,
            key,
            standIn.dataStore.get(NAMESPACE, key)
        )
        await page.goto(later.appUrl)
        await expect(title(page)).toHaveText('Review of Kessuma, Q3 2025')
        await button(page, 'Go to the actions').click()
        for (const text of [stockOut, '15 July 2025 (Q2 2025)', 'Overdue']) {
            await expect(section(page, 'Actions')).toContainText(text)
        }
        await expect(section(page, 'Facilities')).toContainText('reported')
    })
}

test('a district sees its region and the country while the national team shares them', async ({
    page,
    openApp,
    openAs,
}) => {
    const standIn = await openApp({
        country,
        today: NEXT_MEETING,
        path: '#/review',
    })
    await button(page, 'Share with districts').click()
    await button(page, 'Share the figures').click()
    await expect(page.getByRole('dialog')).toContainText(
        'shared figures with data as of'
    )

    const officer = await openAs(standIn, user)
    const indicators = section(officer, 'Main indicators')
    await expect(indicators).toContainText(
        'The national team shared the figures of'
    )
    await expect(
        indicators.getByRole('row', { name: /^Penta3/ })
    ).toContainText(/country \(?\d/i)
    await expect(section(officer, 'Facilities')).toContainText('reported')

    await button(page, 'Stop sharing').click()
    await expect(page.getByRole('dialog')).toContainText(
        'No figures are shared.'
    )
    await officer.reload()
    await expect(indicators).toContainText('the national team has shared none')
    await expect(section(officer, 'Facilities')).toContainText('reported')
})
