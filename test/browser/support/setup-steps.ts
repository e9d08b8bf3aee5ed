import type { FrameLocator, Page } from '@playwright/test'
import { expect } from './test'

/** The page, or the app's frame in the global shell. */
export type App = Page | FrameLocator

export const button = (app: App, name: string) =>
    app.getByRole('button', { name, exact: true })

export const field = (app: App, label: string) =>
    app.getByLabel(label, { exact: true })

/** Opens a screen, or a step of Setup, with or without its number in the guide. */
export const openTab = (app: App, name: string) =>
    app.getByRole('tab', { name: new RegExp(`^(\\d\\. )?${name}$`) }).click()

/** Agrees to the list of changes that stands before every save but the first. */
export const confirmSave = (app: App) =>
    button(app, 'Save these changes').click()

export const saveForEveryone = async (app: App, revision: number) => {
    await button(app, 'Save for everyone').click()
    await confirmSave(app)
    await expect(app.getByText(`as version ${revision}.`)).toBeVisible()
}

/** Takes the guide's proposals, and types the two survey values. */
export const completeGuide = async (app: App, { firstMonth = '' } = {}) => {
    const next = async (heading: RegExp) => {
        await button(app, 'Next step').click()
        await expect(app.getByRole('heading', { name: heading })).toBeVisible()
    }
    await expect(
        app.getByRole('row', { name: /ANC 1st visit [\d,]+/ })
    ).toBeVisible()
    await next(/monthly report/)
    await next(/Analysis level/)
    if (firstMonth) {
        await field(app, 'First month of the year').selectOption(firstMonth)
    }
    await next(/projected population/)
    await expect(
        app.getByRole('row', { name: /Total population [\d,]{5}/ })
    ).toBeVisible()
    await next(/household survey/)
    await field(app, 'Year of the survey').fill('2023')
    await field(app, 'ANC1, Coverage (%)').fill('98')
    await field(app, 'Penta1, Coverage (%)').fill('97')
    await next(/Which rates/)
    await button(app, 'Save for everyone').click()
}
