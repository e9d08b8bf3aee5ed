// The command line on an invented workbook.
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { readValue } from '../../src/method/values/value'
import { defaultSettings, standardIndicator } from '../../src/settings/defaults'
import { analyseWorkbook } from '../../tools/analyse/analyse-workbook'
import { writeWhole } from '../../tools/analyse/write-whole'
import { readCsv } from '../support/kenya'
import { runAnalyse, scratchFolder } from '../support/run-analyse'
import { smallWorkbook, writeWorkbook } from '../support/small-workbook'

const scratch = scratchFolder()
const saved = (name, content) => {
    writeFileSync(scratch(name), content)
    return scratch(name)
}

beforeAll(() => writeWorkbook(scratch('data.xlsx'), smallWorkbook()))

const analysed = async (options) => {
    const told = []
    const analysis = await analyseWorkbook(
        { workbook: scratch('data.xlsx'), ...options },
        (sentence) => told.push(sentence)
    )
    const unit = analysis.units.findIndex(({ name }) => name === "N'Dolé")
    const value = (cell = {}) =>
        readValue(analysis, {
            unit,
            year: 2022,
            indicator: 'anc4',
            source: 'anc1',
            ...cell,
        })
    return { told: told.join('\n'), value, analysis }
}

const surveyValue = (areaName, percent, id) => ({
    indicator: 'anc1',
    areaName,
    percent,
    orgUnitIds: id ? [id] : [],
})

const foreignSettings = (values = [surveyValue('Velmora', 88)]) => {
    const settings = defaultSettings({
        analysisLevel: 2,
        period: { firstYear: 2020, lastYear: null, startMonth: 1 },
    })
    const items = [{ id: 'elsewhere01', name: 'CPN' }]
    const dataSet = { id: 'elsewhere02', name: 'SMI' }
    settings.indicators = ['anc1', 'anc4', 'ipt2'].map((id) =>
        standardIndicator(id, items, dataSet)
    )
    settings.cleaning.kByDataSet = { [dataSet.id]: 1 }
    settings.surveys = [
        { id: 'eds', name: 'EDS', year: 2023, referenceYear: 2022, values },
    ]
    return saved('settings.json', JSON.stringify(settings))
}

describe('npm run analyse', () => {
    it('takes paths from where it was called, and says what it assumed', () => {
        const { status, stderr } = runAnalyse(
            scratch(),
            '--workbook data.xlsx --anc1 88 --out out.csv'.split(' ')
        )
        expect(status).toBe(0)
        expect(stderr).toMatch(
            /reference year is 2022[^]*2023 is a part year, with 6/
        )
        expect(readCsv(scratch('out.csv'))).toContainEqual(
            expect.objectContaining({
                org_unit: 'Velmora',
                year: '2022',
                indicator: 'anc4',
                source: 'anc1',
                numerator: '25200.000000',
                coverage: '56.000000',
            })
        )
    })

    it('fails with one line, and leaves an earlier result alone', () => {
        const out = saved('earlier.csv', 'earlier')
        const { status, stderr } = runAnalyse(
            scratch(),
            '--workbook nowhere.xlsx --anc1 88 --out earlier.csv'.split(' ')
        )
        expect(status).toBe(1)
        expect(stderr).toMatch(
            /^\S+nowhere.xlsx: There is no such file. Check the path.\n$/
        )
        expect(readFileSync(out, 'utf8')).toBe('earlier')
    })

    it('leaves no part of a file behind', async () => {
        function* breaking() {
            yield 'header'
            throw new Error('broken')
        }
        await expect(
            writeWhole(scratch('half.csv'), breaking())
        ).rejects.toThrow('broken')
        expect(readdirSync(scratch()).join()).not.toContain('half')
        await expect(writeWhole(scratch('no/such.csv'), [])).rejects.toThrow(
            /folder does not exist/
        )
    })
})

describe('a run', () => {
    it('scales the projection to a part year', async () => {
        const { value } = await analysed({ anc1: 88 })
        expect(
            value({
                year: 2023,
                indicator: 'instlivebirths',
                source: 'projection',
            })
        ).toMatchObject({
            numerator: 4800,
            denominator: 6000,
            flags: ['partial-year'],
        })
    })

    it('cleans only when a flag or the settings say so, and the flag wins', async () => {
        const count = async (options) =>
            (await analysed(options)).value().numerator
        const settings = foreignSettings()
        expect(await count({ anc1: 88 })).toBe(8400)
        expect(await count({ anc1: 88, adjust: 'countdown' })).toBeCloseTo(8925)
        expect(await count({ settings })).toBeCloseTo(10500)
        expect(await count({ settings, adjust: 'none' })).toBe(8400)
    })

    it("lays a flag over the settings' survey value", async () => {
        const { value } = await analysed({
            settings: foreignSettings(),
            anc1: 99,
        })
        expect(value().coverage).toBeCloseTo(63)
    })

    it("uses what it can of another server's settings, and tells the rest", async () => {
        const { value, told } = await analysed({
            settings: foreignSettings([
                surveyValue('Velmora', 88),
                surveyValue('NDOLE District', 77, 'elsewhere03'),
                surveyValue('Atlantis', 50, 'elsewhere04'),
                surveyValue('Kessuma', 60, 'elsewhere05'),
                surveyValue('Kessuma', 70, 'elsewhere06'),
            ]),
        })
        expect(value().coverage).toBeCloseTo(49)
        expect(told).toMatch(/no counts for the indicator ipt2/)
        expect(told).toMatch(
            /"Atlantis" of the settings is not in the workbook/
        )
        expect(told).toMatch(/Several areas of the settings match "Kessuma"/)
        expect(told).toMatch(/workbook has only 2022 to 2023/)
    })

    it('gives the same results from the settings that it ran on', async () => {
        const first = await analysed({ anc1: 88, adjust: 'countdown' })
        const settings = saved(
            'own.json',
            JSON.stringify(first.analysis.assumptions)
        )
        const again = await analysed({ settings })
        expect(again.value()).toEqual(first.value())
        expect(again.told).toBe(first.told)
    })

    it('takes the anchors from a survey file, and lists what it cannot match', async () => {
        const survey = saved(
            'survey.csv',
            "area;indicator;year;value\nVelmora;ANC1;2023;88\nN'Dolé;ANC1;2023;82,5\nRural;ANC1;2023;70"
        )
        const { value, told } = await analysed({ survey })
        expect(value().coverage).toBeCloseTo(52.5)
        expect(told).toMatch(
            /"Rural" in row 4 is not matched[^]*reference year is 2022/
        )
    })

    it('refuses what it cannot use', async () => {
        const text = saved('text.xlsx', 'a,b\n1,2')
        const large = saved('large.xlsx', '')
        truncateSync(large, 11 * 2 ** 20)
        const survey = saved(
            'zero.csv',
            'area,indicator,year,value\nVelmora,ANC1,2023,0'
        )
        for (const [options, message] of [
            [{}, /No survey value for ANC1 or Penta1/],
            [{ workbook: text }, /text.xlsx: This is not a Countdown workbook/],
            [{ workbook: large }, /larger than 10 MB/],
            [{ workbook: scratch() }, /This is a folder/],
            [{ settings: text }, /not a settings file/],
            [{ survey }, /zero.csv: .*\b2\b/],
        ]) {
            await expect(analysed(options)).rejects.toThrow(message)
        }
    })
})
