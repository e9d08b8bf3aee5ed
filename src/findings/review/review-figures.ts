// The head counts and dropouts of a review, all on the decided denominator.
import { i18n } from '../../language/i18n'
import { judgedFigure } from '../../method/aligned/judged'
import type { Cell } from '../../method/analysis'
import { dropoutFigures, notReachedFigure, type KeyFigure } from '../coverage'
import type { Review } from './review'

const FOR_NOT_REACHED = [
    'anc4',
    'instdeliveries',
    'penta1',
    'penta3',
    'measles1',
]

export interface ReviewFigure extends KeyFigure {
    /** The value behind it. Dropout has none. */
    cell?: Cell
}

/** Women and children not reached, for the indicators where the figures can say. */
export const notReachedFigures = ({
    analysis,
    indicators,
    dropouts,
}: Review): ReviewFigure[] =>
    indicators.flatMap(({ cell, name }) => {
        const figure =
            FOR_NOT_REACHED.includes(cell.indicator) &&
            notReachedFigure(analysis, cell)
        // More last doses than first ones is a fault of the counts, and no measure of who was missed.
        // Each dose is aligned by itself, so the estimates can cross although the counts do not.
        const judged = (indicator: string): number =>
            judgedFigure(analysis, { ...cell, indicator }).coverage ?? NaN
        const exceedsFirst = dropouts.some(
            ({ first, last, percent }) =>
                last === cell.indicator &&
                (percent < 0 || judged(last) > judged(first))
        )
        if (!figure || exceedsFirst) {
            return []
        }
        const label =
            cell.indicator === 'penta1'
                ? i18n.t('Zero-dose children')
                : `${figure.label} (${name})`
        return { ...figure, label, cell }
    })

export const reviewDropoutFigures = ({
    analysis,
    dropouts,
    unit,
    year,
}: Review): ReviewFigure[] =>
    dropouts.flatMap(({ last }) =>
        dropoutFigures(analysis, {
            unit,
            year,
            indicator: last,
            source: 'decided',
        })
    )

export const reviewFigures = (review: Review): ReviewFigure[] => [
    ...notReachedFigures(review),
    ...reviewDropoutFigures(review),
]
