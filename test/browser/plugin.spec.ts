import { accessibilityProblems } from './support/axe'
import { sample } from './support/countries'
import { openDashboard, setPluginProps } from './support/dashboard'
import { field } from './support/setup-steps'
import { expect, test } from './support/test'

const pathOf = (unit) =>
    unit ? `${pathOf(sample().units[unit.parent])}/${unit.id}` : ''
const unit = (name) => {
    const found = sample().units.find((one) => one.name === name)
    return { id: found.id, name, path: pathOf(found) }
}

test('the indicator chosen in edit mode is kept for that item alone', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer()
    const title = page.getByRole('heading')
    const tile = await openDashboard(page, standIn, { dashboardMode: 'edit' })
    await field(tile, 'Indicator').selectOption('Measles 1')
    await expect(title).toContainText('Measles 1 coverage, Velmora')
    expect(await accessibilityProblems(page)).toEqual([])

    await openDashboard(page, standIn)
    await expect(
        tile.getByText(/Measles 1 coverage in Velmora.*95% interval/)
    ).toBeVisible()
    await expect(field(tile, 'Indicator')).toBeHidden()
    await expect(page.getByRole('link')).toHaveAttribute(
        'href',
        /#\/coverage\?ou=\w+&year=\d+&indicator=measles1$/
    )
    await openDashboard(page, standIn, { dashboardItemId: 'dashItem002' })
    await expect(title).toContainText('Penta3 coverage')
})

test('the figure chosen in edit mode is kept, and a viewer switches it for themselves', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer()
    const tile = await openDashboard(page, standIn, { dashboardMode: 'edit' })
    const figure = field(tile, 'Figure shown')
    const chart = tile.getByRole('img', { name: /^Penta3 coverage/ })
    await figure.selectOption('aligned')
    await expect(chart).toContainText('Aligned with the survey')

    await openDashboard(page, standIn)
    await expect(page.getByRole('link')).toHaveAttribute(
        'href',
        /figure=aligned$/
    )
    await figure.selectOption('facility')
    await expect(chart).toContainText('Coverage with 95% interval')
    await openDashboard(page, standIn)
    await expect(figure).toHaveValue('aligned')
})

test('follows the filters in a small tile, and says which it cannot', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer({
        user: { authorities: [], orgUnitIds: [unit('Amberé Coast').id] },
    })
    const year = String(sample().years[1])
    const title = page.getByRole('heading')
    const tile = await openDashboard(page, standIn, {
        dashboardItemFilters: {
            ou: [unit('Kessuma')],
            pe: [{ id: year, name: year }],
        },
    })
    await page
        .locator('iframe')
        .evaluate((frame) => Object.assign(frame, { width: 280, height: 240 }))
    await expect(title).toHaveText(`Penta3 coverage, Kessuma, ${year}`)
    await expect(tile.getByRole('status')).toHaveCount(0)

    const expectNotice = async (dashboardItemFilters, notice) => {
        await setPluginProps(page, { dashboardItemFilters })
        await expect(tile.getByRole('status')).toHaveText(notice)
    }
    await expectNotice(
        { pe: [{ id: `${year}Q2`, name: 'Q2' }] },
        `This item shows one whole year at a time, so ${year} stands for “Q2”.`
    )
    await expect(title).toHaveText(`Penta3 coverage, Amberé Coast, ${year}`)
    await expectNotice(
        { pe: [{ id: '1999', name: '1999' }] },
        /“1999” is not applied.*outside the years/
    )
    await expectNotice(
        { ou: [unit('Wafima Health Centre')] },
        /not applied.*below the level/
    )
    await expectNotice(
        { ou: [unit('Malunde')] },
        /“Malunde” is not applied.*that you can see/
    )
    await expectNotice(
        { ou: [{ id: 'LEVEL-2', name: 'Region' }] },
        /cannot follow levels/
    )
    await expectNotice(
        {
            ou: [unit('Kessuma'), unit('Tivanga')],
            J5jldMd8OHv: [{ id: 'a', name: '<b>x</b>' }],
        },
        /“<b>x<\/b>” is not applied.*org units and periods only/
    )
    await tile.getByText('Figures and flags').click()
    await expect(tile.getByRole('row')).toHaveCount(3)
    expect(
        await tile
            .locator('.app-shell-app')
            .evaluate((box) => box.scrollWidth - box.clientWidth)
    ).toBe(0)
})

test('a district gets its trend and target, or the monitoring chart, or the scorecard', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer()
    const title = page.getByRole('heading')
    const year = sample().years[2]
    const tile = await openDashboard(page, standIn, {
        dashboardMode: 'edit',
        dashboardItemFilters: { ou: [unit('Kessuma')] },
    })
    await expect(
        tile.getByRole('img', { name: 'Penta3, Kessuma, by year' })
    ).toContainText('Target')

    await field(tile, 'What to show').selectOption('Monitoring chart')
    await expect(
        tile.getByRole('img', {
            name: /^Monitoring chart, Penta1, Penta3, Kessuma/,
        })
    ).toBeVisible()

    await field(tile, 'What to show').selectOption('Scorecard')
    await expect(title).toContainText('Scorecard, Kessuma, Q')
    await openDashboard(page, standIn, {
        dashboardItemFilters: { pe: [{ id: `${year}Q2`, name: 'Q2' }] },
    })
    await expect(title).toHaveText(`Scorecard, ${sample().name}, Q2 ${year}`)
    // The heading, the country, its 30 districts and its referral hospital.
    await expect(tile.getByRole('row')).toHaveCount(33)
    await expect(page.getByRole('link')).toHaveAttribute(
        'href',
        new RegExp(`#/review\\?ou=\\w+&year=${year}&period=${year}Q2$`)
    )
    expect(await accessibilityProblems(page)).toEqual([])
})
