// What a meeting should talk about, the most pressing first.
import { i18n } from '../../language/i18n'
import type { Cell } from '../../method/analysis'
import { accessGaps, highDropout } from './access-points'
import { dataPoints } from './data-points'
import { goodNews, indicatorGaps } from './indicator-points'
import type { Review } from './review'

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
// So that doubts about the data never crowd out every gap.
const MOST_DATA_POINTS = 3

export const pointKindName = (kind: Point['kind']): string =>
    ({
        data: i18n.t('Check the data'),
        gap: i18n.t('Needs action'),
        good: i18n.t('Going well'),
    })[kind]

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
    const gaps = [
        ...indicatorGaps(review).slice(0, MOST_INDICATORS),
        ...highDropout(review),
        ...accessGaps(review),
    ]
    const room = MOST_POINTS - good.length
    const doubts = heaviest(
        dataPoints(review),
        Math.max(MOST_DATA_POINTS, room - gaps.length)
    )
    return [...heaviest([...doubts, ...gaps], room), ...good]
}
