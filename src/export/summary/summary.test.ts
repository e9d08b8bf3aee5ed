import {
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { analyse } from '../../method/analyse'
import { readValue } from '../../method/values/value'
import { columnName } from '../excel/sheet'
import { verdictSheet } from '../excel/verdict-sheet'
import { byIndicatorSheet, byYearSheet } from '../excel/wide-sheets'
import { findingsPage } from '../word/findings-page'
import { cautionsOf } from './cautions'
import { keyGrid } from './key-table'
import { mainMessages } from './messages'
import { mainStandings } from './standings'

// Each has 120,000 pregnancies.
const place = (anc4) => ({ anc1: 114_000, anc4 })
const PLACES = {
    Land: {},
    'Land/Low': place(36_000),
    'Land/Middle': place(48_000),
    'Land/High': place(60_000),
}

const reportOn = (values = {}, places = PLACES) => {
    const settings = smallSettings(
        { anc1: 95, ...values },
        { targets: { anc4: 55 } }
    )
    const dataset = smallDataset(places)
    return {
        analysis: analyse(dataset, settings),
        dataset,
        settings,
        periods: { ...dataset, yearLabel: String },
        decision: null,
        levels: [{ level: 2, name: 'District' }],
        place: { unit: 0, year: YEAR },
        provenance: '',
    }
}
const messagesOf = (report) => mainMessages(report, mainStandings(report))
const cautions = (report) =>
    cautionsOf(report, mainStandings(report)).join('\n')
const plain = ({ rows }) =>
    rows.map((row) =>
        row.map((cell) => cell?.heading ?? (cell?.format ? cell.value : cell))
    )

test('without a survey value, the messages rest on the facility figure and say so', () => {
    const report = reportOn()
    const [targets, reach, change] = messagesOf(report)
    expect(targets).toEqual({
        headline: 'No main target is met.',
        detail: 'Missed – ANC4 (40.0%). Judged on the facility figure.',
    })
    expect(reach.headline).toContain('about 220,000 women were not reached')
    expect(reach.detail).toContain('Lowest – Low (30%). Highest – High (50%).')
    expect(change.headline).toBe('No change can be measured yet.')
    expect(cautions(report)).toMatch(
        /not decided yet[^]*No survey value checks the facility figure for ANC4/
    )
})

test('a survey far above the facilities turns the verdict, and is a caution', async () => {
    const report = reportOn({ anc4: 80 })
    const [targets, reach] = messagesOf(report)
    expect(targets.detail).toMatch(
        /^Met – ANC4 \((79|80)\.\d%\)\. Judged on the survey-aligned estimate\.$/
    )
    expect(reach.headline).toMatch(/about 7\d,000 women/)
    expect(cautions(report)).toContain(
        `far from the survey for ANC4 (40.0% against 80.0% in ${YEAR})`
    )
    expect(cautions(report)).toContain('takes the survey for the truth')
    const [row] = keyGrid(report, mainStandings(report)).rows
    expect([row[1].split('\n')[0], ...row.slice(3)]).toEqual([
        '40.0%',
        `80.0%\nfor ${YEAR}`,
        '55%',
        'Met',
    ])
    const [, cells] = plain(await verdictSheet(report, [0], async () => {}))
    expect(cells.slice(8, 10)).toEqual(['Met', 'Aligned with the survey'])
    expect(cells.at(-1)).toBeCloseTo(-40)
})

describe('a figure over 100%', () => {
    const report = reportOn({}, { ...PLACES, 'Land/Doubled': place(180_000) })

    test('is named, and never called the highest', () => {
        expect(messagesOf(report)[1].detail).toContain(
            'Highest – High (50%). The data is too uncertain to rank in 1 of 4 districts (Doubled).'
        )
        expect(cautions(report)).toContain(
            'pass 100% for ANC4 (1 of 4 districts)'
        )
    })

    test('gives no verdict and no number not reached', () => {
        const own = {
            ...report,
            place: {
                unit: report.analysis.indexById.get('Doubled'),
                year: YEAR,
            },
        }
        const messages = messagesOf(own)
        expect(messages[0].headline).toBe('No main indicator can be judged.')
        expect(JSON.stringify(messages)).not.toContain('not reached')
        expect(cautions(own)).toContain('Check the data before relying on ANC4')
    })

    test('is marked in the wide sheets, which hold the app’s numbers', async () => {
        const units = [...report.analysis.units.keys()]
        const expected = units.map(
            (unit) =>
                readValue(report.analysis, {
                    unit,
                    year: YEAR,
                    indicator: 'anc4',
                    source: 'decided',
                }).coverage
        )
        const sheet = byIndicatorSheet(report, units)
        const [titles, ...rows] = plain(sheet)
        const at = titles.indexOf('ANC4')
        expect(rows.map((row) => row[at])).toEqual(expected)
        expect(
            sheet.rows.filter((row) => row[at].isDoubtful).map(([name]) => name)
        ).toEqual(['Doubled'])
        const [years, ...byYear] = plain(
            await byYearSheet(report, units, async () => {})
        )
        expect(
            byYear
                .filter((row) => row[4] === 'ANC4')
                .map((row) => row[years.indexOf(String(YEAR))])
        ).toEqual(expected)
    })
})

test('cautions that the first page has no room for are kept for the chapter', () => {
    const report = reportOn()
    const all = Array.from({ length: 60 }, (_, index) => `Caution ${index}.`)
    const { blocks, left } = findingsPage(report, {
        name: '',
        standings: mainStandings(report),
        cautions: all,
    })
    const shown = blocks
        .filter(({ style }) => style === 'SummaryBullet')
        .map(({ text }) => text)
    expect(left.length).toBeGreaterThan(20)
    expect([...shown, ...left]).toEqual(all)
})

test('a sheet may have more than 26 columns', () => {
    expect([0, 25, 26, 52].map(columnName)).toEqual(['A', 'Z', 'AA', 'BA'])
})
