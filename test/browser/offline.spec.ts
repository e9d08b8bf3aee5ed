import { NAMESPACE } from '../../tools/stand-in/data-store'
import { sample } from './support/countries'
import { button, field } from './support/setup-steps'
import { expect, test } from './support/test'

const NO_CONNECTION =
    /ERR_(INTERNET_DISCONNECTED|FAILED|EMPTY_RESPONSE|CONNECTION_\w+)|Failed to fetch|network error/i
const officer = (name, unit) => ({
    name,
    authorities: [],
    orgUnitIds: [sample().units[unit].id],
})

const expectKept = (page) =>
    expect(page.getByText('opens again without a connection')).toBeVisible()

const addNote = async (page, text) => {
    await button(page, 'Add a note').click()
    await field(page, 'What was said').fill(text)
    await button(page, 'Save').click()
}

/** The address and the text of everything in CacheStorage, but for the app's own files. */
const cached = (page) =>
    page.evaluate(async () => {
        const found = []
        for (const name of await caches.keys()) {
            const cache = await caches.open(name)
            for (const request of await cache.keys()) {
                const isFile = request.url.includes('/assets/')
                const text = isFile
                    ? ''
                    : await (await cache.match(request)).text()
                found.push({ name, url: request.url, text })
            }
        }
        return found
    })

// A browser on a network that leads nowhere still believes that it is online.
for (const [version, knowsItIsOffline] of [
    ['2.43', true],
    ['2.40', false],
]) {
    test(`a review opened on a first visit opens again offline, on ${version}`, async ({
        page,
        context,
        openApp,
        allowErrors,
    }) => {
        allowErrors(NO_CONNECTION, /status of 404.*custom-translations/)
        const standIn = await openApp({
            version,
            user: officer('Officer', 8),
            path: '#/review',
        })
        await addNote(page, 'Vaccine ran out')
        await expect(page.getByRole('dialog')).toBeHidden()
        await expectKept(page)
        await expect(
            page.getByRole('region', { name: 'Facilities' })
        ).toContainText('reported')
        const indicators = page.getByRole('group', { name: 'Main indicators' })
        const figures = await indicators.textContent()

        standIn.intercept = () => ({ kind: 'drop', when: 'before' })
        await context.setOffline(knowsItIsOffline)
        await page.reload()
        await expect(
            page.getByText(/copy kept on this computer on .*\d{4}/)
        ).toBeVisible()
        await expect(indicators).toHaveText(figures)
        await expect(page.getByText('Vaccine ran out')).toBeVisible()

        await expect(
            page.getByRole('region', { name: 'Facilities' })
        ).toContainText('reported')

        // What is added now outlives a reload, and is saved once DHIS2 can be reached.
        await button(page, 'Add an action').click()
        await field(page, 'What to do').fill('Order more')
        await button(page, 'Save').click()
        const unsent = page.getByText('Not yet in DHIS2')
        await expect(unsent).toBeVisible()
        await page.reload()
        await expect(
            page.getByRole('cell', { name: 'Order more' })
        ).toBeVisible()
        await expect(unsent).toBeVisible()

        standIn.intercept = undefined
        await context.setOffline(false)
        await page.reload()
        const key = `review-${sample().units[8].id}-000002`
        await expect
            .poll(() =>
                standIn.dataStore
                    .get(NAMESPACE, key)
                    ?.value.items.map(({ text }) => text)
            )
            .toEqual(['Vaccine ran out', 'Order more'])
        await expect(unsent).toBeHidden()
        await expect(
            page.getByRole('cell', { name: 'Order more' })
        ).toBeVisible()
    })
}

test('the service worker keeps no data, and a change of user clears the copies', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({
        user: officer('First Officer', 8),
        path: '#/review',
    })
    await addNote(page, 'For this district only')
    await expect(page.getByRole('dialog')).toBeHidden()
    await expectKept(page)
    await page.reload()
    await expectKept(page)
    const isTheirs = ({ text }) =>
        /For this district only|First Officer/.test(text)
    const before = await cached(page)
    const names = new Set(before.map(({ name }) => name))
    expect(before.filter(isTheirs).length).toBeGreaterThan(2)

    standIn.user = officer('Second', 12)
    await page.reload()
    await expect(page.getByRole('heading', { level: 1 })).toContainText(
        'Malunde'
    )
    await expectKept(page)
    const after = await cached(page)
    expect(after.filter(isTheirs).map(({ url }) => url)).toEqual([])
    expect(
        after.filter(({ name }) => name.includes('-data-') && names.has(name))
    ).toEqual([])
    // This time every request went through the service worker.
    const urls = after.map(({ url }) => url)
    expect(urls.filter((url) => /\/system\/info/.test(url))).not.toEqual([])
    expect(
        urls.filter((url) =>
            /analytics|dataStore\/facility|organisationUnits|dataElements|dataSets/.test(
                url
            )
        )
    ).toEqual([])

    const precached = after
        .filter(({ name }) => name.startsWith('workbox-precache'))
        .map(({ url }) => url)
    expect(precached.join()).toContain('review-screen')
    expect(
        precached.filter((url) =>
            /on-demand|fonts|workbook|setup-screen.*js|\.png/.test(url)
        )
    ).toEqual([])
})
