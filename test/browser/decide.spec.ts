import { decisionStore } from '../../src/dhis2/data-store/revisions'
import { connect } from '../../tools/connect'
import { decisionOn } from '../publishing/decision'
import { kenyaCountry, kenyaFile, readCsv } from '../support/kenya'
import { accessibilityProblems } from './support/axe'
import { sample, skipWithoutRealData } from './support/countries'
import { expect, test } from './support/test'

test.use({ viewport: { width: 1024, height: 768 } })

const DECISION = '#/decide?step=decision'
const CHILD = 'Infants and children'

const open = (page, name) => page.getByRole('tab', { name }).click()
const button = (within, name) =>
    within.getByRole('button', { name, exact: true })
const reasonOf = (page) => page.getByLabel('Reason for the decision')
const childChoice = (page) => page.getByRole('group', { name: CHILD })
const history = (page) =>
    page.getByRole('region', { name: 'History of decisions' }).getByRole('row')
const stored = async (standIn) =>
    (await decisionStore(await connect(standIn.url)).latest()).value

const record = async (page, reason) => {
    await reasonOf(page).fill(reason)
    await page.getByRole('button', { name: 'Record the decision' }).click()
    await expect(page.getByText('The decision is recorded')).toBeVisible()
}

test('on Kenya, the survey is imported, a decision recorded, and Coverage and its map follow it', async ({
    page,
    openApp,
}) => {
    skipWithoutRealData()
    const standIn = await openApp({
        country: await kenyaCountry(),
        path: DECISION,
    })
    await expect(
        page.getByText('There is no survey value for ANC4.')
    ).toBeVisible()
    await button(page, 'Import surveys or UN estimates').last().click()
    const dialog = page.getByRole('dialog')
    await dialog
        .locator('[type=file]')
        .setInputFiles(kenyaFile('survey-2022.csv'))
    await button(dialog, 'Import').click()
    await button(page, 'Save these changes').click()
    await expect(dialog).toBeHidden()

    const advice = page.getByRole('region', { name: CHILD })
    await expect(advice).toContainText(
        'The recommended source is Penta1-derived'
    )
    await expect(advice).toContainText('Penta1 is a weak anchor in')
    await expect(page.getByText('the same survey sample')).toBeVisible()
    await open(page, 'Which source agrees')
    await expect(page.getByRole('group', { name: 'Org unit' })).toBeHidden()
    await expect(
        page.getByText(
            /For ANC4, facility figures are on average 1[12]\.\d points under/
        )
    ).toBeVisible()

    await expect(
        page.getByText(/^Every source misses the survey.*ANC4/)
    ).toBeVisible()
    await expect(
        page.getByRole('group', { name: 'Each area left out in turn' })
    ).toContainText('ANC4')

    const map = page.getByRole('img', { name: /^Map/ })
    const followed = async (source) => {
        await button(page, 'See coverage').click()
        await expect(
            page.getByText(`Denominator – ${source}, as decided.`)
        ).toBeVisible()
        await expect(map).toContainText('Nairobi')
        const drawn = await map.locator('title').allTextContents()
        await page.getByLabel('Source').selectOption({ label: source })
        await expect(page.getByText('in place of the decision')).toBeVisible()
        expect(await map.locator('title').allTextContents()).toEqual(drawn)
        return drawn
    }
    await open(page, '4. Decision')
    await record(page, 'Closest to the survey.')
    const { calibrations, settingsRevision } = await stored(standIn)
    expect(settingsRevision).toBe(2)
    expect(calibrations).toContainEqual(
        expect.objectContaining({
            indicator: 'penta3',
            source: 'penta1',
            areas: 47,
        })
    )
    const onDpt1 = await followed('Penta1-derived')

    await open(page, 'Decide')
    await open(page, '4. Decision')
    for (const use of ['For the country', 'Below the country']) {
        await childChoice(page).getByLabel(use).selectOption('projection')
    }
    await record(page, 'The census is recent.')
    expect(await followed('Projection')).not.toEqual(onDpt1)
})

test('four accessible steps lead to a decision with an exception, a history, and notice of changed settings', async ({
    page,
    openApp,
    openAs,
    allowErrors,
}) => {
    const standIn = await openApp({ path: '#/decide' })
    for (const finding of [
        /National coverage is good/,
        /projection for \d+ is suspect/,
        /closest to the survey is \w+-derived/,
    ]) {
        await expect(page.getByText(finding)).toBeVisible()
        expect(await accessibilityProblems(page)).toEqual([])
        await button(page, 'Next step').press('Enter')
    }
    await expect(page).toHaveURL(/step=decision/)
    await button(page, 'Record the decision').click()
    await expect(page.getByText('Give the reason')).toBeVisible()
    await expect(reasonOf(page)).toBeFocused()

    const district = sample().units.find(({ parent }) => parent > 0).name
    const reason = '<b>Clients</b> cross the border.'
    await reasonOf(page).fill(reason)
    await button(childChoice(page), 'Add an exception').click()
    await page.getByLabel('Search by name').fill(district)
    await page.keyboard.press('Enter')
    await open(page, 'Are the anchors fit')
    await open(page, 'Coverage')
    await open(page, 'Decide')
    await open(page, '4. Decision')
    await expect(reasonOf(page)).toHaveValue(reason)
    await page.reload()
    await expect(
        page.getByLabel(`Exception for ${district}`, { exact: true })
    ).toHaveValue('projection')

    // Someone else records first, so this save fails.
    const other = await openAs(standIn, { name: 'Other Manager' }, DECISION)
    await childChoice(other).getByLabel('Below the country').selectOption('bcg')
    await record(other, 'First thoughts.')
    allowErrors(/status of 409/)
    await button(page, 'Record the decision').click()
    await expect(page.getByRole('alert')).toContainText('Other Manager saved')
    await expect(reasonOf(page)).toHaveValue(reason)
    await expect(
        childChoice(page).getByLabel('Below the country')
    ).not.toHaveValue('bcg')
    await button(page, 'Record the decision').click()
    await expect(history(page)).toHaveText([
        /Settings version/,
        new RegExp(`In use.*Demo User.*Projection for ${district}.*${reason}1`),
        /Other Manager.*BCG-derived below it.*First thoughts/,
    ])
    expect(await accessibilityProblems(page)).toEqual([])

    await page.getByText('Counts as reported', { exact: true }).click()
    await expect(page.getByText('Untick “Counts as reported”')).toBeVisible()
    await expect(button(page, 'Record the decision')).toBeDisabled()
    await page.getByText('Counts as reported', { exact: true }).click()
    await page.getByRole('tab', { name: 'Data quality' }).click()
    await page.getByRole('tab', { name: 'Cleaning rules' }).click()
    await page.getByText('Clean the counts', { exact: true }).click()
    await page.getByRole('tab', { name: 'Decide' }).click()
    await page.getByRole('tab', { name: /4\. Decision/ }).click()
    await expect(page.getByText('Save or end the trial first')).toBeVisible()
    await expect(button(page, 'Record the decision')).toBeDisabled()
    await button(page, 'Save trial for everyone').click()
    await button(page, 'Save these changes').click()
    await expect(button(page, 'Record the decision')).toBeEnabled()
    await expect(
        page.getByText('Settings have changed since the decision')
    ).toBeVisible()
    await expect(page.getByText('What has changed – Cleaning.')).toBeVisible()
})

test('a source that leaves org units without a denominator is warned of', async ({
    page,
    openApp,
}) => {
    const { settings, name } = sample()
    await openApp({
        path: DECISION,
        settings: { ...settings, unEstimates: settings.unEstimates.slice(-1) },
    })
    await expect(
        childChoice(page).getByLabel('Below the country')
    ).not.toContainText('UN estimate')
    await childChoice(page).getByLabel('For the country').selectOption('un')
    await expect(
        page.getByText(`UN estimate gives no denominator for ${name}`)
    ).toBeVisible()
    await expect(button(page, 'Record the decision anyway')).toBeEnabled()
    await button(page, 'Use the recommendation').click()
    await expect(button(page, 'Record the decision')).toBeEnabled()
})

test('with one survey value each step says what is missing, and only a manager of the whole can record', async ({
    startServer,
    openAs,
}) => {
    const { settings, units } = sample()
    const survey = settings.surveys.at(-1)
    const values = survey.values.filter(
        ({ indicator, orgUnitIds }) =>
            indicator === 'anc1' && orgUnitIds.length === 0
    )
    const standIn = await startServer({
        settings: {
            ...settings,
            unEstimates: [],
            surveys: [{ ...survey, values }],
        },
    })
    const district = units.find(({ parent }) => parent > 0)
    const officer = await openAs(
        standIn,
        { name: 'Officer', authorities: [], orgUnitIds: [district.id] },
        '#/decide'
    )
    for (const [index, missing] of [
        'no national survey value for Penta1 and BCG',
        'only part of the country is loaded',
        'no survey value for ANC4',
        'needs the authority',
    ].entries()) {
        await open(officer, `${index + 1}. `)
        await expect(officer.getByText(missing)).toBeVisible()
    }
    await expect(button(officer, 'Record the decision')).toBeDisabled()

    const scope = `/${units[0].id}/${units[district.parent].id}`
    const manager = await openAs(standIn, {}, `${DECISION}&scope=${scope}`)
    await expect(manager.getByText('rests on the whole country')).toBeVisible()
    await expect(button(manager, 'Record the decision')).toBeDisabled()
    await button(manager, 'Load another area').click()
    await expect(button(manager, 'Record the decision')).toBeEnabled()
    await open(manager, 'Is the projection credible')
    await expect(
        manager.getByText(/UN figures for \d+ are missing/)
    ).toBeVisible()
})

test('an earlier release’s decision gets its fit, and then a district user has the national user’s aligned estimate', async ({
    page,
    startServer,
    openAs,
}) => {
    const { settings: given, units } = sample()
    const district = units.find(({ parent }) => parent > 0)
    // By region only, so that the district cannot load the area that it takes its level from.
    const [survey] = given.surveys
    const weak = {
        indicator: 'penta1',
        areaName: 'Weak place',
        orgUnitIds: [district.id],
        percent: 80,
    }
    const settings = {
        ...given,
        surveys: [{ ...survey, values: [...survey.values, weak] }],
    }
    const standIn = await startServer({ settings })
    await decisionStore(await connect(standIn.url)).save(decisionOn(settings), {
        after: 0,
        user: { id: 'UserDecide1', name: 'Earlier' },
    })
    await page.goto(standIn.appUrl + DECISION)
    const refit = button(page, 'Keep the decision and store a new fit')
    await refit.click()
    await expect(page.getByText('The decision is recorded')).toBeVisible()

    const view = `#/coverage?indicator=anc4&ou=${district.id}`
    const alignedFor = async (user) => {
        const own = await openAs(standIn, user, view)
        const [download] = await Promise.all([
            own.waitForEvent('download'),
            button(own, 'Download this view as CSV').click(),
        ])
        const row = readCsv(await download.path()).find(
            ({ org_unit_id }) => org_unit_id === district.id
        )
        return [row.aligned, row.aligned_low, row.aligned_high]
    }
    const national = await alignedFor({})
    expect(Number(national[0])).toBeGreaterThan(0)
    expect(
        await alignedFor({ authorities: [], orgUnitIds: [district.id] })
    ).toEqual(national)

    await expect(childChoice(page)).toContainText('Weak place (80%)')
    await button(
        childChoice(page),
        'Make exceptions for the weak areas'
    ).click()
    await page.getByText('Judge targets and count those not reached').click()
    await record(page, 'The survey is disputed.')
    await expect
        .poll(() => stored(standIn))
        .toMatchObject({
            alignedVerdicts: false,
            exceptions: expect.arrayContaining([
                expect.objectContaining({
                    orgUnitId: district.id,
                    group: 'child',
                }),
            ]),
        })
})
