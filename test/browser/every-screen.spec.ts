import { labelsIn } from '../../tools/screenshots/labels'
import { accessibilityProblems } from './support/axe'
import { button, field } from './support/setup-steps'
import { expect, test } from './support/test'

test.use({ viewport: { width: 1024, height: 768 } })

// With the number of tabs or steps that each is divided into.
const SCREENS = [
    ['Coverage', 0],
    ['Denominators', 2],
    ['Data quality', 5],
    ['Decide', 4],
    ['Review', 0],
    ['Export and publish', 2],
    ['Setup', 8],
] as const

const heading = (page) => page.getByRole('heading', { level: 1 })

/** What scrolls sideways. A table may, inside its own frame. */
const sidewaysScrollers = (page) =>
    page.evaluate(() =>
        [...document.querySelectorAll('html, body, div, main')]
            .filter(
                (one) =>
                    one.scrollWidth > one.clientWidth + 1 &&
                    one.querySelector('main, [role=tablist]')
            )
            .map((one) => one.cloneNode().outerHTML)
    )

const expectSound = async (page, view) => {
    const main = page.getByRole('main')
    await expect(main.getByRole('progressbar')).toHaveCount(0)
    expect.soft(await accessibilityProblems(page), view).toEqual([])
    expect.soft(await sidewaysScrollers(page), view).toEqual([])
    expect
        .soft(await main.textContent(), view)
        .not.toMatch(/\{\{|NaN|undefined|Infinity/)
}

// Arabic has no translation: it is English, laid out from right to left.
for (const [locale, words, direction] of [
    ['fr', 'fr', 'ltr'],
    ['ar', 'en', 'rtl'],
]) {
    test(`every screen, tab and step is accessible and fits a small laptop (${locale})`, async ({
        page,
        openApp,
    }) => {
        const t = labelsIn(words)
        await openApp({ user: { locale }, path: '#/decide?step=decision' })
        await page.getByLabel(t('Reason for the decision')).fill('Test')
        await button(page, t('Record the decision')).click()
        await expect(button(page, t('See coverage'))).toBeVisible()
        const main = page.getByRole('main')
        await expect(main).toHaveCSS('direction', direction)

        for (const [screen, tabCount] of SCREENS) {
            await page
                .getByRole('navigation', { name: t('Screens') })
                .getByRole('tab', { name: t(screen), exact: true })
                .click()
            await expect(heading(page)).toContainText(t(screen))
            const tabs = main.getByRole('tablist').first().getByRole('tab')
            if (tabCount === 0) {
                await expectSound(page, screen)
                continue
            }
            await expect(tabs).toHaveCount(tabCount)
            for (const tab of await tabs.all()) {
                await tab.click()
                const name = await tab.innerText()
                if (name === t('Publish')) {
                    await expect(
                        button(page, t('Start the dry run'))
                    ).toBeVisible()
                }
                await expectSound(page, `${screen}, ${name}`)
            }
        }
    })
}

const pressUntilFocused = async (page, key, target) => {
    await expect(target).toBeVisible()
    const isFocused = () => target.evaluate((one) => one.matches(':focus'))
    for (let presses = 0; presses < 60 && !(await isFocused()); presses++) {
        await page.keyboard.press(key)
    }
    await expect(target).toBeFocused()
}

test('the keyboard alone changes the org unit, opens an explanation and reaches each screen', async ({
    page,
    openApp,
}) => {
    await openApp()
    const { keyboard } = page
    await pressUntilFocused(page, 'Tab', button(page, 'Change'))
    await keyboard.press('Enter')
    await expect(
        field(page.getByRole('dialog'), 'Search by name')
    ).toBeFocused()
    await keyboard.type('Kessuma')
    await keyboard.press('Enter')
    await expect(page.getByText(/coverage in Kessuma was/)).toBeVisible()

    const figure = button(page, 'How it was computed')
    await pressUntilFocused(page, 'Tab', figure)
    await keyboard.press('Enter')
    await expect(page.getByRole('dialog')).toContainText('Penta3, Kessuma')
    await keyboard.press('Escape')
    await expect(page.getByRole('dialog')).toBeHidden()
    await expect(figure).toBeFocused()

    const tabs = page
        .getByRole('navigation', { name: 'Screens' })
        .getByRole('tablist')
    const tab = (name) => tabs.getByRole('tab', { name, exact: true })
    await pressUntilFocused(page, 'Shift+Tab', tabs)
    for (const [screen] of SCREENS.slice(1)) {
        await pressUntilFocused(page, 'ArrowRight', tab(screen))
        await keyboard.press('Enter')
        await expect(heading(page)).toContainText(screen)
    }
})
