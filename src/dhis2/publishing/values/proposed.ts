// The value and comment that publishing would write for one org unit, year and target population.
import type { Analysis } from '../../../method/analysis'
import type { FlagId, Reason, SourceId, Stage } from '../../../method/ids'
import { isWholeYear, yearlyIndex, type Place } from '../../../method/indexing'
import { targetPopulation } from '../../../method/targets/target-population'
import { isOver100 } from '../../../method/values/flags'
import { readDenominator } from '../../../method/values/value'
import type { Decision } from '../../../settings/decision'
import type { Revision } from '../../../settings/revision'
import type { Content } from '../changes'
import { FORECAST_MARK } from './forecasts'

const DIGITS = 7

/** Seven significant digits, so that coverage is right in the smallest unit too. DHIS2 takes no exponent. */
export const asDhis2Number = (size: number): string =>
    size
        .toFixed(Math.max(DIGITS - 1 - Math.floor(Math.log10(size)), 1))
        .replace(/\.?0+$/, '')

// Not translated: a colleague who works in another language must find nothing to change.
const commentOn = ({ number, savedAt }: Revision<Decision>, source: SourceId) =>
    `Facility Denominators, decision ${number} of ${savedAt.slice(0, 10)}, source ${source}`

export type ValueCell = Place & { stage: Stage }

interface Proposed {
    after: Content | null
    flags: FlagId[]
    reason: Reason | 'no-forecast' | null
}

interface Basis {
    analysis: Analysis
    decision: Revision<Decision>
}

const denominatorAt = (
    { analysis, decision }: Basis,
    cell: ValueCell
): Proposed => {
    const { denominator, source, flags, reason } = readDenominator(analysis, {
        ...cell,
        source: 'decided',
    })
    if (!denominator) {
        return { after: null, flags, reason }
    }
    const at = yearlyIndex(analysis, cell)
    const isExceeded = [...analysis.indicators.values()].some(
        ({ stage, used }) =>
            stage === cell.stage && isOver100((100 * used[at]) / denominator)
    )
    return {
        after: {
            value: asDhis2Number(denominator),
            comment: commentOn(decision, source),
        },
        flags: isExceeded ? ['over-100', ...flags] : flags,
        reason,
    }
}

const forecastAt = (
    { analysis, decision }: Basis,
    cell: ValueCell
): Proposed => {
    const target = targetPopulation(analysis, cell)
    if (!target) {
        return { after: null, flags: ['no-denominator'], reason: 'no-forecast' }
    }
    const { source } = target.restsOn.onSource
    return {
        after: {
            value: asDhis2Number(target.size),
            comment: FORECAST_MARK + commentOn(decision, source),
        },
        flags: target.flags,
        reason: null,
    }
}

export const proposedValue = (basis: Basis, cell: ValueCell): Proposed =>
    isWholeYear(basis.analysis, cell.year)
        ? denominatorAt(basis, cell)
        : forecastAt(basis, cell)
