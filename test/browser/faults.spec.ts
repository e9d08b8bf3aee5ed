import { NAMESPACE } from '../../src/dhis2/data-store/revisions'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { sample } from './support/countries'
import { expect, test } from './support/test'

const finding = (page) => page.getByText(/ coverage in .* was \d/)
const asked = (standIn) =>
    standIn.requests.filter(({ resource }) => resource === 'analytics').length

/** The first figure is drawn before its counts are filed, so a reload must wait until the filing stops. */
const countsFiled = async (page) => {
    const filed = () =>
        page.evaluate(async () => {
            const names = await caches.keys()
            const name = names.find((one) => one.includes('denominators-data'))
            return name ? (await (await caches.open(name)).keys()).length : 0
        })
    await expect(async () => {
        const before = await filed()
        await page.waitForTimeout(2000)
        expect(before).toBeGreaterThan(0)
        expect(await filed()).toBe(before)
    }).toPass()
}

test('no analytics tables, and no data in the period, each say what to do', async ({
    page,
    openApp,
    allowErrors,
}) => {
    allowErrors(/status of 409/)
    await openApp({ analyticsRun: false })
    await expect(
        page.getByText(/Ask an administrator to run analytics/)
    ).toBeVisible()

    await openApp({
        settings: {
            ...sample().settings,
            period: { firstYear: 2001, lastYear: 2002, startMonth: 1 },
        },
    })
    await expect(
        page.getByText(/no counts for these org units from 2001 to 2002/)
    ).toBeVisible()
})

test('a deleted data item is named, and the other indicators still show', async ({
    page,
    openApp,
}) => {
    const { settings } = sample()
    const gone = { id: 'DeletedItem', name: 'Penta 3, old form' }
    const indicators = settings.indicators.map((one) =>
        one.id === 'penta3' ? { ...one, items: [...one.items, gone] } : one
    )
    await openApp({ settings: { ...settings, indicators } })
    await expect(
        page.getByText(/deleted or are not shared with you.*Penta 3, old form/)
    ).toBeVisible()
    await expect(finding(page)).toBeHidden()
    await page.getByLabel('Indicator').selectOption('anc4')
    await expect(finding(page)).toBeVisible()
})

test('stale analytics are explained', async ({ page, startServer }) => {
    const standIn = await startServer()
    await page.context().route('**/system/info*', async (route) => {
        const info = await (await route.fetch()).json()
        const longAgo = new Date(Date.now() - 40 * 86_400_000)
            .toISOString()
            .slice(0, 23)
        await route.fulfill({
            json: {
                ...info,
                lastAnalyticsTableSuccess: longAgo,
                lastAnalyticsTablePartitionSuccess: longAgo,
            },
        })
    })
    await page.goto(standIn.appUrl)
    await expect(
        page.getByText(/nothing entered since then is counted/)
    ).toBeVisible()
    await expect(finding(page)).toBeVisible()
})

test('damaged and newer settings are explained and never overwritten', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer()
    const first = standIn.dataStore.get(NAMESPACE, 'settings-000001')
    const saveTrial = async () => {
        await expect(page.getByText(/Version \d is used instead/)).toBeVisible()
        await page.getByLabel('Clean the counts').click()
        await page
            .getByRole('button', { name: 'Save trial for everyone' })
            .click()
        await page.getByRole('button', { name: 'Save these changes' }).click()
    }

    standIn.dataStore.set(NAMESPACE, 'settings-000002', { damaged: true })
    await page.goto(`${standIn.appUrl}#/data-quality?tab=rules`)
    await saveTrial()
    await expect(page.getByText(/cannot be read/)).toHaveCount(0)
    expect(standIn.dataStore.get(NAMESPACE, 'settings-000002')).toEqual({
        damaged: true,
    })
    expect(
        standIn.dataStore.get(NAMESPACE, 'settings-000003').value.cleaning
            .enabled
    ).toBe(false)

    standIn.dataStore.set(NAMESPACE, 'settings-000004', {
        ...first,
        value: { format: 99 },
    })
    await page.reload()
    await saveTrial()
    await expect(
        page.getByText(/A newer version of this app has saved here/)
    ).toBeVisible()
    expect(standIn.dataStore.keys(NAMESPACE)).toHaveLength(4)
})

test('a load shows progress, can be cancelled, and outlasts a failing proxy', async ({
    page,
    startServer,
    allowErrors,
}) => {
    allowErrors(/status of 50[24]/, /ERR_FAILED/)
    const standIn = await startServer()
    standIn.intercept = ({ resource }) =>
        resource === 'analytics' ? { kind: 'hang', when: 'before' } : undefined
    await page.goto(standIn.appUrl)
    await expect(page.getByText(/Loading data from DHIS2/)).toBeVisible()
    await page.getByRole('button', { name: 'Cancel' }).click()

    const failures = [502, 504]
    standIn.intercept = ({ resource }) =>
        resource === 'analytics' && failures.length > 0
            ? { kind: failures.pop(), when: 'before' }
            : undefined
    await page.getByRole('button', { name: 'Load again' }).click()
    await expect(finding(page)).toBeVisible()
    expect(failures).toEqual([])
})

test('nothing is fetched again until analytics has been rerun', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp()
    await expect(finding(page)).toBeVisible()
    // The sentence on the survey comes later, so only the first is compared.
    const [sentence] = (await finding(page).textContent()).split('. ')
    const first = asked(standIn)

    await page.getByLabel('Counts as reported').click()
    await expect(finding(page)).not.toContainText(sentence)
    await countsFiled(page)
    await page.reload()
    await page.getByLabel('Counts as reported').uncheck()
    await expect(finding(page)).toContainText(sentence)
    expect(asked(standIn)).toBe(first)

    standIn.runAnalytics()
    await page.reload()
    await expect(finding(page)).toContainText(sentence)
    expect(asked(standIn)).toBe(2 * first)
})

test('past the limit of org units, the user narrows the selection before any data is fetched', async ({
    page,
    openApp,
}) => {
    const country = sampleCountry({ districts: 12_100 })
    const standIn = await openApp({ country })
    await expect(
        page.getByText(/the app can analyse 12,000 at once/)
    ).toBeVisible()
    expect(asked(standIn)).toBe(0)
    await page
        .getByRole('button', { name: country.units[1].name, exact: true })
        .click()
    await expect(finding(page)).toContainText(country.units[1].name)
})
