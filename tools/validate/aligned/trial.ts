// Estimates beside survey values that their fit did not see.
import { UserError } from '../../../src/language/user-error'
import { readAligned, type Aligned } from '../../../src/method/aligned/aligned'
import { logit, surveyLogit } from '../../../src/method/aligned/formulas'
import { holdsSurvey } from '../../../src/method/aligned/left-out'
import type { Analysis, Cell } from '../../../src/method/analysis'
import type { SurveyValue } from '../../../src/method/assumptions'
import { median } from '../../../src/method/cleaning/median'
import { mean } from '../../../src/method/numbers'
import { sizeOrAssumed } from '../../../src/method/surveys/survey-limits'

export interface Unseen {
    cell: Cell
    value: SurveyValue
}

/** Gaps and widths are in points. */
export interface Trial {
    name: string
    areas: number
    /** Mean absolute gaps: the estimate's, and those of the baselines by name. */
    gap: number
    baselines: Record<string, number>
    /** Areas within the range, allowing for the survey's own error. */
    held: number
    medianWidth: number
}

const estimateOf = (analysis: Analysis, { cell, value }: Unseen): Aligned => {
    const aligned = readAligned(analysis, cell)
    if (!aligned) {
        throw new UserError(
            `${value.areaName} has no aligned estimate of ${cell.indicator}. Check the files.`
        )
    }
    return aligned
}

export const trial = (
    analysis: Analysis,
    unseen: Unseen[],
    {
        name,
        baselines,
    }: { name: string; baselines: Record<string, (cell: Cell) => number> }
): Trial => {
    const estimates = unseen.map((one) => estimateOf(analysis, one))
    const gapOf = (percentOf: (cell: Cell, i: number) => number): number =>
        mean(
            unseen.map(({ cell, value }, i) =>
                Math.abs(percentOf(cell, i) - value.percent)
            )
        )
    const { designEffect } = analysis.assumptions.uncertainty
    return {
        name,
        areas: unseen.length,
        gap: gapOf((_, i) => estimates[i].percent),
        baselines: Object.fromEntries(
            Object.entries(baselines).map(([title, percentOf]) => [
                title,
                gapOf(percentOf),
            ])
        ),
        held: unseen.filter(({ value }, i) =>
            holdsSurvey(
                {
                    mean: logit(estimates[i].percent / 100),
                    variance: estimates[i].error ** 2,
                },
                surveyLogit(
                    value.percent / 100,
                    sizeOrAssumed(value, designEffect)
                )
            )
        ).length,
        medianWidth: median(
            estimates.map(({ range }) => range.high - range.low)
        ),
    }
}
