import { readFile } from 'node:fs/promises'
import { populationItem, serviceItem } from '../../tools/country/catalogue'
import { NAMESPACE } from '../../tools/stand-in/data-store'
import { messyCountry } from '../support/messy-country'
import { accessibilityProblems } from './support/axe'
import { sample } from './support/countries'
import { button, field, openTab, saveForEveryone } from './support/setup-steps'
import { expect, test } from './support/test'

const revision = (standIn, number) =>
    standIn.dataStore.get(NAMESPACE, `settings-00000${number}`)?.value

test('bad input says what to do, stops a save, and outlives a reload, even with no analytics tables', async ({
    page,
    openApp,
    allowErrors,
}) => {
    // The Coverage screen, which opens at the end, asks analytics all the same.
    allowErrors(/status of 409.*analytics/)
    const standIn = await openApp({ settings: null, analyticsRun: false })
    await expect(
        page.getByText('DHIS2 has no analytics tables yet')
    ).toBeVisible()
    await expect(page.getByRole('row', { name: /Penta 1 doses/ })).toBeVisible()
    await openTab(page, 'Rates')
    await button(page, 'Save for everyone').click()
    const anc1 = field(page, 'ANC1, Coverage (%)')
    await expect(anc1).toBeFocused()

    for (const [text, message] of [
        ['0', 'Coverage of 0 cannot be used'],
        ['120', 'Enter a percentage from 0 to 100'],
        ['high', 'Enter a number.'],
        ['0,95', 'For 95%, enter 95.'],
    ]) {
        await anc1.fill(text)
        await expect(page.getByText(message)).toBeVisible()
    }
    expect(await accessibilityProblems(page)).toEqual([])
    await openTab(page, 'Rates')
    const mortality = field(page, 'Post-neonatal mortality (per 1,000)')
    await mortality.fill('500')
    await expect(
        page.getByText('Enter a rate per 1,000, from 0 to under 500')
    ).toBeVisible()

    await page.reload()
    await expect(mortality).toHaveValue('500')
    await button(page, 'Reset to the defaults').click()
    await expect(mortality).toHaveValue('20')
    await button(page, 'Save for everyone').click()
    await expect(anc1).toBeFocused()
    await expect(anc1).toHaveValue('0,95')

    await anc1.fill('95,5')
    await field(page, 'ANC1, Lower 95% limit').fill('96')
    await field(page, 'ANC1, Upper 95% limit').fill('98')
    await openTab(page, 'Rates')
    await button(page, 'Save for everyone').click()
    await expect(page.getByRole('status')).toContainText('must lie between')
    expect(revision(standIn, 1)).toBeUndefined()
    await field(page, 'ANC1, Lower 95% limit').fill('93')
    await button(page, 'Try in my view').click()
    await expect(page.getByText('Only you see them')).toBeVisible()
    await button(page, 'Save trial for everyone').click()
    await expect
        .poll(() => revision(standIn, 1)?.surveys[0].values)
        .toMatchObject([
            { indicator: 'anc1', percent: 95.5, ciLow: 93, ciHigh: 98 },
        ])
})

test('the pickers choose items and areas, and doubtful items get a warning', async ({
    page,
    openApp,
}) => {
    const { settings, units } = sample()
    const standIn = await openApp({
        path: '/setup',
        settings: {
            ...settings,
            surveys: [
                {
                    ...settings.surveys[0],
                    values: settings.surveys[0].values.filter(
                        ({ orgUnitIds }) => orgUnitIds.length === 0
                    ),
                },
            ],
            indicators: settings.indicators.map((one) =>
                one.id === 'sba'
                    ? {
                          ...one,
                          items: [{ id: 'Deleted0001', name: 'Old item' }],
                      }
                    : one
            ),
            population: {
                ...settings.population,
                under1: [serviceItem('bcg')],
            },
        },
    })
    const row = (name) => page.getByRole('row', { name })
    const dialog = page.getByRole('dialog')
    const pick = (name) =>
        dialog
            .locator('[data-test$=sourceoptions]')
            .getByText(name, { exact: true })
            .dblclick()
    await expect(row('Old item')).toContainText('deleted')

    await button(page, 'Choose data items for ANC1').click()
    await expect(dialog.getByRole('table')).toContainText('Chosen')
    await dialog.getByText('Totals only').click()
    await page.getByText('Details only').click()
    await pick('ANC 1st visit Under 20 years')
    await dialog.getByRole('tab', { name: 'Indicators' }).click()
    await pick('ANC 1 coverage')
    await button(page, 'Use these items').click()
    await expect(row('Under 20 years')).toContainText('counted twice')
    await expect(row('Under 20 years')).toContainText('This is a percentage')

    await button(page, 'Add an indicator').click()
    await dialog.getByLabel('Name').fill('<b>Polio</b>')
    await pick(serviceItem('measles1').name)
    await button(page, 'Use these items').click()
    await expect(row(/^<b>Polio/)).toContainText(
        'The same is chosen for Measles 1'
    )
    await field(page, 'Denominator of <b>Polio</b>').selectOption('Live births')

    await openTab(page, 'Population')
    await expect(row('BCG doses')).toContainText('adds up over time')
    await expect(row(populationItem('liveBirths').name)).not.toContainText(
        'adds up'
    )

    const regions = units.filter(({ parent }) => parent === 0).slice(0, 2)
    await openTab(page, 'Surveys')
    await button(page, 'Add an area').click()
    await dialog.getByLabel('Name').fill('North')
    for (const { name } of regions) {
        await dialog.getByText(name, { exact: true }).click()
    }
    await button(page, 'Use this area').click()
    await field(page, 'North, Coverage (%)').fill('91')

    await openTab(page, 'Rates')
    await button(page, 'Add a rate').click()
    await dialog.getByText(regions[0].name, { exact: true }).click()
    await button(page, 'Add').click()
    await field(
        page,
        `${regions[0].name}, Every year, Neonatal mortality (per 1,000)`
    ).fill('40')
    await saveForEveryone(page, 2)

    const saved = revision(standIn, 2)
    expect(saved.indicators[0].items).toHaveLength(3)
    expect(saved.indicators.at(-1)).toMatchObject({
        name: '<b>Polio</b>',
        stage: 'liveBirths',
        dataSet: { name: 'Immunisation monthly report' },
    })
    expect(saved.surveys[0].values.at(-1)).toEqual({
        indicator: 'anc1',
        areaName: 'North',
        orgUnitIds: regions.map(({ id }) => id),
        percent: 91,
    })
    expect(saved.rateOverrides).toMatchObject([
        { orgUnitId: regions[0].id, value: 0.04 },
    ])
})

test('messy items are proposed by their figures, and one that cannot belong gets a warning', async ({
    page,
    openApp,
}) => {
    await openApp({ country: messyCountry(sample()), settings: null })
    const row = (name) => page.getByRole('row', { name })
    await expect(row(/^Penta1/)).toContainText('the options chosen hold 92.')
    await expect(row(/^Penta3/)).toContainText(/July \d{4} to/)

    await button(page, 'Choose data items for ANC1').click()
    const suggested = page.getByRole('group', { name: 'Suggested' })
    await expect(suggested.getByRole('row')).toHaveText([
        /Ratio to Penta1/,
        /nouvellement inscrites.*Chosen/,
        /ANC 1st visit.*does not fit.*360/,
    ])
    await button(page, 'Choose ANC 1st visit').click()
    await button(page, 'Use these items').click()
    await expect(row(/^ANC1 Anchor/)).toContainText('times Penta1, where')

    await openTab(page, 'Surveys')
    for (const name of [
        'ANC4',
        'Institutional live births',
        'Penta3',
        'Measles 1',
    ]) {
        await expect(field(page, `${name}, Coverage (%)`)).toBeVisible()
    }
})

test('settings go out as a file and come back after a confirmation, and a revision can be restored', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ path: '/setup?step=history' })
    const download = page.waitForEvent('download')
    await button(page, 'Export settings').click()
    const exported = JSON.parse(
        await readFile(await (await download).path(), 'utf8')
    )
    expect(exported).toEqual(sample().settings)

    const dialog = page.getByRole('dialog')
    const upload = (text) =>
        page.locator('input[type=file]').setInputFiles({
            name: 'settings.json',
            mimeType: 'application/json',
            buffer: Buffer.from(text),
        })
    await upload('a,b')
    await expect(dialog).toContainText('This is not a settings file')
    await button(page, 'Close').click()

    exported.indicators[0].items = [{ id: 'Elsewhere01', name: 'CPN1' }]
    exported.surveys[0].values.push({
        indicator: 'anc1',
        areaName: 'Abroad',
        orgUnitIds: ['Elsewhere02'],
        percent: 90,
    })
    await upload(JSON.stringify(exported))
    await expect(dialog.getByRole('listitem')).toHaveText([
        'Data items (ANC1)',
        /^Surveys/,
        'CPN1',
        'Abroad',
    ])
    await button(page, 'Replace the settings').click()
    await saveForEveryone(page, 2)
    expect(revision(standIn, 2)).toEqual(exported)
    await expect(
        page.getByRole('row', { name: /Demo User Data items \(ANC1\)/ })
    ).toBeVisible()

    await button(page, 'Restore version 1').click()
    await button(page, 'Replace the settings').click()
    await saveForEveryone(page, 3)
    expect(revision(standIn, 3)).toEqual(sample().settings)
})

test('two people save at once and lose nothing, though one sees a single district', async ({
    page,
    openApp,
    openAs,
    allowErrors,
}) => {
    allowErrors(/status of 409/)
    const path = '/setup?step=rates'
    const { settings, units } = sample()
    const district = units.find(({ parent }) => parent > 0)!
    const standIn = await openApp({ path })
    const other = await openAs(
        standIn,
        { name: 'District User', orgUnitIds: [district.id] },
        path
    )
    await field(page, 'Stillbirths (per 1,000)').fill('11')
    await field(other, 'Pregnancy loss (per 1,000)').fill('50')
    await saveForEveryone(page, 2)
    await saveForEveryone(other, 3)
    await expect(field(other, 'Stillbirths (per 1,000)')).toHaveValue('11')
    expect(revision(standIn, 3)).toEqual({
        ...settings,
        rates: { ...settings.rates, stillbirths: 0.011, pregnancyLoss: 0.05 },
    })

    await field(page, 'Pregnancy loss (per 1,000)').fill('60')
    await button(page, 'Save for everyone').click()
    await button(page, 'Save these changes').click()
    await expect(page.getByRole('alert')).toContainText(
        'District User has just saved other values'
    )
    await expect(field(page, 'Pregnancy loss (per 1,000)')).toHaveValue('60')
    await saveForEveryone(page, 4)
    expect(revision(standIn, 4).rates.pregnancyLoss).toBe(0.06)
})

test('an expired login keeps what was typed', async ({
    page,
    openApp,
    allowErrors,
}) => {
    allowErrors(/status of 401/)
    const standIn = await openApp({ path: '/setup?step=rates' })
    await field(page, 'Stillbirths (per 1,000)').fill('11')
    // A login lasts far longer than the service worker takes to install.
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => null))
    standIn.expireLogin()
    await button(page, 'Save for everyone').click()
    await button(page, 'Save these changes').click()
    await expect(page.getByRole('alert')).toContainText('session has ended')

    await field(page, 'Pregnancy loss (per 1,000)').fill('50')
    standIn.signIn()
    await page.reload()
    await saveForEveryone(page, 2)
    expect(revision(standIn, 2).rates).toMatchObject({
        stillbirths: 0.011,
        pregnancyLoss: 0.05,
    })
})

test('without the authority one can only try, and a refusal finds a field on another page', async ({
    page,
    openApp,
}) => {
    await openApp({ path: '/setup?step=surveys', user: { authorities: [] } })
    await expect(page.getByText('needs the authority')).toBeVisible()
    await field(page, 'Indicator').selectOption('penta3')
    await button(page, 'Next').click()
    const areas = page.getByRole('group', { name: 'Values by area' })
    const label = await areas.locator('label').first().textContent()
    await field(page, label!).fill('101')
    await openTab(page, 'Coverage')
    await openTab(page, 'Setup')
    await button(page, 'Try in my view').click()
    await expect(field(page, label!)).toBeFocused()

    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.type('77.5')
    await button(page, 'Try in my view').click()
    await expect(page.getByText('Only you see them')).toBeVisible()
    await expect(field(page, label!)).toHaveValue('77.5')
    await expect(button(page, 'Save for everyone')).toBeDisabled()
})
