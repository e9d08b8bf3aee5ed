import { accessibilityProblems } from './support/axe'
import { kenya, sample } from './support/countries'
import { expect, test } from './support/test'

test.use({ viewport: { width: 1024, height: 768 } })

const open = (page, name) => page.getByRole('tab', { name }).click()
const findingOf = (page) => page.getByText(/reported a count of/)
const numberIn = (text) => Number(text.replaceAll(',', ''))
const adjustedIn = async (page) =>
    numberIn(/it ([\d,]+) \(/.exec(await findingOf(page).innerText())[1])
const dataRequests = ({ requests }) =>
    requests.filter(({ resource }) => resource)

test('keeping an outlier, changing k and excluding a year change the figures with no request, and can be undone', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ path: '#/data-quality?tab=outliers' })
    const finding = findingOf(page)
    const trial = page.getByRole('button', { name: 'End trial' })
    const before = await finding.innerText()
    const cleaned = await adjustedIn(page)
    const requests = dataRequests(standIn).length
    expect(requests).toBeGreaterThan(0)

    const row = page.getByRole('row').filter({ hasText: 'Outlier' }).first()
    const adjustedCell = row.getByRole('cell').nth(5)
    const replaced = numberIn(await adjustedCell.innerText())
    await row.getByRole('button', { name: 'Keep as real' }).press('Enter')
    await expect(row).toContainText('kept as real')
    const kept = numberIn(await adjustedCell.innerText())
    expect(kept).not.toBe(replaced)
    expect(
        Math.abs((await adjustedIn(page)) - cleaned - (kept - replaced))
    ).toBeLessThanOrEqual(2)
    await expect(trial).toBeVisible()
    await expect(row.getByRole('button', { name: 'Undo' })).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(finding).toHaveText(before)
    await expect(trial).toBeHidden()

    await open(page, 'Cleaning rules')
    const k = page.getByLabel('Activity without a report, Immunisation')
    await k.fill('2')
    await expect(page.getByText('Enter a number from 0 to 1.')).toBeVisible()
    await expect(trial).toBeHidden()
    await k.fill('0,5')
    await expect.poll(() => adjustedIn(page)).toBeGreaterThan(cleaned)
    await k.fill('0.25')
    await expect(trial).toBeHidden()

    const year = await page.getByLabel('Year', { exact: true }).inputValue()
    for (const [name, forAnc4] of [
        ['Penta3', 'Cleaning makes it'],
        ['All indicators', 'This year is excluded'],
    ]) {
        const box = page.getByRole('group', { name }).getByText(year)
        await box.click()
        await expect(finding).toContainText('This year is excluded')
        await page.getByLabel('Indicator', { exact: true }).selectOption('anc4')
        await expect(finding).toContainText(`ANC4 in ${year}. ${forAnc4}`)
        await page
            .getByLabel('Indicator', { exact: true })
            .selectOption('penta3')
        await box.click()
        await expect(finding).toHaveText(before)
    }
    await expect(trial).toBeHidden()
    expect(dataRequests(standIn).slice(requests)).toEqual([])
})

test('each view is accessible, a change is traced to its month, and what limits cleaning is said', async ({
    page,
    openApp,
}) => {
    const { settings } = sample()
    const indicators = settings.indicators.map((one) =>
        one.id === 'anc4' ? { ...one, dataSet: null } : one
    )
    await openApp({
        path: '#/data-quality',
        settings: { ...settings, indicators },
    })
    await expect(
        page.getByRole('img', { name: /Reports received/ })
    ).toContainText('Under 75%')
    await expect(page.getByText('taken as reported')).toBeVisible()
    for (const name of [
        'Reporting rates',
        'Reported and adjusted',
        'Consistency',
        'Cleaning rules',
        'Outliers and gaps',
    ]) {
        await open(page, name)
        expect(await accessibilityProblems(page)).toEqual([])
    }

    await page
        .getByRole('row')
        .filter({ hasText: 'Outlier' })
        .getByRole('button')
        .first()
        .click()
    const months = page.getByRole('region', { name: /month by month/ })
    await expect(months.getByRole('row')).toHaveCount(13)
    await expect(months).toContainText('It stands alone')
    const adjusted = await months.locator('td:nth-child(4)').allInnerTexts()
    const total = adjusted.reduce((sum, text) => sum + numberIn(text), 0)
    expect(Math.abs(total - (await adjustedIn(page)))).toBeLessThanOrEqual(6)
    expect(await accessibilityProblems(page)).toEqual([])

    await page.getByText('Counts as reported', { exact: true }).click()
    await expect(page.getByText('Cleaning is off')).toBeVisible()
    await expect(findingOf(page)).toContainText('Cleaning would make it')
    await page.getByLabel('Indicator', { exact: true }).selectOption('anc4')
    await expect(page.getByText('ANC4 has no data set')).toBeVisible()
})

test("field case: Nairobi's BCG for 2023 is kept, and listed as an unusual year", async ({
    page,
    openApp,
}) => {
    await openApp({
        country: await kenya(),
        path: '#/data-quality?tab=outliers&indicator=bcg&year=2023',
    })
    const row = page
        .getByRole('region', { name: 'Unusual years' })
        .getByRole('row', { name: /Nairobi/ })
    await expect(row).toContainText(/143,849.*19,846/)
    await row.getByRole('button').click()
    await expect(findingOf(page)).toContainText('far from its usual level')
    expect(await adjustedIn(page)).toBeLessThan(21000)
})

test('a rise that most counties share is pointed out, and kept in one click', async ({
    page,
    openApp,
}) => {
    await openApp({
        country: await kenya(),
        path: '#/data-quality?tab=outliers&indicator=measles2&year=2020',
    })
    const notice = page.getByText(/Most districts rose together/)
    await expect(notice).toContainText('2020')
    const replaced = await adjustedIn(page)
    await page
        .getByRole('button', { name: 'Keep as real', exact: true })
        .click()
    await expect(notice).toBeHidden()
    expect(await adjustedIn(page)).toBeGreaterThan(replaced)
    await expect(
        page
            .getByRole('region', {
                name: 'Months in which most districts rose',
            })
            .getByRole('row', { name: /Kenya October 2020/ })
    ).toContainText('Kept as real')
})

test('switching the rule shows what changes before it is saved', async ({
    page,
    openApp,
}) => {
    const country = await kenya()
    const { settings } = country
    await openApp({
        country,
        settings: {
            ...settings,
            cleaning: { ...settings.cleaning, rule: 'countdown' },
        },
        path: '#/data-quality?tab=rules&indicator=measles1&year=2020',
    })
    const trial = page.getByRole('button', { name: 'End trial' })
    await page.getByRole('button', { name: 'Show what switching' }).click()
    await expect(
        page.getByText(/differ by over a point in [1-9]/)
    ).toBeVisible()
    await expect(trial).toBeHidden()
    const before = await adjustedIn(page)
    const rule = page.getByLabel('Rule for outliers and gaps')
    await rule.selectOption('cautious')
    await expect(trial).toBeVisible()
    await expect.poll(() => adjustedIn(page)).not.toBe(before)
    expect(await accessibilityProblems(page)).toEqual([])
    await rule.selectOption('countdown')
    await expect(trial).toBeHidden()
})
