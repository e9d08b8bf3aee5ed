// The engine's cascade as spreadsheet formulas. A cell with no value gives "", never 0 or an error.
import {
    pathBetween,
    STAGE_INDEX,
    type Step,
} from '../../method/denominators/cascade'
import {
    anchorOf,
    entryStage,
    type RateId,
    type SourceId,
    type Stage,
} from '../../method/ids'
import { ruleAddress } from './assumption-sheets'
import { address } from './sheet'

export const COLUMNS = { count: 5, coverage: 6, factor: 7, firstStage: 8 }
/** The count, coverage and factor of a row that only adds up others. */
export const NO_INPUTS = [null, null, null]

export const stageAddress = (row: number, stage: Stage): string =>
    address(row, COLUMNS.firstStage + STAGE_INDEX[stage])

const stepFactor = (step: Step, rate: string, source: SourceId): string => {
    if (step.rate !== 'multipleBirths') {
        return step.to === 'childrenMeasles2' ? `(1-2*${rate})` : `(1-${rate})`
    }
    const simple = anchorOf(source) ? `1+${rate}` : `1/(1-${rate})`
    return `CHOOSE(${ruleAddress()},${simple},1/(1-${rate}/2))`
}

/** The entry stage comes from the row's count, and every other from its neighbour. */
export const stageFormula = (
    { row, source, stage }: { row: number; source: SourceId; stage: Stage },
    rateAddress: (rate: RateId) => string
): string => {
    const crossing = pathBetween(entryStage(source), stage).at(-1)
    if (!crossing) {
        const [count, coverage, factor] = [
            COLUMNS.count,
            COLUMNS.coverage,
            COLUMNS.factor,
        ].map((column) => address(row, column))
        return anchorOf(source)
            ? `IF(N(${count})*N(${coverage})*N(${factor})>0,${count}/(${coverage}/100)*${factor},"")`
            : `IF(N(${count})*N(${factor})>0,${count}*${factor},"")`
    }
    const { step, direction } = crossing
    const from = stageAddress(row, direction === 1 ? step.from : step.to)
    const factor = stepFactor(step, rateAddress(step.rate), source)
    return `IF(N(${from})>0,${from}${direction === 1 ? '*' : '/'}${factor},"")`
}

export const sumFormula = (rows: number[], stage: Stage): string => {
    const all = new Set(rows)
    const sorted = [...all].sort((a, b) => a - b)
    const ends = sorted.filter((row) => !all.has(row + 1))
    const total = sorted
        .filter((row) => !all.has(row - 1))
        .map(
            (row, run) =>
                `SUM(${stageAddress(row, stage)}:${stageAddress(ends[run], stage)})`
        )
        .join('+')
    return `IF(${total}>0,${total},"")`
}
