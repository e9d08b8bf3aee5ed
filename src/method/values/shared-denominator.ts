// What all the indicators of one stage share. Tables and files read a place's figures together, so each source's last is kept.
import type { Analysis, StageCell } from '../analysis'
import {
    findDenominator,
    type ChosenDenominator,
} from '../denominators/find-denominator'
import type { Reason, SourceChoice } from '../ids'
import { denominatorFlagSet } from '../sums/figure-flags'
import { reportedDenominator } from './as-reported'
import type { FlagSet } from './flag-set'

export interface SharedDenominator {
    chosen: ChosenDenominator
    /** On the counts as reported. */
    reportedSize: number
    flags: FlagSet
}

const lastRead = new WeakMap<Analysis, Map<SourceChoice, SharedDenominator>>()

export const sharedDenominator = (
    analysis: Analysis,
    cell: StageCell
): SharedDenominator | Reason => {
    let bySource = lastRead.get(analysis)
    if (!bySource) {
        bySource = new Map()
        lastRead.set(analysis, bySource)
    }
    const last = bySource.get(cell.source)
    if (last) {
        const { unit, year, stage } = last.chosen.onSource
        if (unit === cell.unit && year === cell.year && stage === cell.stage) {
            return last
        }
    }
    const chosen = findDenominator(analysis, cell)
    if (typeof chosen === 'string') {
        return chosen
    }
    const shared = {
        chosen,
        reportedSize: reportedDenominator(analysis, chosen),
        flags: denominatorFlagSet(analysis, cell, chosen),
    }
    bySource.set(cell.source, shared)
    return shared
}
