import { labelsIn } from '../../tools/screenshots/labels'
import { NAMESPACE } from '../../tools/stand-in/data-store'
import { accessibilityProblems } from './support/axe'
import { sample } from './support/countries'
import { pageCount } from './support/paper'
import { button, field } from './support/setup-steps'
import { expect, test } from './support/test'

const idOf = (name) => sample().units.find((unit) => unit.name === name).id
const officer = (name, district = 'Kessuma') => ({
    name,
    authorities: [],
    orgUnitIds: [idOf(district)],
})

const typeAction = async (page, what, t = labelsIn('en')) => {
    await button(page, t('Add an action')).click()
    await field(page, t('What to do')).fill(what)
}
const actionRow = (page, text) =>
    page.getByRole('row').filter({ hasText: text })
const indicatorRow = (page, name, t = labelsIn('en')) =>
    actionRow(page.getByRole('group', { name: t('Main indicators') }), name)

for (const [locale, title, percentage] of [
    ['en', /^Review of Kessuma/, /\d\.\d%/],
    ['fr', /^Revue.*Kessuma/, /\d,\d\s%/],
] as const) {
    test(`a district's officer reaches their review and saves an action (${locale})`, async ({
        page,
        openApp,
    }) => {
        const t = labelsIn(locale)
        // A link of the first release names only a year.
        const year = sample().years.at(-2)
        await openApp({
            user: { ...officer('Officer'), locale },
            path: `#/review?year=${year}`,
        })
        await expect(page.getByRole('heading', { level: 1 })).toContainText(
            title
        )
        await expect(indicatorRow(page, t('Penta3'), t)).toContainText(
            percentage
        )
        await expect(
            page.getByText(
                t(
                    'There is no figure for the area above {{unit}}, because the national team has shared none for this period and these settings.',
                    { unit: 'Kessuma' }
                )
            )
        ).toBeVisible()
        await indicatorRow(page, t('Penta3'), t).getByRole('button').click()
        await expect(page.getByRole('dialog')).toContainText(
            `${t('Penta3')}, Kessuma`
        )
        await button(page, t('Close')).click()

        await typeAction(page, '<b>x</b>', t)
        await field(page, t('Who')).fill('=1+1')
        await field(page, t('By when')).fill('2020-01-31')
        expect(await accessibilityProblems(page)).toEqual([])
        await button(page, t('Save')).click()
        await expect(actionRow(page, '<b>x</b>')).toContainText(t('Overdue'))

        // The year to date comes last, and an open action follows the meeting into it.
        const years = field(page, t('Year'))
        await expect(years).toHaveValue(String(year))
        const values = await years
            .locator('option')
            .evaluateAll((all) => all.map(({ value }) => value))
        await years.selectOption(values.sort().at(-1))
        await page.reload()
        const row = actionRow(page, '<b>x</b>')
        await expect(row.getByRole('cell').nth(1)).toHaveText('=1+1')
        await button(row, t('Mark as done')).click()
        await expect(button(row, t('Reopen'))).toBeVisible()
        expect(await accessibilityProblems(page)).toEqual([])
    })
}

test('two people saving at once lose nothing, and a failed save keeps its text', async ({
    page,
    openApp,
    openAs,
    allowErrors,
}) => {
    allowErrors(/status of (409|502)/)
    const standIn = await openApp({ user: officer('First'), path: '#/review' })
    const other = await openAs(standIn, officer('Second'), '#/review')
    await typeAction(page, 'Mend the fridge')
    await typeAction(other, 'Visit the islands')

    standIn.intercept = ({ method }) =>
        method === 'POST' ? { kind: 502, when: 'before' } : undefined
    await button(page, 'Save').click()
    await expect(page.getByRole('alert')).toContainText('This is not saved')
    await expect(field(page, 'What to do')).toHaveValue('Mend the fridge')

    // Neither save goes in until both have read the same revision.
    const held = []
    standIn.intercept = async ({ method }) => {
        if (method === 'POST' && held.length < 2) {
            await new Promise((release) => {
                if (held.push(release) === 2) {
                    held.forEach((one) => one())
                }
            })
        }
    }
    await Promise.all([page, other].map((one) => button(one, 'Save').click()))
    await expect(actionRow(page, 'Mend the fridge')).toBeVisible()
    await expect(actionRow(other, 'Visit the islands')).toBeVisible()
    const { value } = standIn.dataStore.get(
        NAMESPACE,
        `review-${idOf('Kessuma')}-000002`
    )
    expect(value.items.map(({ text }) => text).sort()).toEqual([
        'Mend the fridge',
        'Visit the islands',
    ])
})

test('an unsaved action outlives a reload, until it is cancelled', async ({
    page,
    openApp,
}) => {
    await openApp({ user: officer('First'), path: '#/review' })
    await typeAction(page, 'Mend the fridge')
    for (const text of ['Mend the fridge', '']) {
        await page.reload()
        await button(page, 'Add an action').click()
        await expect(field(page, 'What to do')).toHaveValue(text)
        await button(page, 'Cancel').click()
    }
})

test('a changed target changes the result', async ({ page, openApp }) => {
    await openApp({ path: '#/review' })
    const row = indicatorRow(page, 'Measles 2')
    await expect(row).toContainText('Missed')
    await button(page, 'Edit targets').click()
    await field(page.getByRole('dialog'), 'Measles 2').fill('120')
    await expect(button(page, 'Save for everyone')).toBeDisabled()
    await field(page.getByRole('dialog'), 'Measles 2').fill('20')
    await button(page, 'Save for everyone').click()
    await button(page, 'Save these changes').click()
    await expect(row).toContainText('Met')
    expect(await accessibilityProblems(page)).toEqual([])
})

for (const allowed of [true, false]) {
    test(`presenting by keyboard in the global shell, with full screen ${allowed ? 'allowed' : 'refused'}`, async ({
        page,
        openApp,
    }) => {
        if (!allowed) {
            await page.addInitScript(() => {
                Element.prototype.requestFullscreen = () =>
                    Promise.reject(new TypeError('Refused'))
            })
        }
        await openApp({ globalShell: true, path: '#/review' })
        const app = page.frameLocator('iframe')
        await button(app, 'Present').press('Enter')
        const heading = app.getByRole('dialog').getByRole('heading')
        await expect(heading).toContainText('Review of Velmora')
        await expect
            .poll(() =>
                page.evaluate(() => document.fullscreenElement !== null)
            )
            .toBe(allowed)
        await page.keyboard.press('ArrowRight')
        await expect(heading).toHaveText('Points to discuss')
        await page.keyboard.press('End')
        await expect(heading).toHaveText('Actions')
        await page.keyboard.press('Home')
        await page.keyboard.press('ArrowRight')
        await expect(heading).toHaveText('Points to discuss')
        expect(await accessibilityProblems(page)).toEqual([])
        await page.keyboard.press('Escape')
        await expect(heading).toBeHidden()
        await expect(button(app, 'Present')).toBeFocused()
    })
}

test('prints one page for a unit, however much it holds, and one for each district of a region', async ({
    page,
    startServer,
}) => {
    const standIn = await startServer()
    const region = idOf('Lake Tessari')
    const item = (kind, index) => ({
        id: kind + index,
        kind,
        year: sample().years.at(-1),
        text: 'A long entry. '.repeat(200),
        who: 'W'.repeat(80),
        due: null,
        done: false,
    })
    const items = ['action', 'note'].flatMap((kind) =>
        Array.from({ length: 12 }, (_, index) => item(kind, index))
    )
    standIn.dataStore.set(NAMESPACE, `review-${region}-000001`, {
        savedAt: '2025-01-01',
        savedBy: { id: 'someone', name: 'Someone' },
        value: { format: 1, items },
    })
    await page.goto(
        `${standIn.appUrl}#/review?ou=${region}&year=${items[0].year}`
    )
    await expect(button(page, 'Mark as done')).toHaveCount(12)
    expect(await pageCount(page)).toBe(1)

    await page.evaluate(() => (window.print = () => {}))
    await button(page, 'Print a page for each of 6 districts').click()
    await expect(page.locator('article footer')).toHaveText(
        Array(6).fill(/Settings version 1\. Data as of .* No decision/)
    )
    expect(await pageCount(page)).toBe(6)
    expect(await pageCount(page)).toBe(1)
})
