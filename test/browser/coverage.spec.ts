import { readFile } from 'node:fs/promises'
import { NAMESPACE } from '../../tools/stand-in/data-store'
import { accessibilityProblems } from './support/axe'
import { sample } from './support/countries'
import { expect, test } from './support/test'

const tableOf = (page) => page.getByRole('group', { name: 'Coverage table' })

const downloaded = async (page, name) => {
    const download = page.waitForEvent('download')
    await page.getByRole('button', { name }).click()
    return readFile(await (await download).path())
}

test('field case: a value far over 100% is found, explained and opened', async ({
    page,
    openApp,
}) => {
    await openApp({ path: '#/coverage?indicator=instlivebirths' })
    await expect(page.getByText('No decision is recorded yet.')).toBeVisible()
    await expect(page.getByRole('img', { name: /^Coverage, / })).toContainText(
        'Off the scale'
    )
    await expect(page.getByRole('img', { name: /^Map/ })).toContainText(
        'Over 100%'
    )
    await expect(
        page.getByText('Org units without boundaries in DHIS2 (1)')
    ).toBeVisible()
    expect(await accessibilityProblems(page)).toEqual([])

    await page.getByLabel('Flag', { exact: true }).selectOption('over-100')
    await expect(tableOf(page).getByRole('row')).toHaveCount(2)
    const figure = tableOf(page).getByTitle('How it was computed')
    const coverage = await figure.innerText()
    await figure.press('Enter')
    const dialog = page.getByRole('dialog', {
        name: /Selane Referral Hospital/,
    })
    await expect(
        dialog
            .getByRole('group', { name: 'How it was computed' })
            .getByRole('row')
    ).toContainText([
        'ANC1 as reported',
        'Survey coverage of ANC1',
        'Pregnancy loss',
        'Multiple births',
        'Stillbirths',
        'Institutional live births as reported',
        coverage,
    ])
    await expect(dialog).toContainText('A referral hospital')
    await expect(dialog).toContainText('Borrowed from this larger area.')
    expect(await accessibilityProblems(page)).toEqual([])
    await page.keyboard.press('Escape')

    await tableOf(page)
        .getByRole('button', { name: /^Selane/ })
        .click()
    await expect(
        page.getByText(`in Selane Referral Hospital was ${coverage}`)
    ).toBeInViewport()
})

test('it follows the decision, and its downloads say what they rest on', async ({
    page,
    startServer,
}) => {
    const { settings } = sample()
    const standIn = await startServer()
    const both = (source) => ({ national: source, subnational: source })
    standIn.dataStore.set(NAMESPACE, 'decision-000001', {
        savedAt: '2025-03-04T10:00:00.000Z',
        savedBy: { id: 'aaaaaaaaaaa', name: 'Demo Officer' },
        value: {
            format: 1,
            sources: { maternal: both('anc1'), child: both('bcg') },
            exceptions: [],
            reason: 'Closest to the survey.',
            settingsRevision: 1,
            settings,
            calibrations: [],
        },
    })
    await page.goto(standIn.appUrl)
    await expect(
        page.getByText(
            /BCG-derived, as decided\. Decision recorded by Demo Officer on .*2025/
        )
    ).toBeVisible()

    await page.getByLabel('Source').selectOption('projection')
    await expect(page.getByText('Projection, chosen here')).toBeVisible()
    await page.getByText('Counts as reported').click()
    await expect(page).toHaveURL(/counts=reported/)

    const svg = String(await downloaded(page, /^Download Coverage, .* SVG$/))
    expect(svg.replace(/(<[^>]+>)+/g, ' ')).toMatch(
        /Coverage, Penta3.*Projection\. Counts as reported\. Settings version 1.*Demo Officer/
    )
    const png = await downloaded(page, /^Download Map.* PNG$/)
    expect(png.subarray(1, 4).toString()).toBe('PNG')

    const csv = String(await downloaded(page, 'Download all as CSV'))
    expect(csv.startsWith('\ufefflevel,org_unit,')).toBe(true)
    expect(
        settings.indicators.filter(
            ({ id }) => !csv.includes(`,${id},projection,`)
        )
    ).toEqual([])
})

test('a user who sees one district is told why there is no aligned estimate', async ({
    page,
    openApp,
}) => {
    const { id } = sample().units.find(({ name }) => name === 'Jirano')
    await openApp({
        user: { orgUnitIds: [id], authorities: [] },
        path: '#/coverage',
    })
    await expect(page.getByText(/^Penta3 coverage in Jirano was/)).toBeVisible()
    await expect(page.getByText('comes with a decision recorded')).toBeVisible()
    await expect(tableOf(page).getByRole('row')).toHaveCount(2)
    await expect(page.getByRole('img', { name: /^Map/ })).toContainText(
        'Jirano'
    )
})

test('the chart, the map and the table switch to the aligned estimate, and the link keeps it', async ({
    page,
    openApp,
}) => {
    await openApp()
    await expect(page.getByText(/was .*The survey \(.*\) found/)).toBeVisible()
    await page.getByLabel('Figure shown').selectOption('aligned')
    await expect(page).toHaveURL(/figure=aligned/)
    await page.reload()
    await expect(
        page.getByRole('img', { name: /^Coverage, .*Aligned with the survey$/ })
    ).toContainText('95% range')
    await expect(
        page.getByRole('img', { name: /^Map – Aligned with the survey/ })
    ).toBeVisible()
    await expect(
        page.getByRole('img', { name: /^Coverage over the years/ })
    ).toContainText('Survey (')
    await expect(tableOf(page).getByRole('columnheader').nth(1)).toHaveText(
        'Aligned with the survey'
    )

    const figure = tableOf(page).getByTitle('How it was computed').first()
    const estimate = await figure.innerText()
    await figure.click()
    await expect(
        page
            .getByRole('dialog')
            .getByRole('group', { name: 'Aligned with the survey' })
            .getByRole('row')
    ).toContainText(['level', 'The difference here', estimate])
    expect(await accessibilityProblems(page)).toEqual([])
})
