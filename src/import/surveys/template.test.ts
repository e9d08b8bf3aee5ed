import Papa from 'papaparse'
import { readTable } from '../tables/read-table'
import { importUnattended } from './import-unattended'
import { csvTemplate, excelTemplate } from './template'
import { testContext } from './test-country'

const context = testContext({
    indicators: [{ id: 'opv3', name: 'Polio', stage: 'infantsDpt1' }],
})
const { units, settings } = context

const bytesOf = {
    CSV: async () => Buffer.from(csvTemplate(units, settings)),
    Excel: async () =>
        new Uint8Array(
            await (await excelTemplate(units, settings)).arrayBuffer()
        ),
}

test.each(['CSV', 'Excel'])(
    'field case: the %s template round-trips, with two districts called Central',
    async (format) => {
        const [{ name, rows }] = await readTable(await bytesOf[format]())
        expect(
            rows
                .filter((row) => row[2] === 'Central' && row[3] === 'anc1')
                .map((row) => row[1])
        ).toEqual(['Highlands', 'Lakes'])
        const filled = rows.map((row, at) =>
            at === 0 ? row : [...row.slice(0, 4), 2022, 30 + at, 20, 99, 2, 150]
        )

        const result = importUnattended([{ name, rows: filled }], context)

        expect(result).toMatchObject({
            looseMatches: [],
            unmatched: [],
            notes: [],
        })
        expect(result.settings.surveys[0].values).toMatchObject(
            ['anc1', 'penta1', 'opv3'].flatMap((indicator, block) =>
                units.map(({ id, level }, at) => ({
                    indicator,
                    orgUnitIds: level === 1 ? [] : [id],
                    percent: 31 + block * units.length + at,
                    ciLow: 20,
                    ciHigh: 99,
                    se: 2,
                    sampleSize: 150,
                }))
            )
        )
    }
)

test('a name that looks like a formula stays text', async () => {
    const { data } = Papa.parse(csvTemplate(units, settings))
    expect(data.flat()).toContain("'=1+1")
    expect(data.flat()).not.toContain('=1+1')
    const [{ rows }] = await readTable(await bytesOf.Excel())
    expect(rows.flat()).toContain('=1+1')
})
