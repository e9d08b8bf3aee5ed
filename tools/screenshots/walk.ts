// The path of the user guide through the app.
import type { Locator, Page } from '@playwright/test'
import { labelsIn } from './labels'

export const LOCALES = ['en', 'fr'] as const
export type Locale = (typeof LOCALES)[number]

const DISTRICT = 'Vundira'
const TYPED = {
    en: {
        reason: 'Closest to the survey, and the projection is too high.',
        action: 'Trace the children who missed Penta3',
        who: 'EPI focal point',
    },
    fr: {
        reason: 'Source la plus proche de l’enquête ; la projection est trop élevée.',
        action: 'Rechercher les enfants qui ont manqué le Penta3',
        who: 'Point focal PEV',
    },
}

// The A4 page on a grey desk, small enough to be seen whole.
const PRINT_PREVIEW = `
    html { background: #d5dde5 }
    body { background: none }
    article { box-sizing: content-box; margin: 14px auto; padding: 12mm; background: white; zoom: 0.87 }`

const scrollToTop = (target: Locator) =>
    target.evaluate((element: HTMLElement) => {
        element.style.scrollMargin = '12px'
        element.scrollIntoView()
    })

export const walk = async (
    page: Page,
    locale: Locale,
    save: (name: string) => Promise<void>
): Promise<void> => {
    const t = labelsIn(locale)
    const named = (role: 'button' | 'tab', name: string) =>
        page.getByRole(role, { name: t(name), exact: true })
    const field = (label: string) => page.getByLabel(t(label), { exact: true })
    const open = async (...tabs: string[]) => {
        for (const tab of tabs) {
            await named('tab', tab).first().click()
        }
    }
    const shoot = async (name: string, once: Locator) => {
        await once.first().waitFor()
        await save(name)
    }
    const chart = page.locator('main [role=img] svg')

    await open('Setup')
    await shoot('setup', page.getByRole('row', { name: /ANC 1st visit \d/ }))
    await open('Surveys')
    await shoot('surveys', field('Year of the survey'))

    await open('Data quality', 'Outliers and gaps')
    await shoot('cleaning', page.getByText(t('Keep as real')))

    await open('Decide', '3. Which source agrees with the survey?')
    await chart.first().waitFor()
    await scrollToTop(
        page
            .getByRole('paragraph')
            .filter({ hasText: t('Penta1-derived') })
            .first()
    )
    await save('decide')
    await open('4. Decision')
    await page
        .getByLabel(t('Reason for the decision'))
        .fill(TYPED[locale].reason)
    await scrollToTop(page.getByRole('navigation', { name: t('Steps') }))
    await save('decision')
    await named('button', 'Record the decision').click()

    await named('button', 'See coverage').click()
    await page.getByRole('img', { name: new RegExp(`^${t('Map')}`) }).waitFor()
    await scrollToTop(page.getByRole('heading', { level: 1 }).locator('..'))
    await save('coverage')

    await open('Denominators')
    await shoot(
        'denominators',
        page.getByLabel(t('Stillbirths')).and(page.getByRole('textbox'))
    )

    await named('button', 'Change').click()
    await field('Search by name').fill(DISTRICT)
    await page.keyboard.press('Enter')
    await open('Review')
    await named('button', 'Add an action').click()
    await field('What to do').fill(TYPED[locale].action)
    await field('Who').fill(TYPED[locale].who)
    await field('By when').fill('2025-11-30')
    await named('button', 'Save').click()
    await named('button', 'Mark as done').waitFor()
    await scrollToTop(page.getByRole('navigation', { name: t('Screens') }))
    await save('review')

    await page
        .getByRole('group', { name: t('Main indicators') })
        .getByRole('row', { name: t('Penta3') })
        .getByRole('button', { name: '%' })
        .click()
    await named('button', 'Explain the year').click()
    await shoot('explanation', page.getByRole('dialog').getByRole('table'))
    await page.keyboard.press('Escape')

    await page.evaluate(() => dispatchEvent(new Event('beforeprint')))
    await page.emulateMedia({ media: 'print' })
    await page.addStyleTag({ content: PRINT_PREVIEW })
    await shoot('printed', page.getByRole('article'))
}
