// One opening of the installed app, with nothing in the browser's cache or in the server's.
import { readFile } from 'node:fs/promises'
import type { Browser } from '@playwright/test'
import { screenDrawn } from '../bench/browser'
import type { Client } from '../live/client'
import { clearServerCache } from '../live/run-analytics'

export interface Visit {
    ms: number
    /** To analytics, until the first figure. */
    requests: number
    csv?: string
}

const APP_PAGE = 'api/apps/facility-denominators/index.html?redirect=false'
const PATIENCE_MS = 900_000

export const visit = async (
    { browser, client }: { browser: Browser; client: Client },
    { authorization, withCsv }: { authorization: string; withCsv: boolean }
): Promise<Visit> => {
    await clearServerCache(client)
    const context = await browser.newContext({
        viewport: { width: 1280, height: 800 },
    })
    try {
        context.setDefaultTimeout(PATIENCE_MS)
        // tsx wraps the functions that are sent to the page in calls to this helper.
        await context.addInitScript('globalThis.__name = (inner) => inner')
        // The reply's cookie signs the browser in.
        await context.request.get(`${client.url}/api/me`, {
            headers: { Authorization: authorization },
            failOnStatusCode: true,
        })
        const page = await context.newPage()
        let sent = 0
        page.on('request', (request) => {
            sent += /\/analytics\?/.test(request.url()) ? 1 : 0
        })
        await page.goto(`${client.url}/${APP_PAGE}#/coverage`, {
            waitUntil: 'commit',
        })
        // A screen that fails or is empty would otherwise be waited for in vain.
        const failure = async () => {
            await page
                .getByRole('button', { name: 'Try again' })
                .or(page.getByText('There is no data in this period'))
                .first()
                .waitFor()
            throw new Error(`The app said: ${await page.innerText('body')}`)
        }
        const ms = await Promise.race([
            screenDrawn(page, 'Coverage'),
            failure(),
        ])
        const requests = sent
        if (!withCsv) {
            return { ms, requests }
        }
        const [download] = await Promise.all([
            page.waitForEvent('download'),
            page.getByRole('button', { name: 'Download all as CSV' }).click(),
        ])
        const csv = await readFile(await download.path(), 'utf8')
        return { ms, requests, csv }
    } finally {
        await context.close()
    }
}
