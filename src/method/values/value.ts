// One coverage figure or denominator, with its interval and flags.
import {
    indicatorOf,
    type AnalysedIndicator,
    type Analysis,
    type Cell,
    type StageCell,
} from '../analysis'
import type { Limits } from '../assumptions'
import { isExcluded } from '../cleaning/cleaning-settings'
import { sourceFor } from '../denominators/find-denominator'
import {
    anchorOf,
    entryStage,
    isGrowthSource,
    type FlagId,
    type Reason,
    type SourceId,
} from '../ids'
import { yearlyIndex } from '../indexing'
import { denominatorParts, totalWidth } from '../intervals/interval-parts'
import { limitsAround } from '../intervals/width'
import { orNull } from '../numbers'
import { countFlagSet, isAssumed } from '../sums/figure-flags'
import { unitsLacking, unitsLackingDenominator } from '../sums/incomplete-sum'
import { coveragePercent } from './coverage'
import { flagList } from './flag-set'
import { flagsOfCounts, flagsOfYear, isOver100 } from './flags'
import { centreOf, coverageWidth } from './measured'
import { isImplausiblyLow } from './plausible'
import { sharedDenominator, type SharedDenominator } from './shared-denominator'

interface Figure {
    /** For a sum over several sources, the one that gives most of it. */
    source: SourceId
    /** True when a decision's exceptions make this a sum over several sources. */
    mixed: boolean
    denominator: number | null
    /** On the counts as reported, as are the other two whose names start so. */
    reportedDenominator: number | null
    /** The 95% confidence interval. */
    interval: Limits | null
    flags: FlagId[]
    /** Set exactly when there is no value. */
    reason: Reason | null
}

export type DenominatorValue = Figure

export interface Value extends Figure {
    numerator: number | null
    /** In percent, never capped. */
    coverage: number | null
    reportedNumerator: number | null
    reportedCoverage: number | null
}

const leftOut = (
    { assumptions: { cleaning } }: Analysis,
    indicator: string | null,
    year: number
): boolean =>
    indicator !== null &&
    cleaning.enabled &&
    isExcluded(cleaning, indicator, year)

const whyNoDenominator = (
    analysis: Analysis,
    { year, source }: { year: number; source: SourceId },
    reason: Reason
): Reason =>
    reason === 'no-anchor-count' &&
    !isGrowthSource(source) &&
    leftOut(analysis, anchorOf(source), year)
        ? 'excluded-year'
        : reason

export const readDenominator = (
    analysis: Analysis,
    cell: StageCell
): DenominatorValue => {
    const at = yearlyIndex(analysis, cell)
    const shared = sharedDenominator(analysis, cell)
    if (typeof shared === 'string') {
        const source = sourceFor(analysis, cell)
        return {
            source,
            mixed: false,
            denominator: null,
            reportedDenominator: null,
            interval: null,
            flags: [...flagList(flagsOfYear(analysis, at)), 'no-denominator'],
            reason: whyNoDenominator(
                analysis,
                { year: cell.year, source },
                shared
            ),
        }
    }
    const { chosen } = shared
    const { onSource, size, mix } = chosen
    const flags = flagList(shared.flags)
    if (unitsLackingDenominator(analysis, cell, size).length > 0) {
        flags.push('incomplete-sum')
    }
    return {
        source: onSource.source,
        mixed: mix !== null,
        denominator: size,
        reportedDenominator: shared.reportedSize,
        interval: limitsAround(
            size,
            totalWidth(denominatorParts(analysis, chosen))
        ),
        flags,
        reason: null,
    }
}

const withoutCoverage = (
    analysis: Analysis,
    cell: StageCell,
    {
        shared,
        indicator,
    }: { shared: SharedDenominator | Reason; indicator: AnalysedIndicator }
): Value => {
    const at = yearlyIndex(analysis, cell)
    const found = typeof shared === 'string' ? null : shared
    const source = found?.chosen.onSource.source ?? sourceFor(analysis, cell)
    const flags = flagList(
        flagsOfYear(analysis, at) | flagsOfCounts(analysis, indicator)[at]
    )
    flags.push('no-denominator')
    const reason =
        typeof shared === 'string'
            ? whyNoDenominator(analysis, { year: cell.year, source }, shared)
            : 'no-count'
    return {
        source,
        mixed: Boolean(found?.chosen.mix),
        numerator: indicator.used[at] >= 0 ? indicator.used[at] : null,
        denominator: found?.chosen.size ?? null,
        coverage: null,
        reportedNumerator: orNull(indicator.reported[at]),
        reportedDenominator: found?.reportedSize ?? null,
        reportedCoverage: null,
        interval: null,
        flags,
        reason: leftOut(analysis, indicator.id, cell.year)
            ? 'excluded-year'
            : reason,
    }
}

export const readValue = (analysis: Analysis, cell: Cell): Value => {
    const { unit, year, source } = cell
    const indicator = indicatorOf(analysis, cell.indicator)
    const stageCell = { unit, year, source, stage: indicator.stage }
    const shared = sharedDenominator(analysis, stageCell)
    if (
        typeof shared === 'string' ||
        !(indicator.used[shared.chosen.onSource.at] >= 0)
    ) {
        return withoutCoverage(analysis, stageCell, { shared, indicator })
    }
    const { chosen, reportedSize } = shared
    const { onSource, size, mix } = chosen
    const count = indicator.used[onSource.at]
    const coverage = coveragePercent(count, size)
    const reportedCount = indicator.reported[onSource.at]
    const reportedCoverage = orNull(
        coveragePercent(reportedCount, reportedSize)
    )
    const circular = isAssumed(analysis, chosen, indicator)
    const centre = centreOf(chosen, count)
    const width = coverageWidth(analysis, chosen, indicator)
    const interval = limitsAround(centre, width)
    if (circular && !mix && indicator.stage === entryStage(onSource.source)) {
        // This is the survey's own figure, which cannot pass 100%.
        interval.high = Math.max(coverage, Math.min(interval.high, 100))
    }

    let flags = flagList(
        shared.flags | countFlagSet(analysis, indicator, onSource)
    )
    if (unitsLacking(analysis, cell).length > 0) {
        flags.push('incomplete-sum')
    }
    if (circular) {
        flags = ['circular', ...flags]
    }
    if (isOver100(interval.low)) {
        flags = ['over-100-certain', ...flags]
    }
    if (isOver100(coverage)) {
        flags = ['over-100', ...flags]
    } else if (isOver100(reportedCoverage)) {
        flags.push('over-100-reported')
    }
    if (isImplausiblyLow(indicator.id, coverage)) {
        flags.push('implausibly-low')
    }
    return {
        source: onSource.source,
        mixed: mix !== null,
        numerator: count,
        denominator: size,
        coverage,
        reportedNumerator: orNull(reportedCount),
        reportedDenominator: reportedSize,
        reportedCoverage,
        interval,
        flags,
        reason: null,
    }
}
