// The final denominators as formulas. As in the engine, a total with exceptions below it is the sum of its parts.
import { sourceFor } from '../../method/denominators/find-denominator'
import {
    groupOfStage,
    STAGES,
    type SourceId,
    type Stage,
} from '../../method/ids'
import { yearlyIndex } from '../../method/indexing'
import { sum, TOLERANCE } from '../../method/numbers'
import { decidedParts } from '../../method/sums/decided-parts'
import { sizeInSum } from '../../method/sums/lacking'
import { readDenominator } from '../../method/values/value'
import type { Report } from '../report/report'
import { finalName } from '../report/value-text'
import { NO_INPUTS, stageAddress, sumFormula } from './cascade-formulas'
import { figure, unitCells, type SheetCell } from './sheet'

/** Where one source's figures lie in the sheet. */
export interface BlockRows {
    /** The row with a unit's total. */
    rowOf: (unit: number) => number
    /** The row with the count that a unit holds itself. */
    countRowOf: Map<number, number>
}

export const finalRows = (
    report: Report,
    units: number[],
    blocks: Map<SourceId, BlockRows>
): SheetCell[][] => {
    const { analysis } = report
    const { year } = report.place
    const finalRow = new Map(units.map((unit, index) => [unit, index + 1]))
    const sourceOf = (unit: number, stage: Stage) =>
        sourceFor(analysis, { unit, stage, source: 'decided' })
    const read = (unit: number, stage: Stage) =>
        readDenominator(analysis, { unit, year, stage, source: 'decided' })

    // A parent's own projection is left out where it stood for units that are now on another source.
    const keepsOwnPart = (unit: number, stage: Stage): boolean => {
        const sums = decidedParts(analysis, groupOfStage(stage)).find(
            ({ source }) => source === sourceOf(unit, stage)
        )?.sums
        const size = (of: number) =>
            sizeInSum(
                sums ?? undefined,
                yearlyIndex(analysis, { unit: of, year })
            )
        return (
            Boolean(sums?.anchor) ||
            size(unit) - sum(analysis.children[unit].map(size)) >
                size(unit) * TOLERANCE
        )
    }
    // A unit with no growth of its own shows no figure, and is in its parent's all the same.
    const parts = (unit: number, stage: Stage): number[] => {
        const own = blocks.get(sourceOf(unit, stage))?.countRowOf.get(unit)
        return [
            ...(own !== undefined && keepsOwnPart(unit, stage) ? [own] : []),
            ...analysis.children[unit].flatMap((child) => [
                finalRow.get(child) ?? -1,
                ...(read(child, stage).reason === 'no-projection'
                    ? parts(child, stage)
                    : []),
            ]),
        ]
    }
    const cell = (unit: number, stage: Stage): SheetCell => {
        const { denominator } = read(unit, stage)
        if (analysis.decided[groupOfStage(stage)].mixed[unit]) {
            return denominator === null
                ? null
                : {
                      ...figure(denominator),
                      formula: sumFormula(parts(unit, stage), stage),
                  }
        }
        const row = blocks.get(sourceOf(unit, stage))?.rowOf(unit) ?? -1
        const own = stageAddress(row, stage)
        return row < 0
            ? null
            : { ...figure(denominator), formula: `IF(N(${own})>0,${own},"")` }
    }
    return units.map((unit) => [
        ...unitCells(report, unit),
        finalName(report),
        ...NO_INPUTS,
        ...STAGES.map((stage) => cell(unit, stage)),
    ])
}
