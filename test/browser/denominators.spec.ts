import { readFile } from 'node:fs/promises'
import { accessibilityProblems } from './support/axe'
import { expect, test } from './support/test'

test('the cascade is entered from either anchor, and redrawn for a tried rate with no request', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ path: '#/denominators' })
    const cascade = page.getByRole('img', { name: /^From pregnancies/ })
    const finding = page.getByText(/^Live births in .* came to/)
    const liveBirths = async () =>
        Number(
            /came to ([\d,]+)/
                .exec(await finding.innerText())[1]
                .replaceAll(',', '')
        )
    await expect(cascade).toContainText('× 0.98 · Stillbirths')
    expect(await accessibilityProblems(page)).toEqual([])
    const before = await liveBirths()

    standIn.requests.length = 0
    await page.getByLabel('Stillbirths (per 1,000)').fill('510,0')
    await expect(cascade).toContainText('× 0.49 · Stillbirths')
    expect(Math.abs((await liveBirths()) - before / 2)).toBeLessThanOrEqual(1)
    await page.getByLabel('Stillbirths (per 1,000)').fill('0,02')
    await expect(page.getByText('For 20 per 1,000, enter 20.')).toBeVisible()
    await expect(cascade).toContainText('× 0.49 · Stillbirths')
    await page.getByRole('button', { name: 'End trial' }).click()

    await page.getByLabel('Source', { exact: true }).selectOption('penta1')
    await expect(cascade).toContainText('÷ 0.98 · Stillbirths')
    expect(standIn.requests.filter(({ resource }) => resource)).toEqual([])

    await page.getByRole('button', { name: 'Next' }).click()
    await page.getByRole('button', { name: 'Selane Referral Hospital' }).click()
    const sources = page.getByRole('group', { name: /^All sources/ })
    await expect(sources).toContainText('No projection at this level')
    await expect(sources).toContainText('UN estimates are national only')
    await sources.getByTitle('How it was computed').first().click()
    await expect(page.getByRole('dialog')).toContainText('ANC1 as reported')
})

test('next year’s target populations are shown, and download as they are shown', async ({
    page,
    openApp,
}) => {
    await openApp({ path: '#/denominators?tab=targets' })
    const table = page.getByRole('group', {
        name: 'Target populations',
        exact: true,
    })
    const nextYear = table
        .getByRole('row', { name: /^Live births/ })
        .locator('strong')
        .nth(1)
    const shown = Number((await nextYear.innerText()).replaceAll(',', ''))
    const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: 'Target populations as CSV' }).click(),
    ])
    const [, line] = (await readFile(await download.path(), 'utf8')).match(
        /^1,.*,liveBirths,.*$/gm
    )
    expect(Math.round(Number(line.split(',')[7]))).toBe(shown)
})
