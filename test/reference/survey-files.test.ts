import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { importUnattended } from '../../src/import/surveys/import-unattended'
import { readTable } from '../../src/import/tables/read-table'
import { settingsSchema } from '../../src/settings/schema'
import { unitsDownTo } from '../../tools/country/to-dataset'
import { workbookCountry } from '../../tools/workbook/workbook-country'
import { kenyaFile, readCsv } from '../support/kenya'
import { describeWithRealData, realData } from '../support/real-data'

describeWithRealData("Kenya's survey files, unedited", () => {
    let context
    let counties

    beforeAll(async () => {
        const country = await workbookCountry(
            kenyaFile('countdown-workbook.xlsx')
        )
        const { units } = unitsDownTo(country, 3)
        context = {
            units,
            settings: country.settings,
            yearFromGregorian: (year) => year,
        }
        counties = units
            .filter(({ level }) => level === 3)
            .map(({ id }) => id)
            .sort()
        expect(counties).toHaveLength(47)
    })

    const importFile = async (file) => {
        const result = importUnattended(
            await readTable(readFileSync(file)),
            context
        )
        return { ...result, settings: v.parse(settingsSchema, result.settings) }
    }
    const countiesOf = ({ values }, indicator) =>
        values
            .filter((value) => value.indicator === indicator)
            .flatMap(({ orgUnitIds }) => orgUnitIds)
            .filter((id) => counties.includes(id))
            .sort()

    test('the DHS export gives facility births for 47 counties and 7 regions', async () => {
        const file = realData('survey-files', 'dhs-api-export.csv')
        const { settings, unmatched } = await importFile(file)
        const [survey, ...others] = settings.surveys
        expect(others).toEqual([])
        expect(survey).toMatchObject({ year: 2014, referenceYear: 2013 })
        expect(countiesOf(survey, 'instlivebirths')).toEqual(counties)
        expect(survey.values).toHaveLength(54)
        const preferred = readCsv(file).filter(
            (row) =>
                row.IndicatorId === 'RH_DELP_C_DHF' && row.IsPreferred === '1'
        )
        for (const row of preferred) {
            expect(survey.values).toContainEqual(
                expect.objectContaining({
                    areaName: row.Location,
                    percent: Number(row.Value),
                    sampleSize: Number(row.DenominatorUnweighted),
                })
            )
        }
        expect(settings.rateOverrides).toEqual([])
        expect(unmatched).toEqual([expect.stringContaining('all 8 basic')])
    })

    test('the open data file gives two surveys, with unweighted sample sizes and without DPT 2', async () => {
        const file = realData('survey-files', 'kenya-open-data.csv')
        const { settings, unmatched } = await importFile(file)
        expect(settings.surveys.map(({ year }) => year)).toEqual([2014, 2022])
        const cells = new Map(
            readCsv(file).map((row) => [
                `${row.county} ${row.Date} ${row.indicator}`,
                Number(row.Value),
            ])
        )
        const names = {
            bcg: 'BCG',
            penta1: 'DPT 1',
            penta3: 'DPT 3',
            measles1: 'Measles',
        }
        for (const survey of settings.surveys) {
            for (const indicator of Object.keys(names)) {
                expect(countiesOf(survey, indicator)).toEqual(counties)
            }
            for (const { areaName, indicator, ...value } of survey.values) {
                const cell = (name) =>
                    cells.get(`${areaName} ${survey.year} ${name}`)
                expect(value).toMatchObject({
                    percent: cell(`${names[indicator]} vaccination received`),
                    sampleSize: cell(
                        'Number of children 12-23 months (unweighted)'
                    ),
                })
            }
        }
        expect(unmatched).toEqual([expect.stringContaining('DPT 2')])
    })

    test('the 2022 survey gives every row, with the national ones apart', async () => {
        const file = kenyaFile('survey-2022.csv')
        const { settings, unmatched, looseMatches } = await importFile(file)
        const idOf = (name) =>
            context.units.findLast((unit) => unit.name === name).id
        expect(settings.surveys).toHaveLength(1)
        expect(settings.surveys[0].values).toEqual(
            readCsv(file).map((row) => ({
                indicator: row.indicator,
                areaName: row.area,
                orgUnitIds: row.area === 'Kenya' ? [] : [idOf(row.area)],
                percent: Number(row.coverage_percent),
                se: Number(row.se_percent) || undefined,
                sampleSize: Number(row.sample_size) || undefined,
            }))
        )
        expect(countiesOf(settings.surveys[0], 'penta1')).toEqual(counties)
        expect([...unmatched, ...looseMatches]).toEqual([])
    })

    test('the UN estimates give every figure', async () => {
        const file = kenyaFile('un-estimates.csv')
        expect((await importFile(file)).settings.unEstimates).toEqual(
            readCsv(file).map((row) => ({
                year: Number(row.year),
                totalPopulation: Number(row.total_population),
                liveBirths: Number(row.live_births),
                crudeBirthRate: Number(row.crude_birth_rate),
                crudeDeathRate: Number(row.crude_death_rate),
                growthPercent: Number(row.growth_percent),
            }))
        )
    })
})
