// The head counts and dropouts of a review, all on the decided denominator.
import { i18n } from '../../language/i18n'
import type { Analysis, Cell } from '../../method/analysis'
import { isSurveysOwn } from '../../method/values/trust'
import { readValue } from '../../method/values/value'
import { dropoutFigure, type KeyFigure } from '../coverage'
import { notReachedFigure } from '../figures/not-reached'
import { intervalText } from '../range'
import type { IndicatorReview } from './indicator-review'
import { DELIVERIES, type Review } from './review'

const FOR_NOT_REACHED = ['anc4', 'penta1', 'penta3', 'measles1']

export interface ReviewFigure extends KeyFigure {
    /** The value behind it. Dropout has none. */
    cell?: Cell
}

/** Whoever lacks the first dose lacks the third. Figures that say otherwise come from counts at fault, or from two kinds of estimate. */
const exceedsFirst = (
    { indicators, dropouts }: Review,
    { cell, judged }: IndicatorReview
): boolean => {
    const first = indicators.find((row) => row.cell.indicator === 'penta1')
    return (
        dropouts.some(
            ({ last, percent }) => last === cell.indicator && percent < 0
        ) ||
        (cell.indicator === 'penta3' &&
            (judged.notReached?.people ?? 0) <
                (first?.judged.notReached?.people ?? 0))
    )
}

/** An anchor's months move with its counts, but their level is the year's, which may be only a larger area's survey value. */
const hasBorrowedLevel = (analysis: Analysis, cell: Cell): boolean => {
    const value = readValue(analysis, cell)
    return value.flags.includes('circular') && !isSurveysOwn(value)
}

/** Women and children not reached, for the indicators where the figures can say. */
export const notReachedFigures = (review: Review): ReviewFigure[] => {
    const { analysis, indicators } = review
    const delivery = indicators.find(({ cell }) =>
        DELIVERIES.includes(cell.indicator)
    )
    return indicators.flatMap((row) => {
        const { cell, name, value } = row
        const figure =
            (FOR_NOT_REACHED.includes(cell.indicator) || row === delivery) &&
            !hasBorrowedLevel(analysis, cell) &&
            notReachedFigure(analysis, cell, value)
        if (!figure || exceedsFirst(review, row)) {
            return []
        }
        // Those who miss a few months' first doses may still come.
        const label =
            cell.indicator === 'penta1' && !review.months
                ? i18n.t('Zero-dose children')
                : `${figure.label} (${name})`
        return { ...figure, label, cell }
    })
}

export const reviewDropoutFigures = ({
    dropouts,
    months,
}: Review): ReviewFigure[] =>
    dropouts.map((dropout) => ({
        ...dropoutFigure(dropout),
        // In a few months, those who finish are not those who started, so a small excess is no fault.
        ...(months &&
            !dropout.isDoubtful &&
            dropout.interval.high >= 0 && {
                note: intervalText(dropout.interval),
            }),
    }))

export const reviewFigures = (review: Review): ReviewFigure[] => [
    ...notReachedFigures(review),
    ...reviewDropoutFigures(review),
]
