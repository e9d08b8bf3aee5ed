// npm run screenshots [-- --zip FILE]
import path from 'node:path'
import { parseArgs } from 'node:util'
import { chromium, type Browser } from '@playwright/test'
import { chromiumLaunchOptions } from '../chromium'
import { withCountdownRule } from '../country/with-countdown-rule'
import { sampleCountry } from '../sample-country/sample-country'
import { startStandIn } from '../stand-in/stand-in'
import { ROOT } from '../start/app-zip'
import { freshZip } from '../start/platform'
import { LOCALES, walk, type Locale } from './walk'

const TODAY = '2025-10-20T09:00:00Z'

const photograph = async (browser: Browser, appZip: string, locale: Locale) => {
    const country = withCountdownRule(sampleCountry({ today: TODAY }))
    const standIn = await startStandIn({
        country,
        settings: country.settings,
        appZip,
        today: TODAY,
        user: { locale },
    })
    const page = await browser.newPage({
        // 1280 × 800 pixels, zoomed out so that whole charts are in view.
        viewport: { width: 1600, height: 1000 },
        deviceScaleFactor: 0.8,
        locale,
        timezoneId: 'UTC',
    })
    try {
        await page.clock.setFixedTime(TODAY)
        await page.goto(standIn.appUrl)
        await walk(page, locale, async (name) => {
            const file = path.join('docs', 'images', locale, `${name}.png`)
            await page.mouse.move(0, 0)
            await page.screenshot({
                path: path.join(ROOT, file),
                animations: 'disabled',
            })
            console.log(file)
        })
    } finally {
        await page.close()
        await standIn.close()
    }
}

const main = async () => {
    const { values } = parseArgs({ options: { zip: { type: 'string' } } })
    const appZip = values.zip ?? (await freshZip())
    const browser = await chromium.launch(await chromiumLaunchOptions())
    try {
        for (const locale of LOCALES) {
            await photograph(browser, appZip, locale)
        }
    } finally {
        await browser.close()
    }
}

main().catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error)
    process.exit(1)
})
