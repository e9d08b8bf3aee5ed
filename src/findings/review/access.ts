// Reaching Every District sorts areas by access (Penta1 coverage) and utilisation (dropout after Penta1).
import { judgedFigure, type JudgedFigure } from '../../method/aligned/judged'
import type { Analysis, Cell } from '../../method/analysis'
import type { Limits } from '../../method/assumptions'
import { surveyBeside } from '../../method/checks/survey-beside'
import {
    DROPOUTS,
    dropoutPercent,
    type Dropout,
    type DropoutPair,
} from '../../method/values/dropout'
import { isSurveysOwn, mayServeFor } from '../../method/values/trust'
import { unitLabels } from '../unit-values'
import type { ReadDropout, Reading } from './reading'

export const GOOD_ACCESS = 90
export const HIGH_DROPOUT = 10

/** 1 has good access and utilisation, 2 poor utilisation, 3 poor access, 4 both poor. */
export type Category = 1 | 2 | 3 | 4

export interface Grade {
    isGood: boolean
    /** False when the interval reaches across the mark. */
    isClear: boolean
}

export interface UnitAccess {
    label: string
    cell: Cell
    /** On the decided denominator, like all else in a review. Where that comes from Penta1, this is the survey's. */
    penta1: JudgedFigure
    dropout: Dropout | null
    /** Null where Penta1 coverage is doubtful, or borrowed from a larger area's survey value. */
    access: Grade | null
    /** Null without a dropout, or where its counts are doubtful. */
    utilisation: Grade | null
    category: Category | null
    /** The survey's dropout, where it is over twice the mark although the counts look good. */
    surveyDropout: number | null
}

export interface Access {
    pair: DropoutPair
    own: UnitAccess
    /** The worst first. */
    below: UnitAccess[]
}

// A figure is graded as it is shown, so that "10.0%" is never called over 10%.
const gradeOf = (
    percent: number,
    { low, high }: Limits,
    isGood: (percent: number) => boolean
): Grade => {
    const [atEstimate, ...atLimits] = [percent, low, high].map((one) =>
        isGood(Math.round(10 * one) / 10)
    )
    return {
        isGood: atEstimate,
        isClear: atLimits.every((one) => one === atEstimate),
    }
}

const accessOf = (penta1: JudgedFigure): Grade | null =>
    penta1.coverage !== null &&
    penta1.interval &&
    (mayServeFor('judging', penta1) || isSurveysOwn(penta1))
        ? gradeOf(
              penta1.coverage,
              penta1.interval,
              (percent) => percent >= GOOD_ACCESS
          )
        : null

export const utilisationOf = (dropout: ReadDropout): Grade | null =>
    dropout.percent >= 0 && !dropout.isDoubtful
        ? gradeOf(
              dropout.percent,
              dropout.interval,
              (percent) => percent <= HIGH_DROPOUT
          )
        : null

export const isClearlyPoor = (grade: Grade | null): boolean =>
    grade !== null && grade.isClear && !grade.isGood

const highSurveyDropout = (
    analysis: Analysis,
    cell: Cell,
    { first, last }: DropoutPair
): number | null => {
    const [started, finished] = [first, last].map((indicator) =>
        surveyBeside(analysis, { ...cell, indicator })
    )
    const percent =
        started && started.year === finished?.year
            ? dropoutPercent(started.percent, finished.percent)
            : 0
    return percent > 2 * HIGH_DROPOUT ? percent : null
}

const categoryOf = (access: Grade, utilisation: Grade): Category => {
    if (access.isGood) {
        return utilisation.isGood ? 1 : 2
    }
    return utilisation.isGood ? 3 : 4
}

// A unit with no category comes before those that are known to be well.
const severity = ({ category, access, utilisation }: UnitAccess): number =>
    category ??
    (access?.isGood === false ? 2.5 : utilisation?.isGood === false ? 1.5 : 1.2)

/** Null without Penta1 and a later dose. */
export const reviewAccess = (
    reading: Reading,
    ownUnit: number,
    unitsBelow: number[]
): Access | null => {
    const { analysis, year } = reading
    const { indicators } = analysis
    const pair = DROPOUTS.find(
        ({ first, last }) =>
            first === 'penta1' && indicators.has(first) && indicators.has(last)
    )
    if (!pair) {
        return null
    }
    const assess = (unit: number, label: string): UnitAccess => {
        const cell: Cell = {
            unit,
            year,
            indicator: 'penta1',
            source: 'decided',
        }
        const penta1 = judgedFigure(analysis, cell, reading.value(cell))
        const dropout = reading.dropout(unit, pair)
        const access = accessOf(penta1)
        const counted = dropout && utilisationOf(dropout)
        const surveyDropout = counted?.isGood
            ? highSurveyDropout(analysis, cell, pair)
            : null
        const utilisation =
            surveyDropout === null ? counted : { isGood: true, isClear: false }
        const category =
            access && utilisation && categoryOf(access, utilisation)
        return {
            label,
            cell,
            penta1,
            dropout,
            access,
            utilisation,
            category,
            surveyDropout,
        }
    }
    return {
        pair,
        own: assess(ownUnit, analysis.units[ownUnit].name),
        below: unitLabels(analysis, unitsBelow)
            .map((label, index) => assess(unitsBelow[index], label))
            .sort(
                (a, b) =>
                    severity(b) - severity(a) ||
                    (b.dropout?.percent ?? 0) - (a.dropout?.percent ?? 0)
            ),
    }
}
