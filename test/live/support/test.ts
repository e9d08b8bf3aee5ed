// The `test` of the live specs, and what the command has loaded for them.
import { readFileSync } from 'node:fs'
import { deserialize } from 'node:v8'
import { test as base, expect, type Browser } from '@playwright/test'
import { chromiumLaunchOptions } from '../../../tools/chromium'
import { openClient } from '../../../tools/live/client'
import type { Loaded } from '../../../tools/live/load/load-country'
import type { Account } from '../../../tools/live/users'

const { LIVE_URL, LIVE_LOADED } = process.env
if (!LIVE_URL || !LIVE_LOADED) {
    throw new Error('Run these through npm run test:live.')
}

export { expect }
export const loaded: Loaded = deserialize(readFileSync(LIVE_LOADED))
export const admin = openClient(LIVE_URL)

const pageErrors: string[] = []

export const test = base.extend<{ noPageErrors: void }>({
    launchOptions: [
        // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
        async ({}, provide) => provide(await chromiumLaunchOptions()),
        { scope: 'worker' },
    ],
    noPageErrors: [
        // eslint-disable-next-line no-empty-pattern -- as above
        async ({}, provide) => {
            await provide()
            expect(pageErrors.splice(0), 'uncaught errors').toEqual([])
        },
        { auto: true },
    ],
})

/** Signs in as the login page does, in a browser context of the user's own, and opens the app. */
export const openAs = async (
    browser: Browser,
    { username, password }: Account
) => {
    const context = await browser.newContext()
    context.on('weberror', (error) => pageErrors.push(`${error.error().stack}`))
    const { request } = context
    if (loaded.version.startsWith('2.40')) {
        await request.post(
            `${LIVE_URL}/dhis-web-commons-security/login.action`,
            {
                form: { j_username: username, j_password: password },
                maxRedirects: 0,
            }
        )
    } else {
        await request.post(`${LIVE_URL}/api/auth/login`, {
            data: { username, password },
        })
    }
    const me = await request.get(`${LIVE_URL}/api/me?fields=username`)
    expect(await me.text()).toContain(username)
    const page = await context.newPage()
    await page.goto(loaded.appUrl)
    return page
}
