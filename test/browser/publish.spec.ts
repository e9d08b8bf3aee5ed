import { readFile } from 'node:fs/promises'
import { NAMESPACE } from '../../tools/stand-in/data-store'
import { decisionOn } from '../publishing/decision'
import { accessibilityProblems } from './support/axe'
import { sample } from './support/countries'
import { expect, test } from './support/test'

const PATH = '#/export?tab=publish'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const dialog = (page) => page.getByRole('dialog')
const history = (page) => page.getByRole('group', { name: 'Publications' })

const newValues = (page) => page.locator('dt:text-is("New") + dd')

const withDecision = (standIn) => {
    const saved = standIn.dataStore.get(NAMESPACE, 'settings-000001')
    const value = decisionOn(saved.value)
    standIn.dataStore.set(NAMESPACE, 'decision-000001', { ...saved, value })
    return standIn
}

const confirmPublishing = async (page) => {
    await expect(button(page, 'Publish…')).toBeDisabled()
    await button(page, 'Start the dry run').click()
    await expect(
        page.getByText('DHIS2 would accept every value.')
    ).toBeVisible()
    await button(page, 'Publish…').click()
    await button(dialog(page), 'Publish').click()
}

const close = (page) => dialog(page).getByText('Close', { exact: true }).click()

test('preview, publish, and undo around a value that someone has changed', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ version: '2.43', path: PATH })
    const { dataValues } = standIn
    await expect(page.getByText('Record a decision first.')).toBeVisible()
    withDecision(standIn)
    await page.reload()

    const total = await newValues(page).innerText()
    await expect(page.getByText('divide the reported counts')).toBeVisible()
    await expect(button(page, 'Start the dry run')).toBeDisabled()
    await page.getByText('With coverage indicators').click()
    expect(await accessibilityProblems(page)).toEqual([])
    await button(page, 'Save these in DHIS2').click()
    await confirmPublishing(page)
    await expect(dialog(page)).toContainText(
        `${total} of ${total} values are written and read back`
    )
    await expect(dialog(page)).toContainText('after the next analytics run')
    expect(dataValues.written()).toHaveLength(Number(total.replace(',', '')))
    await close(page)
    await expect(page.getByText('There is nothing to publish.')).toBeVisible()

    const edited = { ...dataValues.written()[0], value: '4321' }
    dataValues.set(edited)
    await page.reload()
    await expect(
        page.getByText('does not match the current data')
    ).toContainText('for 1 of')
    await button(history(page), 'Undo').click()
    await button(dialog(page), 'Undo').click()
    await expect(
        dialog(page).getByRole('row', { name: /4,321\.0 Changed by someone/ })
    ).toBeVisible()
    expect(await accessibilityProblems(page)).toEqual([])
    expect(dataValues.written()).toEqual([edited])
    await close(page)
    await expect(history(page)).toContainText('Partly undone')
})

test('a publication whose tab was closed is resumed from another computer', async ({
    startServer,
    openAs,
    allowErrors,
}) => {
    allowErrors(/ERR_/)
    const standIn = withDecision(await startServer())
    const first = await openAs(standIn, { name: 'First User' }, PATH)
    const total = await newValues(first).innerText()
    await button(first, 'Save these in DHIS2').click()
    const stuck = new Promise((resolve) => {
        standIn.intercept = ({ method, resource }) => {
            if (
                method === 'POST' &&
                resource === 'dataValueSets' &&
                standIn.dataValues.written().length > 0
            ) {
                resolve(undefined)
                return { kind: 'hang' }
            }
        }
    })
    await confirmPublishing(first)
    await stuck
    await first.close()
    standIn.intercept = undefined
    const written = standIn.dataValues.written().length

    const second = await openAs(standIn, { name: 'Second User' }, PATH)
    const unfinished = second.getByRole('region', {
        name: 'Publication 1 is not finished',
    })
    await expect(unfinished).toContainText(`not finished${written} of`)
    await expect(second.getByText('Work started by First User')).toBeVisible()
    const now = standIn.now.bind(standIn)
    standIn.now = () => new Date(+now() + 5 * 60_000)
    await button(second, 'Look again').click()
    await button(unfinished, 'Resume').click()
    await button(dialog(second), 'Resume').click()
    await expect(dialog(second)).toContainText(
        `${total} of ${total} values are written`
    )
    await close(second)
    await expect(second.getByText('There is nothing to publish.')).toBeVisible()
    await expect(unfinished).toBeHidden()
})

test('a user without the authorities gets the files', async ({
    page,
    startServer,
}) => {
    const standIn = withDecision(
        await startServer({ user: { authorities: [] } })
    )
    await page.goto(standIn.appUrl + PATH)
    await expect(
        page.getByText(/lacks authorities.*F_DATAVALUE_ADD/)
    ).toBeVisible()
    await expect(button(page, 'Save these in DHIS2')).toBeDisabled()
    const downloaded = async (name) => {
        const download = page.waitForEvent('download')
        await button(page, name).click()
        return JSON.parse(await readFile(await (await download).path(), 'utf8'))
    }
    expect(
        (await downloaded('Download the metadata')).dataElements
    ).toHaveLength(7)
    const { dataValues } = await downloaded('Download the values')
    await expect(newValues(page)).toHaveText(
        dataValues.length.toLocaleString('en')
    )
    expect(
        standIn.requests.filter(
            ({ method, resource }) => method !== 'GET' && resource !== 'apps'
        )
    ).toEqual([])
})

test('mandatory attributes are asked for, and what DHIS2 will get wrong is said beforehand', async ({
    page,
    startServer,
    openAs,
}) => {
    const { settings } = sample()
    const standIn = withDecision(
        await startServer({
            version: '2.43',
            periodTypes: ['Monthly', 'Quarterly', 'Yearly'],
            settings: {
                ...settings,
                period: { ...settings.period, startMonth: 7 },
            },
        })
    )
    const { attributes, organisationUnits, dataSets } = standIn.metadata
    for (const [id, name, valueType] of [
        ['Owner000000', 'Owner', 'TEXT'],
        ['Public00000', 'For the public', 'BOOLEAN'],
    ]) {
        attributes.set(id, {
            id,
            name,
            valueType,
            mandatory: true,
            dataSetAttribute: true,
        })
    }
    const [late, other] = [...organisationUnits.values()].filter(
        ({ level }) => level === settings.analysisLevel
    )
    late.openingDate = `${settings.period.firstYear + 1}-09-15T00:00:00.000`
    await page.goto(standIn.appUrl + PATH)

    await expect(
        page.getByText('Do not use the figures that DHIS2 gives')
    ).toBeVisible()
    await expect(page.getByText('FinancialJuly is switched off')).toBeVisible()
    await expect(
        page.getByRole('group', {
            name: 'Org units that were not open',
            exact: true,
        })
    ).toContainText(late.name)
    await expect(
        page.getByRole('group', { name: 'Above org units that were not open' })
    ).toContainText(/\+\d/)
    await expect(button(page, 'Save these in DHIS2')).toBeDisabled()
    await expect(button(page, 'Download the metadata')).toBeDisabled()
    await page.getByLabel('Owner').fill('HMIS unit')
    await page.getByLabel('For the public').selectOption('Yes')
    expect(await accessibilityProblems(page)).toEqual([])
    await button(page, 'Save these in DHIS2').click()
    await confirmPublishing(page)
    // Anchored, because Chromium 156 misses a back-reference that starts among other digits.
    await expect(
        dialog(page).getByText(/^([\d,]+) of \1 values are written/)
    ).toBeVisible()
    expect(
        dataSets
            .get('FDenDataSet')
            .attributeValues.map(({ value }) => value)
            .sort()
    ).toEqual(['HMIS unit', 'true'])

    const analyst = await openAs(
        standIn,
        {
            name: 'Analyst',
            authorities: [],
            orgUnitIds: [other.id],
            viewOrgUnitIds: [standIn.country.units[0].id],
        },
        PATH
    )
    await expect(
        analyst.getByText('may not read the stored values')
    ).toContainText('data capture org units')
    await expect(
        analyst.getByRole('cell', { name: 'Hidden from you' }).first()
    ).toBeVisible()
    await expect(button(analyst, 'Download the values')).toBeEnabled()
})

test('forecasts are published only when ticked, stay ticked, and are undone', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ path: PATH })
    await expect(page.getByText('Record a decision first.')).toBeVisible()
    withDecision(standIn)
    await page.reload()
    const nextYear = page
        .getByRole('group', { name: 'Years' })
        .getByText('(forecast)')
        .last()
    await nextYear.click()
    await expect(
        page.getByRole('columnheader', { name: '(forecast)' })
    ).toBeVisible()
    await button(page, 'Save these in DHIS2').click()
    await confirmPublishing(page)
    await expect(dialog(page)).toContainText('are written and read back')
    const forecasts = standIn.dataValues
        .written()
        .filter(({ comment }) => comment.startsWith('Forecast.'))
    expect(new Set(forecasts.map(({ period }) => period)).size).toBe(1)

    await page.reload()
    await expect(
        page.getByRole('checkbox', { name: '(forecast)', checked: true })
    ).toHaveCount(1)
    await button(history(page), 'Undo').click()
    await button(dialog(page), 'Undo').click()
    await expect(dialog(page)).toContainText('are back as they were')
    expect(standIn.dataValues.written()).toEqual([])
})
