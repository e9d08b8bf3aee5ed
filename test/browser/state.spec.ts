import { NAMESPACE } from '../../tools/stand-in/data-store'
import { accessibilityProblems } from './support/axe'
import { button, confirmSave, field, openTab } from './support/setup-steps'
import { expect, test } from './support/test'

test('“Counts as reported” stays in the link and names the CSV, and a save leaves cleaning on', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp()
    await page.getByText('Counts as reported', { exact: true }).click()
    await page.reload()
    await expect(field(page, 'Counts as reported')).toBeChecked()
    await expect(button(page, 'End trial')).toBeHidden()
    const file = page.waitForEvent('download')
    await button(page, 'Download all as CSV').click()
    expect((await file).suggestedFilename()).toContain('as-reported')

    await openTab(page, 'Setup')
    await openTab(page, 'Rates')
    await field(page, 'Stillbirths (per 1,000)').fill('11')
    await button(page, 'Save for everyone').click()
    await page.keyboard.press('Escape')
    await expect(field(page, 'Stillbirths (per 1,000)')).toHaveValue('11')
    await button(page, 'Save for everyone').click()
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
        /Stillbirths.*to 11/,
    ])
    expect(await accessibilityProblems(page)).toEqual([])
    await page.screenshot({ path: '/tmp/state-save.png' })
    await confirmSave(page)
    await expect(page.getByText('as version 2.')).toBeVisible()
    expect(
        standIn.dataStore.get(NAMESPACE, 'settings-000002').value.cleaning
            .enabled
    ).toBe(true)
})

test.describe('without a service worker to keep the screens', () => {
    test.use({ serviceWorkers: 'block' })

    test('a screen fetched after the session has ended says so, and opens after signing in', async ({
        page,
        openApp,
        allowErrors,
    }) => {
        allowErrors(
            /status of 401/,
            /module script|dynamically imported|preload CSS|MIME type|The above error/
        )
        const standIn = await openApp()
        await expect(button(page, 'Download all as CSV')).toBeVisible()
        standIn.expireLogin()
        await openTab(page, 'Setup')
        await expect(page.getByRole('alert')).toContainText('session has ended')
        await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()
        standIn.signIn()
        await page.evaluate(() => window.dispatchEvent(new Event('focus')))
        await expect(
            page.getByRole('tab', { name: 'Rates' }).first()
        ).toBeVisible()
    })
})

test('framed by an old Dashboard app, the app says what it needs and loads no data', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer({ version: '2.40' })
    await page.goto(`${standIn.appUrl}?dashboardItemId=dashItem001`)
    await expect(page.getByText(/version 101 or later/)).toBeVisible()
    await expect(page.getByRole('tab')).toHaveCount(0)
    expect(standIn.requests.map(({ resource }) => resource)).not.toContain(
        'analytics'
    )
})
