import { readFile } from 'node:fs/promises'
import Papa from 'papaparse'
import { settingsStore } from '../../src/dhis2/data-store/revisions'
import { connect } from '../../tools/connect'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { realData } from '../support/real-data'
import { accessibilityProblems } from './support/axe'
import { kenya, sample } from './support/countries'
import { expect, test } from './support/test'

test.use({ viewport: { width: 1024, height: 768 } })

const path = '#/setup?step=surveys'

const openDialog = async (page) => {
    await page.getByRole('button', { name: 'Import a table' }).click()
    const dialog = page.getByRole('dialog')
    const button = (name) => dialog.getByRole('button', { name, exact: true })
    await expect(button('Choose a file')).toBeVisible()
    const paste = async (rows) => {
        await dialog
            .getByLabel('Or paste cells')
            .fill(rows.map((row) => row.join('\t')).join('\n'))
        await button('Read the pasted cells').click()
    }
    const choose = (file) => dialog.locator('[type=file]').setInputFiles(file)
    return {
        dialog,
        button,
        paste,
        choose,
        finding: dialog.getByRole('status'),
    }
}

const stored = async (standIn) =>
    (await settingsStore(await connect(standIn.url)).latest()).value

const save = async (page, standIn) => {
    await page.getByRole('button', { name: 'Save for everyone' }).click()
    await page.getByRole('button', { name: 'Save these changes' }).click()
    await expect(page.getByText(/as version 2/)).toBeVisible()
    return stored(standIn)
}

test('pasted cells are corrected by keyboard, stored once confirmed, and remembered', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ path })
    const [first, second, third] = sample().units.filter(
        ({ parent }) => parent === 0
    )
    const rows = [
        ['Region', 'Première visite', 'DPT 2'],
        ['Capital', '95,5 %', '80'],
        [`${third.name}x`, '91', '81'],
        ['Rural', '88', '79'],
    ]
    const { dialog, button, paste, finding } = await openDialog(page)
    await paste(rows)
    await expect(finding).toContainText('3 areas are not matched')
    await expect(button('Import')).toBeDisabled()

    await dialog.getByRole('tab', { name: 'Indicators' }).click()
    await dialog.getByLabel('Read "Première visite" as').selectOption('ANC1')
    await dialog.getByRole('tab', { name: 'Areas' }).click()
    await dialog
        .getByRole('button', { name: `Use ${third.name} (` })
        .press('Enter')
    const capital = dialog.getByRole('group', { name: 'Capital', exact: true })
    await capital.getByRole('button').press('Enter')
    await expect(capital.getByRole('searchbox')).toBeFocused()
    for (const { name } of [first, second]) {
        await capital.getByRole('searchbox').fill(`${name} ${sample().name}`)
        await page.keyboard.press('Tab')
        await page.keyboard.press('Space')
    }
    expect(await accessibilityProblems(page)).toEqual([])
    await button('Done').press('Enter')
    await expect(capital.getByRole('button')).toBeFocused()

    await page.keyboard.press('Escape')
    await button('Carry on importing').press('Enter')
    await dialog.getByRole('tab', { name: 'Summary' }).click()
    await dialog.getByLabel('Year of the survey').selectOption('2010')
    await dialog.getByLabel('Reference year').selectOption('2008')
    await expect(finding).toContainText(
        'Ready to import 2 survey values. 1 area is not matched'
    )
    await dialog.getByLabel('Survey name').fill('<b>MICS</b>')
    await button('Import').click()
    await expect(dialog).toBeHidden()

    const { surveys } = await save(page, standIn)
    expect(surveys.find(({ year }) => year === 2010)).toMatchObject({
        name: '<b>MICS</b>',
        referenceYear: 2008,
        values: [
            {
                indicator: 'anc1',
                orgUnitIds: [first.id, second.id],
                percent: 95.5,
            },
            { indicator: 'anc1', orgUnitIds: [third.id], percent: 91 },
        ],
    })

    await openDialog(page)
    await paste(rows)
    await dialog.getByRole('tab', { name: 'Areas' }).click()
    await expect(dialog.getByText('As last time')).toHaveCount(2)
})

test('bad files are explained, and cancelling changes nothing', async ({
    page,
    openApp,
}) => {
    await openApp({ path })
    const { dialog, button, choose } = await openDialog(page)
    await choose({
        name: 'big.csv',
        mimeType: 'text/csv',
        buffer: Buffer.alloc(11 * 1024 * 1024, 'a'),
    })
    await expect(dialog.getByRole('alert')).toContainText('larger than 10 MB')

    const dataTransfer = await page.evaluateHandle(() => {
        const dropped = new DataTransfer()
        dropped.items.add(
            new File(['Year,ANC1\n2010,87.8\n2011,0.878'], 'mixed.csv')
        )
        return dropped
    })
    await dialog
        .getByText('You can also drop')
        .dispatchEvent('drop', { dataTransfer })
    await expect(dialog).toContainText('Row 3. The column "ANC1" mixes')
    await expect(button('Import')).toBeDisabled()
    await button('Cancel').click()
    await expect(dialog).toBeHidden()
    await expect(page.getByText('unsaved changes')).toBeHidden()
})

test('the templates of 800 districts are read back', async ({
    page,
    openApp,
}) => {
    await openApp({ path, country: sampleCountry({ districts: 800 }) })
    const { dialog, button, choose, finding } = await openDialog(page)
    const template = async (name) => {
        const download = page.waitForEvent('download')
        await button(name).click()
        return readFile(await (await download).path())
    }
    const excel = await template('Template for Excel')
    const { data } = Papa.parse<Record<string, string>>(
        String(await template('Template as CSV')),
        { header: true }
    )

    await choose({ name: 'empty.xlsx', mimeType: '', buffer: excel })
    await expect(dialog).toContainText('No values were found')
    await button('Choose another file').click()

    const filled = data
        .filter(({ indicator }) => indicator === 'anc1')
        .map((row) => ({ ...row, year: 2010, coverage_percent: 95 }))
    expect(filled.length).toBeGreaterThan(800)
    await choose({
        name: 'filled.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(Papa.unparse(filled)),
    })
    await expect(finding).toContainText(
        `All ${filled.length} areas are matched`
    )
    await dialog.getByRole('tab', { name: 'Areas' }).click()
    await expect(dialog.getByText('Same id')).toHaveCount(20)
    await expect(button('Import')).toBeInViewport()
})

test("the DHS export of Kenya's counties imports as it is", async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ path, country: await kenya() })
    const { button, choose, finding } = await openDialog(page)
    await choose(realData('survey-files', 'dhs-api-export.csv'))
    await expect(finding).toContainText(
        'Ready to import 54 survey values. All 54 areas are matched.'
    )
    expect(await accessibilityProblems(page)).toEqual([])
    expect((await stored(standIn)).surveys).toEqual([])
    await button('Import').click()
    await expect(page.getByText('unsaved changes')).toBeVisible()
})

test('WUENIC is kept apart from the surveys, and stands beside the national figure', async ({
    page,
    openApp,
}) => {
    const standIn = await openApp({ path })
    const { surveys } = await stored(standIn)
    const { button, paste, finding } = await openDialog(page)
    const year = surveys[0].referenceYear
    await paste([
        ['Country', 'Indicator', 'Year', 'WUENIC'],
        [sample().name, 'DTP3', year, 81],
        ['Mali', 'DTP3', year, 77],
    ])
    await expect(finding).toContainText('Ready to import 1 WUENIC estimate.')
    await button('Import').click()
    await expect(page.getByRole('cell', { name: '81%' })).toBeVisible()
    expect((await save(page, standIn)).surveys).toEqual(surveys)

    await page.goto(`${standIn.appUrl}#/coverage?indicator=penta3&year=${year}`)
    await expect(
        page.getByText(`Their estimate for ${year}, as a reference only`)
    ).toBeVisible()
})

test("a reading can be stopped, and the worker answers in the user's language", async ({
    page,
    openApp,
}) => {
    await openApp({ path, user: { locale: 'fr' } })
    await page.getByRole('button', { name: 'Importer un tableau' }).click()
    const dialog = page.getByRole('dialog')
    const choose = () =>
        dialog.locator('[type=file]').setInputFiles({
            name: 'survey.csv',
            mimeType: 'text/csv',
            buffer: Buffer.from('Pays;Année;CPN1\nMali;2018;80'),
        })
    // The first worker is never told of its file, so it is still at work when it is stopped.
    await page.evaluate(() => {
        const { postMessage } = Worker.prototype
        Worker.prototype.postMessage = function (...message) {
            if (message[0]?.source) {
                Worker.prototype.postMessage = postMessage
            } else {
                postMessage.apply(this, message)
            }
        }
    })
    await choose()
    const stop = dialog.getByRole('button', { name: 'Arrêter la lecture' })
    await stop.click()
    await expect(stop).toBeHidden()

    await choose()
    await expect(dialog).toContainText('Le fichier porte sur')
})
