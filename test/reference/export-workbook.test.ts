// The workbook's live formulas against the engine, as exported and after an assumption is changed.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import readXlsxFile from 'read-excel-file/node'
import { workbookSheets } from '../../src/export/excel/workbook'
import { writeWorkbook } from '../../src/export/excel/write-workbook'
import { sourceName } from '../../src/language/names'
import { analyse } from '../../src/method/analyse'
import { SOURCES, STAGES } from '../../src/method/ids'
import { readDenominator } from '../../src/method/values/value'
import { randomCountry } from '../support/random-country'
import {
    evenly,
    smallDataset,
    smallSettings,
    survey,
    YEAR,
} from '../support/small-analysis'

const counts = (...totals) => totals.flatMap(evenly)
const place = (size, more = {}) => ({
    anc1: counts(size, 1.1 * size, 1.3 * size),
    penta1: counts(0.9 * size, 0.95 * size, size),
    bcg: counts(size, size, size),
    instlivebirths: counts(0.7 * size, 0.8 * size, 0.8 * size),
    births: [size, 1.02 * size, 1.07 * size],
    ...more,
})
const override = (orgUnitId, year, [rate, value]) => ({
    orgUnitId,
    orgUnitName: orgUnitId ?? '',
    year,
    rate,
    value,
})
const FIRST_STAGE = 8

// A region with a hospital of its own, a district with no projection, one with no data, one with a
// count of 0, areas that no survey covers for BCG, two surveys, and a part year.
const world = ({
    rule = 'simple',
    stillbirths = 0.02,
    northLoss = 0.06,
    aPenta1 = 80,
    bAnc1 = 2400,
    more = [],
} = {}) => ({
    dataset: smallDataset(
        {
            Land: {},
            'Land/North': place(600),
            'Land/South': {},
            'Land/North/A': place(1200),
            'Land/North/B': place(2400, { anc1: counts(bAnc1, bAnc1, bAnc1) }),
            'Land/South/C': place(3600),
            'Land/South/Hospital': place(360, { births: undefined }),
            'Land/South/Empty': {},
            'Land/South/Zero': place(120, { penta1: counts(0, 0, 0) }),
        },
        { years: 3, finishedMonths: [12, 12, 6] }
    ),
    settings: smallSettings(
        {},
        {
            surveys: [
                survey({
                    anc1: 95,
                    penta1: 92,
                    instlivebirths: 75,
                    'penta1@A': aPenta1,
                    'anc1@South': 88,
                    'bcg@North': 93,
                }),
                survey({ anc1: 98, 'penta1@A': 90 }, YEAR + 3),
            ],
            multipleBirthsRule: rule,
            rates: { ...smallSettings({}).rates, stillbirths },
            rateOverrides: [
                override('North', null, ['pregnancyLoss', northLoss]),
                override('A', YEAR + 1, ['pregnancyLoss', 0.1]),
                override('A', null, ['pregnancyLoss', 0.01]),
                override(null, YEAR + 2, ['multipleBirths', 0.04]),
                override('C', null, ['postNeonatalMortality', 0.05]),
                ...more,
            ],
            unEstimates: [0, 1, 2].map((y) => ({
                year: YEAR + y,
                liveBirths: 9000 + y,
            })),
        }
    ),
})

const CHOICES = {
    sources: {
        maternal: { national: 'un', subnational: 'anc1' },
        child: { national: 'penta1', subnational: 'penta1' },
    },
    exceptions: [
        { orgUnitId: 'B', group: 'child', source: 'projection' },
        { orgUnitId: 'C', group: 'maternal', source: 'anc1-growth' },
    ],
}

const reportOf = (
    { dataset, settings, choices = CHOICES },
    { top = 'Land', year = YEAR + 1 } = {}
) => {
    const analysis = analyse(dataset, settings, { choices })
    return {
        analysis,
        settings,
        periods: { yearLabel: String },
        decision: null,
        levels: [],
        provenance: 'Settings version 7.',
        place: { unit: analysis.indexById.get(top), year },
    }
}
const sheetsOf = (report) => workbookSheets(report, async () => {})
const rowsOf = (sheets, name) =>
    sheets.find((sheet) => sheet.name === name).rows
const bytesOf = async (sheets) =>
    new Uint8Array(await (await writeWorkbook(sheets)).arrayBuffer())
const readBack = async (bytes) =>
    Object.fromEntries(
        (await readXlsxFile(Buffer.from(bytes))).map(({ sheet, data }) => [
            sheet,
            data,
        ])
    )

/** The Cascade sheet from its formulas and inputs alone, for the few functions that it uses. */
const evaluated = (sheets) => {
    const known = new Map()
    const valueAt = (...where) => {
        known.set(where.join(), known.get(where.join()) ?? calculate(...where))
        return known.get(where.join())
    }
    const calculate = (name, row, column) => {
        const cell = rowsOf(sheets, name)[row]?.[column]
        if (!cell?.formula) {
            return typeof cell === 'string'
                ? cell
                : Number.isFinite(cell?.value)
                  ? cell.value
                  : ''
        }
        const at = (sheet, letter, number) =>
            valueAt(sheet || name, number - 1, letter.charCodeAt(0) - 65)
        const N = (value) => (typeof value === 'number' ? value : 0)
        const scope = {
            at,
            N,
            IF: (test, yes, no) => (test ? yes : no),
            CHOOSE: (index, ...options) => options[index - 1],
            SUM: (letter, from, to) =>
                Array.from({ length: to - from + 1 }, (_, i) =>
                    N(at('', letter, from + i))
                ).reduce((a, b) => a + b),
        }
        const code = cell.formula
            .replace(/([A-Z])(\d+):\1(\d+)/g, '"$1",$2,$3')
            .replace(/(?:'([^']+)'!)?\b([A-Z])(\d+)/g, 'at("$1","$2",$3)')
            .replace('=""', '===""')
        return new Function(...Object.keys(scope), `return ${code}`)(
            ...Object.values(scope)
        )
    }
    return rowsOf(sheets, 'Cascade').map((cells, row) =>
        cells.map((_, column) => valueAt('Cascade', row, column))
    )
}

const orEmpty = (value) => (value === '' ? null : (value ?? null))

const expectAppNumbers = (
    rows,
    { analysis, place: { year } },
    sources = SOURCES
) => {
    const totals = rows.slice(1).filter(([name, , , id]) => name === id)
    const labelled = (numbers) =>
        totals.map((row) => [
            row[0],
            row[4],
            ...STAGES.map((stage, index) => numbers(row, stage, index)),
        ])
    const expected = labelled(([name, , , , label], stage) => {
        const { denominator } = readDenominator(analysis, {
            unit: analysis.indexById.get(name),
            year,
            stage,
            source:
                SOURCES.find((source) => sourceName(source) === label) ??
                'decided',
        })
        return denominator && expect.closeTo(denominator, 6)
    })
    expect(new Set(totals.map((row) => row[4])).size).toBe(1 + sources.length)
    expect(
        labelled((row, _, index) => orEmpty(row[FIRST_STAGE + index]))
    ).toEqual(expected)
}

/** Types over the cells that a user would, and gives the same changes for the app. */
const changeAssumptions = (sheets) => {
    const type = (name, isRow, [column, value]) => {
        rowsOf(sheets, name).find(isRow)[column] = { value, format: 'General' }
    }
    type('Assumptions', ([name]) => /^Rule/.test(name), [1, 2])
    type('Assumptions', ([name]) => name === 'Stillbirths', [1, 0.045])
    type('Assumptions', (row) => row[2] === 'North', [1, 0.08])
    type('Survey values', ([area]) => area === 'A', [4, 70])
    type('Rates by org unit', ([name]) => name === 'South', [7, 0.07])
    type(
        'Cascade',
        (row) => row[0] === 'B' && row[4] === sourceName('anc1'),
        [5, 3000]
    )
    return {
        rule: 'countdown',
        stillbirths: 0.045,
        northLoss: 0.08,
        aPenta1: 70,
        bAnc1: 3000,
        more: [override('South', null, ['neonatalMortality', 0.07])],
    }
}

describe.each(['simple', 'countdown'])('under the %s rule', (rule) => {
    test.each([
        ['Land', YEAR + 1],
        ['Land', YEAR + 2],
        ['South', YEAR + 2],
        ['A', YEAR + 1],
    ])(
        "formulas and stored results give the app's numbers for %s in %i",
        async (top, year) => {
            const report = reportOf(world({ rule }), { top, year })
            const sheets = await sheetsOf(report)
            expectAppNumbers(evaluated(sheets), report)
            expectAppNumbers(
                (await readBack(await bytesOf(sheets))).Cascade,
                report
            )
        }
    )
})

test("formulas give the app's numbers in random countries, under any exceptions", async () => {
    for (let seed = 1; seed <= 25; seed++) {
        const report = reportOf(randomCountry(seed))
        expectAppNumbers(
            evaluated(await sheetsOf(report)),
            report,
            report.analysis.sources
        )
    }
})

test('changed assumptions give what the app gives for them', async () => {
    const sheets = await sheetsOf(reportOf(world(), { year: YEAR }))
    const changes = changeAssumptions(sheets)
    expectAppNumbers(
        evaluated(sheets),
        reportOf(world(changes), { year: YEAR })
    )
})

const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0

;(hasLibreOffice ? test : test.skip)(
    "recalculated in LibreOffice, the formulas give the app's numbers",
    async () => {
        const changed = await sheetsOf(reportOf(world(), { year: YEAR }))
        const reports = [
            reportOf(world()),
            reportOf(world({ rule: 'countdown' }), { year: YEAR + 2 }),
        ]
        const books = [...(await Promise.all(reports.map(sheetsOf))), changed]
        reports.push(
            reportOf(world(changeAssumptions(changed)), { year: YEAR })
        )
        const folder = mkdtempSync(path.join(tmpdir(), 'workbook-'))
        try {
            for (const [index, sheets] of books.entries()) {
                // Without stored results, every number that comes back was calculated.
                const parts = Object.entries(
                    unzipSync(await bytesOf(sheets))
                ).map(([name, bytes]) => [
                    name,
                    strToU8(
                        strFromU8(bytes)
                            .replace(/<\/f><v>[^<]*<\/v>/g, '</f>')
                            .replaceAll(' t="str"', '')
                    ),
                ])
                writeFileSync(
                    path.join(folder, `${index}.xlsx`),
                    zipSync(Object.fromEntries(parts))
                )
            }
            const files = books.map((_, index) => `${index}.xlsx`)
            const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`
            execFileSync(
                'soffice',
                [
                    profile,
                    '--headless',
                    '--convert-to',
                    'xlsx',
                    '--outdir',
                    'out',
                    ...files,
                ],
                { cwd: folder, stdio: 'ignore' }
            )
            for (const [index, file] of files.entries()) {
                expectAppNumbers(
                    (
                        await readBack(
                            readFileSync(path.join(folder, 'out', file))
                        )
                    ).Cascade,
                    reports[index]
                )
            }
        } finally {
            rmSync(folder, { recursive: true })
        }
    }
)

test('numbers are numbers, missing is empty, and a name stays text', async () => {
    const given = world()
    given.dataset.units[3].name = '=1+1 <b>x</b> &\u0007!'
    const book = await readBack(await bytesOf(await sheetsOf(reportOf(given))))
    const anc1 = (id) =>
        book.Counts.find((row) => row[3] === id && row[4] === 'ANC1')
    expect(anc1('A')[0]).toBe('=1+1 <b>x</b> & !')
    expect(anc1('A')[5]).toBeCloseTo(1320)
    expect(anc1('Empty').slice(5, 7)).toEqual([null, null])
    expect(book.About.flat()).toContain('Settings version 7.')
})

test('too many org units narrow the workbook, which says so and keeps the totals whole', async () => {
    const districts = Array.from({ length: 1001 }, (_, index) => [
        `Land/North/D${index}`,
        { anc1: 120 },
    ])
    const dataset = smallDataset({
        Land: {},
        'Land/North': {},
        ...Object.fromEntries(districts),
    })
    const sheets = await sheetsOf(
        reportOf(
            { dataset, settings: smallSettings({ anc1: 95 }) },
            { year: YEAR }
        )
    )
    expect(rowsOf(sheets, 'About').join()).toMatch(
        /1,001 org units .* too many to list/
    )
    expect(sheets.map(({ name }) => name)).not.toContain('Cascade')
    expect(
        rowsOf(sheets, 'Counts')
            .slice(1)
            .map((row) => [row[0], row[5].value])
    ).toEqual([
        ['Land', 120_120],
        ['North', 120_120],
    ])
})
