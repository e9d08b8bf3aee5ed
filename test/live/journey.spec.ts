// From Setup to undo, as a publisher with only the documented rights. Each test goes on from the last.
import type { Page } from '@playwright/test'
import {
    decisionStore,
    settingsStore,
} from '../../src/dhis2/data-store/revisions'
import {
    DATA_SET,
    ELEMENTS,
    indicatorIdentity,
} from '../../src/dhis2/publishing/ids'
import { loadServer } from '../../src/dhis2/server'
import { groupOfStage } from '../../src/method/ids'
import { connect } from '../../tools/connect'
import { runAnalytics } from '../../tools/live/run-analytics'
import { readAuthorization } from '../../tools/server-access'
import { button, field, openTab } from '../browser/support/setup-steps'
import { readCsv } from '../support/kenya'
import { differences, engineRows, type Row } from './support/engine-csv'
import { admin, expect, loaded, openAs, test } from './support/test'

test.describe.configure({ mode: 'serial' })

const { country, publisher, districtUser } = loaded
const level = country.settings.analysisLevel
const wholeYear =
    country.years[Math.max(Math.floor(country.months.length / 12) - 1, 0)]
const EARLIER = {
    dataElement: ELEMENTS.liveBirths.id,
    orgUnit: districtUser.orgUnitId,
    period: String(wholeYear),
    value: '4321',
    comment: 'From the census',
}

let page: Page
let api
let nationalRows: Row[]

test.beforeAll(async ({ browser }) => {
    const headers = { Authorization: readAuthorization()! }
    api = await connect(admin.url, { headers })
    page = await openAs(browser, publisher)
})

const latest = async (store) => (await store(api).latest())?.value
const dialog = () => page.getByRole('dialog')
const closeDialog = () => dialog().getByText('Close', { exact: true }).click()
const tell = (line: string) => console.log(`       ${line}`)

const openScreen = (on: Page, name: string) =>
    on
        .getByRole('navigation', { name: 'Screens' })
        .getByRole('tab', { name })
        .click()

const downloadCsv = async (from: Page) => {
    await openScreen(from, 'Coverage')
    const [download] = await Promise.all([
        from.waitForEvent('download', { timeout: 600_000 }),
        button(from, 'Download all as CSV').click(),
    ])
    return readCsv(await download.path())
}

const expectSameRows = (found: Row[], expected: Row[]) => {
    expect(expected.filter(({ coverage }) => coverage)).not.toHaveLength(0)
    const lines = differences(found, expected)
    expect(lines.slice(0, 20), `${lines.length} differences`).toEqual([])
    tell(`${expected.length} rows are the same`)
}

const expectEnginesCsv = async () => {
    nationalRows = await downloadCsv(page)
    const { today } = await loadServer(api)
    expectSameRows(
        nationalRows,
        engineRows(country, await latest(settingsStore), today)
    )
}

const storedValues = async () => {
    const { dataValues = [] } = await admin.get<{ dataValues?: Row[] }>(
        `dataValueSets?dataSet=${DATA_SET.id}&orgUnit=${country.units[0].id}&children=true&startDate=1980-01-01&endDate=2060-01-01`
    )
    return dataValues
}

const indicatorValues = async (indicator: string, years: string[]) => {
    const { rows } = await admin.get<{ rows: string[][] }>(
        `analytics?dimension=dx:${indicatorIdentity(indicator).id}&dimension=ou:LEVEL-${level};${country.units[0].id}&dimension=pe:${years.join(';')}&skipRounding=true&skipMeta=true`
    )
    return new Map(
        rows.map(([, unit, year, value]) => [`${unit} ${year}`, Number(value)])
    )
}

test('Setup proposes the country’s items and level, and saves them', async () => {
    await expect(
        page.getByRole('row', { name: /(ANC 1st visit|Penta 1 doses).* \d/ })
    ).not.toHaveCount(0)
    await openTab(page, 'Surveys')
    await field(page, 'Reference year').selectOption(String(wholeYear))
    for (const [anchor, percent] of [
        ['ANC1', '98'],
        ['Penta1', '97'],
    ]) {
        const id = anchor.toLowerCase()
        if (country.settings.indicators.some((one) => one.id === id)) {
            await field(page, `${anchor}, Coverage (%)`).fill(percent)
        }
    }
    await openTab(page, 'Rates')
    await button(page, 'Save for everyone').click()
    await expect.poll(() => latest(settingsStore)).toBeDefined()

    const idsOf = (items) => items.map(({ id }) => id).sort()
    const mappingOf = ({ analysisLevel, indicators, population }) => ({
        analysisLevel,
        counts: Object.fromEntries(
            indicators
                // Setup proposes no sums, such as live births and stillbirths.
                .filter(({ id }) => id !== 'instbirths')
                .map(({ id, items }) => [id, idsOf(items)])
        ),
        total: idsOf(population.total),
        under1: idsOf(population.under1),
        liveBirths: idsOf(population.liveBirths),
    })
    expect(mappingOf(await latest(settingsStore))).toEqual(
        mappingOf(country.settings)
    )
})

test('with cleaning, the app’s CSV is the engine’s', async () => {
    expect((await latest(settingsStore)).cleaning.enabled).toBe(true)
    await expectEnginesCsv()
})

const districtRows = async (browser) => {
    const own = await openAs(browser, districtUser)
    const found = await downloadCsv(own)
    await own.context().close()
    const expected = nationalRows.filter(
        (row) => row.org_unit_id === districtUser.orgUnitId
    )
    return { found, expected }
}

test('a one-district user gets the national user’s figures, and no aligned estimate before a decision', async ({
    browser,
}) => {
    const { found, expected } = await districtRows(browser)
    const unaligned = { aligned: '', aligned_low: '', aligned_high: '' }
    expectSameRows(
        found,
        expected.map((row) => ({ ...row, ...unaligned }))
    )
})

// DHIS2's indicators divide the counts as reported, so only these can be compared with them.
test('with the counts as reported, the app’s CSV is the engine’s', async () => {
    await openTab(page, 'Data quality')
    await openTab(page, 'Cleaning rules')
    await page.getByText('Clean the counts', { exact: true }).click()
    await button(page, 'Save trial for everyone').click()
    await button(page, 'Save these changes').click()
    await openTab(page, 'Coverage')
    await expect
        .poll(async () => (await latest(settingsStore)).cleaning.enabled)
        .toBe(false)
    await expectEnginesCsv()
})

test('a decision is recorded', async () => {
    const reason = 'The recommended sources.'
    await openScreen(page, 'Decide')
    await openTab(page, 'Decision')
    await page.getByLabel('Reason for the decision').fill(reason)
    await page.getByRole('button', { name: 'Record the decision' }).click()
    await expect(page.getByText('The decision is recorded')).toBeVisible()
    expect((await latest(decisionStore)).reason).toBe(reason)
})

test('a one-district user then gets the national user’s aligned estimates', async ({
    browser,
}) => {
    const { found, expected } = await districtRows(browser)
    const aligned = expected.filter((row) => row.aligned)
    expect(aligned).not.toHaveLength(0)
    expectSameRows(found, expected)
    tell(`${aligned.length} of them have an aligned estimate`)
})

test('the metadata is saved, and the values are published over an earlier one', async () => {
    await openScreen(page, 'Export and publish')
    await openTab(page, 'Publish')
    await page.getByText('With coverage indicators').click()
    await button(page, 'Save these in DHIS2').click()
    await expect(button(page, 'Start the dry run')).toBeEnabled()

    await admin.send('POST', 'dataValueSets', { dataValues: [EARLIER] })
    await page.reload()
    await button(page, 'Start the dry run').click()
    await expect(
        page.getByText('DHIS2 would accept every value.')
    ).toBeVisible()
    expect(await storedValues()).toMatchObject([EARLIER])

    await button(page, 'Publish…').click()
    await button(dialog(), 'Publish').click()
    const verdict = dialog().getByText('values are written and read back')
    await expect(verdict).toBeVisible({ timeout: 900_000 })
    const values = await storedValues()
    expect(values.filter(({ comment }) => comment === EARLIER.comment)).toEqual(
        []
    )
    const count = values.length.toLocaleString('en')
    await expect(verdict).toContainText(`${count} of ${count} values`)
    await closeDialog()
    tell(`${count} values are published`)
})

test('after a reload there is nothing to publish', async () => {
    // Whatever comes back must come from DHIS2.
    await page.evaluate(() => sessionStorage.clear())
    await page.reload()
    await expect(page.getByText('There is nothing to publish.')).toBeVisible()
})

test('after an analytics run, DHIS2’s indicators are the app’s coverage', async () => {
    await runAnalytics(admin)
    const years = [...new Set((await storedValues()).map((one) => one.period))]
    expect(years).toContain(String(wholeYear))
    const { sources, settings } = await latest(decisionStore)
    const wrong: string[] = []
    let compared = 0
    for (const { id, stage } of settings.indicators) {
        const shown = await indicatorValues(id, years)
        const rows = nationalRows.filter(
            (row) =>
                row.level === String(level) &&
                row.indicator === id &&
                row.source === sources[groupOfStage(stage)].subnational &&
                row.coverage &&
                years.includes(row.year)
        )
        for (const { org_unit, org_unit_id, year, coverage } of rows) {
            const value = shown.get(`${org_unit_id} ${year}`) ?? NaN
            // Denominators are published with seven significant digits.
            const allowed = Math.max(0.001, value * 1e-6)
            if (!(Math.abs(value - Number(coverage)) <= allowed)) {
                wrong.push(
                    `${org_unit} ${year} ${id}: ${value}, not ${coverage}`
                )
            }
        }
        compared += rows.length
    }
    expect(wrong.slice(0, 20), `${wrong.length} of ${compared}`).toEqual([])
    expect(compared).toBeGreaterThan(0)
    tell(`${compared} indicator values are within 0.001 points`)
})

const undoLatest = async () => {
    await page.reload()
    const history = page.getByRole('group', { name: 'Publications' })
    await button(history, 'Undo').click()
    await button(dialog(), 'Undo').click()
    await expect(
        dialog().getByText(/^([\d,]+) of \1 values are back as they were/)
    ).toBeVisible({ timeout: 900_000 })
}

test('forecasts are published for this year and the next, and undone', async () => {
    const before = await storedValues()
    await page.reload()
    const boxes = page
        .getByRole('group', { name: 'Years' })
        .getByText('(forecast)')
    await expect(boxes.first()).toBeVisible()
    for (const box of (await boxes.all()).slice(-2)) {
        await box.click()
    }
    await button(page, 'Save these in DHIS2').click()
    await button(page, 'Start the dry run').click()
    await expect(
        page.getByText('DHIS2 would accept every value.')
    ).toBeVisible()
    await button(page, 'Publish…').click()
    await button(dialog(), 'Publish').click()
    await expect(
        dialog().getByText('values are written and read back')
    ).toBeVisible({ timeout: 900_000 })
    const values = await storedValues()
    const forecasts = values.filter(({ comment }) =>
        comment.startsWith('Forecast.')
    )
    expect(new Set(forecasts.map(({ period }) => period)).size).toBe(2)
    expect(values).toHaveLength(before.length + forecasts.length)
    tell(`${forecasts.length} forecasts are published`)

    await undoLatest()
    expect(await storedValues()).toHaveLength(before.length)
})

test('undo leaves only the earlier value in DHIS2', async () => {
    await undoLatest()
    expect(await storedValues()).toMatchObject([EARLIER])
})
