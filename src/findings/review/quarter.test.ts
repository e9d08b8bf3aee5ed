import { reviewSubject } from '../../../test/support/review-subject'
import {
    smallDataset,
    smallSettings,
} from '../../../test/support/small-analysis'
import { periodById } from '../../periods/review-periods'
import { blankItem } from '../../settings/meeting-record'
import { accessFinding } from './access-text'
import { unsharedDifference } from './areas'
import { figuresToShare } from './figures-to-share'
import { indicatorTable } from './indicator-table'
import { reviewOutline } from './outline'
import { pointsToDiscuss } from './points'
import { buildReview } from './review'

const steady = (count) => Array(30).fill(count)
const district = (penta3) => ({
    anc1: steady(1000),
    instdeliveries: steady(700),
    instlivebirths: steady(690),
    sba: steady(680),
    penta1: steady(900),
    penta3,
})
// Two years and a half. In the last quarter, third doses in Low fall from 800 a month to 600.
const dataset = smallDataset(
    {
        Land: {},
        'Land/North': {},
        'Land/North/Low': district(steady(800).fill(600, 27)),
        'Land/North/High': district(steady(880)),
        'Land/South': district(steady(880)),
    },
    { years: 3, finishedMonths: [12, 12, 6] }
)
const surveyed = { percent: 90, se: 1 }
const subjectWith = (changes) =>
    reviewSubject(
        dataset,
        smallSettings(
            {
                anc1: 95,
                penta1: surveyed,
                'penta1@Low': surveyed,
                'penta1@High': surveyed,
            },
            changes
        )
    )
const reviewOf = (id, { changes = {}, ...request } = {}) => {
    const subject = subjectWith(changes)
    const period = periodById(subject.periods, id)
    const unit = subject.analysis.indexById.get('Low')
    return buildReview(subject, { unit, year: period.year, period, ...request })
}
const penta3Of = (review) => {
    const { rows, columns } = indicatorTable(review)
    const row = rows.find(({ cell }) => cell.indicator === 'penta3')
    return Object.fromEntries(columns.map(({ id, cell }) => [id, cell(row)]))
}

test('a quarter is set against its share of the year, the same quarter of last year, and the region', () => {
    const review = reviewOf('2022Q2', {
        levels: [{ level: 2, name: 'Région' }],
    })
    expect(penta3Of(review)).toMatchObject({
        count: '1,800',
        population: '3,000',
        coverage: '60.0%',
        standing: 'Missed',
        lastYear: 'Down from 80.0%',
        parent: 'Lower than the region (74.0%)',
    })
    expect(
        pointsToDiscuss(review)
            .map(({ text }) => text)
            .join()
    ).toContain('It is down from 80.0% in Q2 2021.')
    expect(penta3Of(reviewOf('2022Q2')).parent).toBe('Lower than North (74.0%)')
})

test('a region’s target for one year serves its districts in that year alone', () => {
    const targetOverrides = [
        { orgUnitId: 'North', year: 2022, indicator: 'penta3', value: 45 },
    ]
    const results = ['2022Q2', '2021'].map((id) => {
        const { target, standing } = penta3Of(
            reviewOf(id, { changes: { targetOverrides } })
        )
        return [target, standing]
    })
    expect(results).toEqual([
        ['45%', 'Met'],
        ['90%', 'Missed'],
    ])
})

test('a quarter takes its category from the year, and says so', () => {
    const quarter = reviewOf('2022Q2')
    expect(quarter.access).toEqual(reviewOf('2022').access)
    expect(accessFinding(quarter)).toMatch(
        /^Over the year \(2022 to date\) – Low is/
    )
})

test('one delivery indicator stands for the three, unless all are asked for', () => {
    const deliveries = (request) =>
        reviewOf('2021', request)
            .indicators.map(({ cell }) => cell.indicator)
            .filter((id) => /^inst|sba/.test(id))
    expect(deliveries({})).toEqual(['instdeliveries'])
    expect(deliveries({ withAllDeliveries: true })).toHaveLength(3)
})

test('open actions show in every review, and notes and finished actions with their meeting', () => {
    const item = (kind, period, more) => ({
        ...blankItem(kind, {
            year: Number(period.slice(0, 4)),
            period,
            date: null,
            author: null,
        }),
        ...more,
    })
    const items = [
        item('action', '2022Q2', { text: 'open', due: '2022-07-01' }),
        item('action', '2021Q4', {
            text: 'closed',
            done: true,
            doneIn: '2022Q1',
        }),
        item('note', '202205', { text: 'May' }),
        item('note', '2021', { text: 'old', period: null }),
    ]
    const outlineOf = (id) =>
        reviewOutline(reviewOf(id), { items, today: '2022-07-20' })
    const shownIn = (id) =>
        outlineOf(id)
            .sections.flatMap(({ blocks }) => blocks)
            .flatMap(({ kind, table, notes = [] }) =>
                kind === 'actions' ? table.rows : notes
            )
            .map(({ text }) => text)
    expect(
        ['2020', '2021', '2021Q4', '2022Q1', '2022Q2', '2022'].map(shownIn)
    ).toEqual([
        ['open'],
        ['open', 'closed', 'old'],
        ['open', 'closed'],
        ['open', 'closed'],
        ['open', 'May'],
        ['open', 'closed', 'May'],
    ])
    expect(outlineOf('2020').finding).toContain(
        '1 action is open. 1 is overdue.'
    )
})

test('figures that approval may have cut short are never shared', () => {
    const { settings } = subjectWith({})
    const shared = (changes) =>
        Object.keys(
            figuresToShare(
                reviewSubject({ ...dataset, ...changes }, settings),
                0
            )
        )
    expect(shared({})).toEqual(
        expect.arrayContaining(['2022Q2/3', '2022/6', '2020/12'])
    )
    expect(shared({ approvedOnly: true })).toEqual([])
})

test('a difference from a shared figure allows for both errors', () => {
    expect(
        unsharedDifference(
            { coverage: 70, low: 66, high: 74 },
            { coverage: 80, low: 77, high: 83 }
        )
    ).toEqual({ points: -10, limits: { low: -15, high: -5 }, real: true })
})
