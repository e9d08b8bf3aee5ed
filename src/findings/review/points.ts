// What a meeting should talk about, the most pressing first.
import { formatList, formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { Cell } from '../../method/analysis'
import {
    HIGH_DROPOUT,
    isBrokenPair,
    type Grade,
    type UnitAccess,
} from './access'
import { dataPoints } from './data-points'
import { direction, type IndicatorReview } from './indicator-review'
import type { Review } from './review'
import { formatTarget } from './review-text'

export interface Point {
    kind: 'data' | 'gap' | 'good'
    /** Data that undermines the figures weighs 70 or more. A gap weighs 40 to 70, by its size. */
    weight: number
    text: string
    /** The value that it is about. */
    cell?: Cell
}

const MOST_POINTS = 6
const MOST_INDICATORS = 3
const MOST_NAMES = 4

const gapWeight = (points: number): number => 40 + Math.min(30, points)

export const pointKindName = (kind: Point['kind']): string =>
    ({
        data: i18n.t('Check the data'),
        gap: i18n.t('Needs action'),
        good: i18n.t('Going well'),
    })[kind]

const indicatorGap = (review: Review, row: IndicatorReview): Point[] => {
    const { name, value, target, lastYear, parent, cell } = row
    const shortfalls = [
        row.standing === 'missed' && {
            points: (target ?? 0) - (value.coverage ?? 0),
            text: i18n.t('That misses the target of {{target}}.', {
                target: formatTarget(target),
            }),
        },
        direction(lastYear) < 0 && {
            points: -(lastYear?.difference?.points ?? 0),
            text: i18n.t('It is down from {{figure}} in {{year}}.', {
                figure: formatPercent(lastYear?.value.coverage),
                year: review.lastYearName ?? '',
            }),
        },
        direction(parent) < 0 && {
            points: -(parent?.difference?.points ?? 0),
            text: i18n.t('Coverage is below that of {{parent}} ({{figure}}).', {
                figure: formatPercent(parent?.value.coverage),
                parent: review.parentName ?? '',
            }),
        },
    ].flatMap((shortfall) => shortfall || [])
    if (shortfalls.length === 0) {
        return []
    }
    const opening = i18n.t('{{indicator}} coverage is {{coverage}}.', {
        indicator: name,
        coverage: formatPercent(value.coverage),
    })
    const size = Math.max(...shortfalls.map(({ points }) => points))
    return [
        {
            kind: 'gap',
            // A slip that leaves the target met can wait.
            weight: row.standing === 'met' ? size : gapWeight(size),
            text: [opening, ...shortfalls.map(({ text }) => text)].join(' '),
            cell,
        },
    ]
}

const highDropout = (review: Review): Point[] =>
    review.dropouts
        .filter(
            (dropout) =>
                dropout.first === 'penta1' &&
                dropout.interval.low > HIGH_DROPOUT &&
                !isBrokenPair(review.analysis, review, dropout)
        )
        .slice(0, 1)
        .map(({ percent, last, started, finished }) => ({
            kind: 'gap',
            weight: gapWeight(percent),
            text: i18n.t(
                'Dropout from Penta1 to {{last}} is {{percent}}, or {{number}} children. Trace those who miss a dose.',
                {
                    last: indicatorName(last),
                    percent: formatPercent(percent),
                    number: formatNumber(started - finished),
                }
            ),
        }))

const isClearlyPoor = (grade: Grade | null): boolean =>
    grade !== null && grade.isClear && !grade.isGood

const someNames = (units: UnitAccess[]): string =>
    formatList(
        units.length > MOST_NAMES
            ? [
                  ...units.slice(0, MOST_NAMES - 1).map(({ label }) => label),
                  i18n.t('{{number}} others', {
                      number: formatNumber(units.length - MOST_NAMES + 1),
                  }),
              ]
            : units.map(({ label }) => label)
    )

const accessGaps = ({ access }: Review): Point[] => {
    if (typeof access === 'string') {
        return []
    }
    const poorAccess = [access.own, ...access.below]
        .filter((unit) => isClearlyPoor(unit.access))
        .sort((a, b) => (a.penta1.coverage ?? 0) - (b.penta1.coverage ?? 0))
    const poorUse = access.below
        .filter((unit) => isClearlyPoor(unit.utilisation))
        .sort((a, b) => (b.dropout?.percent ?? 0) - (a.dropout?.percent ?? 0))
    return [
        poorAccess.length > 0 &&
            i18n.t(
                'Too few children get Penta1 in {{units}}. Find the communities that are missed.',
                { units: someNames(poorAccess) }
            ),
        poorUse.length > 0 &&
            i18n.t('Dropout after Penta1 is over {{limit}} in {{units}}.', {
                limit: formatPercent(HIGH_DROPOUT, 0),
                units: someNames(poorUse),
            }),
    ].flatMap((text) => (text ? { kind: 'gap', weight: 52, text } : []))
}

const goodNews = ({ indicators, lastYearName }: Review): Point[] => {
    // A first contact that is certainly over 100% shows a denominator that flatters all that rests on it.
    const flattering = indicators
        .filter(
            ({ cell, value }) =>
                ['anc1', 'penta1'].includes(cell.indicator) &&
                value.flags.includes('over-100-certain')
        )
        .map(({ value }) => value.source)
    const namesOf = (isGood: (row: IndicatorReview) => boolean) =>
        formatList(
            indicators
                .filter(
                    (row) =>
                        isGood(row) && !flattering.includes(row.value.source)
                )
                .map(({ name }) => name)
        )
    const met = namesOf(({ standing }) => standing === 'met')
    const risen = namesOf(({ lastYear }) => direction(lastYear) > 0)
    const text = [
        met &&
            i18n.t('The target is met for {{indicators}}.', {
                indicators: met,
            }),
        risen &&
            i18n.t('Coverage has risen since {{year}} for {{indicators}}.', {
                year: lastYearName ?? '',
                indicators: risen,
            }),
    ]
        .filter(Boolean)
        .join(' ')
    return text ? [{ kind: 'good', weight: 0, text }] : []
}

const heaviest = (points: Point[], most: number): Point[] =>
    points.sort((a, b) => b.weight - a.weight).slice(0, most)

/** At most six. Good news, if there is any, comes last. */
export const pointsToDiscuss = (review: Review): Point[] => {
    if (!review.hasData) {
        const text = i18n.t(
            'No counts were found. Check that the reports were entered, and that analytics has run since.'
        )
        return [{ kind: 'data', weight: 100, text }]
    }
    const good = goodNews(review)
    const gaps = review.indicators.flatMap((row) => indicatorGap(review, row))
    return [
        ...heaviest(
            [
                ...dataPoints(review),
                ...heaviest(gaps, MOST_INDICATORS),
                ...highDropout(review),
                ...accessGaps(review),
            ],
            MOST_POINTS - good.length
        ),
        ...good,
    ]
}
