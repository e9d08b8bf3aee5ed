import type { Page } from '@playwright/test'
import { median } from '../../src/method/cleaning/median'
import { quiet, screenDrawn, type Stage } from './browser'

export interface Redraw {
    /** Typing another rate on the Denominators screen. */
    rateMs: number
    /** Switching cleaning on the Coverage screen. */
    cleaningMs: number
    /** Typing another k, which cleans one data set's counts again. */
    kMs: number
    /** Typing another outlier distance, which cleans every count again. */
    outliersMs: number
    requests: number
}

const CHANGES = 9

/** From the input event to the paint after the screen's finding has changed. */
const timeChange = async (
    page: Page,
    change: () => Promise<void>
): Promise<number> => {
    const timer = await page.evaluateHandle(() => {
        const finding = () =>
            document.querySelector('main [class*=finding]')?.textContent
        const before = finding()
        let start = NaN
        document.addEventListener(
            'input',
            (event) => (start = event.timeStamp),
            { capture: true, once: true }
        )
        const done = new Promise<number>((resolve, reject) => {
            setTimeout(
                () => reject(new Error('The finding did not change')),
                30_000
            )
            const observer = new MutationObserver(() => {
                if (finding() !== before) {
                    observer.disconnect()
                    requestAnimationFrame(() =>
                        setTimeout(() => resolve(performance.now() - start))
                    )
                }
            })
            observer.observe(document.body, {
                subtree: true,
                childList: true,
                characterData: true,
            })
        })
        return { done }
    })
    await change()
    return timer.evaluate(({ done }) => done)
}

export const measureRedraw = async (stage: Stage): Promise<Redraw> => {
    const { standIn, page } = stage
    let requests = 0
    const medianOn = async (
        title: string,
        change: (turn: number) => Promise<void>,
        tab = title
    ): Promise<number> => {
        await page.getByRole('tab', { name: title }).first().click()
        await screenDrawn(page, title)
        await page.getByRole('tab', { name: tab }).first().click()
        await quiet(stage)
        const sent = standIn.requests.length
        const times = []
        for (let turn = 0; turn < CHANGES; turn++) {
            times.push(await timeChange(page, () => change(turn)))
            await page.waitForTimeout(300)
        }
        // The platform pings on a timer of its own, and Chromium checks the icon whenever the address changes.
        requests += standIn.requests
            .slice(sent)
            .filter(
                ({ resource, url }) =>
                    resource !== 'ping' && !url.endsWith('/favicon.ico')
            ).length
        return median(times)
    }
    // This screen loads every indicator, which the others then keep.
    await page.goto(`${standIn.appUrl}#/data-quality`)
    await screenDrawn(page, 'Data quality')
    const rateMs = await medianOn('Denominators', (turn) =>
        page
            .getByLabel('Pregnancy loss (per 1,000)', { exact: true })
            .fill(String(40 + 10 * turn))
    )
    const kMs = await medianOn(
        'Data quality',
        (turn) =>
            page
                .getByLabel('Activity without a report, Immunisation')
                .fill(String(turn % 2)),
        'Cleaning rules'
    )
    const outliersMs = await medianOn(
        'Data quality',
        (turn) =>
            page
                .getByLabel('Distance that makes an outlier')
                .fill(String(1 + (turn % 2))),
        'Cleaning rules'
    )
    const cleaningMs = await medianOn('Coverage', () =>
        page.getByLabel('Counts as reported').click()
    )
    return { rateMs, cleaningMs, kMs, outliersMs, requests }
}
