// Which indicators need action, and which are going well. None is both.
import { formatList, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { isFarFromSurvey } from '../../method/checks/survey-beside'
import { doubtsAbout } from '../../method/values/trust'
import type { IndicatorReview } from './indicator-review'
import type { Point } from './points'
import { DELIVERIES, type Review } from './review'
import { formatTarget } from './review-text'

export const gapWeight = (points: number): number => 40 + Math.min(30, points)

interface Shortfall {
    points: number
    text: string
}

const shortfalls = (review: Review, row: IndicatorReview): Shortfall[] => {
    const { judged, target, standing, lastYear, parent } = row
    return [
        standing === 'missed' && {
            points: (target ?? 0) - (judged.coverage ?? 0),
            text: i18n.t('That misses the target of {{target}}.', {
                target: formatTarget(target),
            }),
        },
        lastYear?.direction === -1 && {
            points: -(lastYear.difference?.points ?? 0),
            text: i18n.t('It is down from {{figure}} in {{year}}.', {
                figure: formatPercent(lastYear.coverage),
                year: review.lastYearName ?? '',
            }),
        },
        // Trailing the neighbours is no gap where the target is reached, or the survey says that it is.
        parent?.direction === -1 &&
            (target === null || (judged.coverage ?? 0) < target) &&
            standing !== 'disputed' && {
                points: -(parent.difference?.points ?? 0),
                text: i18n.t(
                    'It is lower than that of {{parent}} ({{figure}}).',
                    {
                        figure: formatPercent(parent.coverage),
                        parent: review.parent?.name ?? '',
                    }
                ),
            },
    ].flatMap((shortfall) => shortfall || [])
}

// In points. A stock-out can move a year by this much, but so can counts entered under the wrong unit.
const SUSPECT_CHANGE = 15

const hasSuspectChange = ({ lastYear }: IndicatorReview): boolean =>
    Boolean(lastYear?.direction) &&
    Math.abs(lastYear?.difference?.points ?? 0) >= SUSPECT_CHANGE

const context = (review: Review, row: IndicatorReview): string[] =>
    [
        row.lastYear?.direction === 1 &&
            i18n.t('It is up from {{figure}} in {{year}}.', {
                figure: formatPercent(row.lastYear.coverage),
                year: review.lastYearName ?? '',
            }),
        hasSuspectChange(row) &&
            i18n.t(
                'So large a change may be an error in the data, so check the counts first.'
            ),
        row.survey &&
            (row.judged.aligned || isFarFromSurvey(row.survey)) &&
            i18n.t(
                'For {{year}}, the survey found {{survey}} and facilities recorded {{facility}}.',
                {
                    year: review.yearLabel(row.survey.year),
                    survey: formatPercent(row.survey.percent),
                    facility: formatPercent(row.survey.facility),
                }
            ),
    ].flatMap((text) => text || [])

/** The verdict follows the figure that is judged, and the comparisons follow the facility figure. */
const openingAnd = (row: IndicatorReview, shortfalls: string[]): string[] => {
    const { name: indicator, value, judged, standing } = row
    const coverage = formatPercent(judged.coverage)
    if (!judged.aligned) {
        return [
            i18n.t('{{indicator}} coverage is {{coverage}}.', {
                indicator,
                coverage,
            }),
            ...shortfalls,
        ]
    }
    const verdicts = Number(standing === 'missed')
    return [
        i18n.t(
            '{{indicator}} coverage is {{coverage}} by the survey-aligned estimate.',
            { indicator, coverage }
        ),
        ...shortfalls.slice(0, verdicts),
        i18n.t('The facility figure is {{coverage}}.', {
            coverage: formatPercent(value.coverage),
        }),
        ...shortfalls.slice(verdicts),
    ]
}

const everyGap = (review: Review): Point[] =>
    review.indicators.flatMap((row) => {
        const found = shortfalls(review, row)
        if (found.length === 0) {
            return []
        }
        const size = Math.max(...found.map(({ points }) => points))
        return {
            kind: 'gap',
            // A slip that leaves the target met can wait.
            weight: row.standing === 'met' ? size : gapWeight(size),
            text: [
                ...openingAnd(
                    row,
                    found.map(({ text }) => text)
                ),
                ...context(review, row),
            ].join(' '),
            cell: row.cell,
        }
    })

/** The weightiest first. */
export const indicatorGaps = (review: Review): Point[] => {
    const gaps = everyGap(review).sort((a, b) => b.weight - a.weight)
    const repeats = gaps
        .filter(({ cell }) => DELIVERIES.includes(cell?.indicator ?? ''))
        .slice(1)
    return gaps.filter((gap) => !repeats.includes(gap))
}

export const goodNews = (review: Review): Point[] => {
    const { indicators, dropouts, lastYearName } = review
    // A first contact that is certainly over 100% shows a denominator that flatters all that rests on it.
    const flattering = indicators
        .filter(
            ({ cell, value }) =>
                ['anc1', 'penta1'].includes(cell.indicator) &&
                value.flags.includes('over-100-certain')
        )
        .map(({ value }) => value.source)
    // Another point asks for action on these, or for their counts to be checked.
    const troubled = dropouts
        .filter(({ percent, isHigh }) => percent < 0 || isHigh)
        .map(({ last }): string => last)
    const namesOf = (isGood: (row: IndicatorReview) => boolean) =>
        formatList(
            indicators
                .filter(
                    (row) =>
                        isGood(row) &&
                        row.standing !== 'disputed' &&
                        doubtsAbout(row.value).length === 0 &&
                        !hasSuspectChange(row) &&
                        shortfalls(review, row).length === 0 &&
                        !troubled.includes(row.cell.indicator) &&
                        !flattering.includes(row.value.source)
                )
                .map(({ name }) => name)
        )
    const met = namesOf(({ standing }) => standing === 'met')
    const risen = namesOf(({ lastYear }) => lastYear?.direction === 1)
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
