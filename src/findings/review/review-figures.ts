// The head counts and dropouts of a review.
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import type { Cell } from '../../method/analysis'
import { readValue } from '../../method/values/value'
import { dropoutFigures, notReachedFigure, type KeyFigure } from '../coverage'
import { sourceForPenta1 } from './access'
import { isSound } from './indicator-review'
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
export const notReachedFigures = (review: Review): ReviewFigure[] => {
    const { analysis, indicators } = review
    return indicators.flatMap(({ cell: own, name }) => {
        const source =
            own.indicator === 'penta1' && sourceForPenta1(analysis, own)
        const cell = source ? { ...own, source } : own
        const figure = notReachedFigure(analysis, cell)
        if (
            !figure ||
            !FOR_NOT_REACHED.includes(cell.indicator) ||
            !isSound(readValue(analysis, cell))
        ) {
            return []
        }
        const label = source
            ? i18n.t('Zero-dose children ({{source}})', {
                  source: sourceName(source),
              })
            : `${figure.label} (${name})`
        return { ...figure, label, cell }
    })
}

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
