// A unit uses its own survey value or an ancestor's, never a descendant's. So when the analysis moves
// to a level above the survey's areas, their values are pooled for the units of that level.
import type { Analysis } from '../analysis'
import type { Survey, SurveyValue } from '../assumptions'
import { isAnchor, type SourceId } from '../ids'
import { startedYears, yearlyIndex } from '../indexing'
import { Z95 } from '../intervals/width'
import { sum } from '../numbers'
import { sizeInSum } from '../sums/lacking'
import { analysisUnits, nearest } from '../tree'
import { surveyEstimate } from './survey-limits'

/** A value that is only compared with stands for a unit if its areas hold this much of it. */
const SHARE_NEEDED = 0.8
const WEIGHED_BY: SourceId[] = ['anc1', 'penta1', 'bcg', 'projection']

export interface Weighed {
    percent: number
    se: number
    weight: number
}

/**
 * Pooled value = Σ weight × value / Σ weight, and its SE = √Σ (weight × SE)² / Σ weight.
 * @example 60% (SE 4) of 1,000 and 80% (SE 4) of 3,000 give 75%, with an SE of 3.16.
 */
export const pool = (areas: Weighed[]): { percent: number; se: number } => {
    const total = sum(areas.map(({ weight }) => weight))
    return {
        percent:
            sum(areas.map(({ percent, weight }) => percent * weight)) / total,
        se:
            Math.sqrt(sum(areas.map(({ se, weight }) => (se * weight) ** 2))) /
            total,
    }
}

/** Each unit's births in the survey's year. An anchor goes by its own source, so that the pooled value gives the same denominator. */
const weightsOf = (
    analysis: Analysis,
    units: number[],
    { indicator, referenceYear }: { indicator: string; referenceYear: number }
): number[] => {
    const years = startedYears(analysis).sort(
        (a, b) => Math.abs(a - referenceYear) - Math.abs(b - referenceYear)
    )
    const sources = isAnchor(indicator)
        ? [indicator, ...WEIGHED_BY]
        : WEIGHED_BY
    const candidates = years.flatMap((year) =>
        sources.map((source) =>
            units.map((unit) =>
                sizeInSum(
                    analysis.denominators[source],
                    yearlyIndex(analysis, { unit, year })
                )
            )
        )
    )
    const known = (weights: number[]) => weights.filter((one) => one > 0).length
    const most = Math.max(0, ...candidates.map(known))
    return (
        candidates.find((weights) => most > 0 && known(weights) === most) ??
        units.map(() => 1)
    )
}

const poolIndicator = (
    analysis: Analysis,
    { values, referenceYear }: Survey,
    { indicator, tops }: { indicator: string; tops: number[] }
): SurveyValue[] => {
    const { units, assumptions } = analysis
    const own = values.filter((value) => value.indicator === indicator)
    const national = own.find(({ orgUnitIds }) => orgUnitIds.length === 0)
    const byUnitId = new Map(
        own.flatMap((value) =>
            value.orgUnitIds.map((id) => [id, value] as const)
        )
    )
    const seOf = (value: SurveyValue): number => {
        const { low, high } = surveyEstimate(
            value,
            assumptions.uncertainty.designEffect
        )
        return (100 * (high - low)) / (2 * Z95)
    }
    return tops.flatMap((top) => {
        const { id, name, level } = units[top]
        if (byUnitId.has(id) || (level === 1 && national)) {
            return []
        }
        const above = nearest(units[top], byUnitId) ?? national
        const below = analysisUnits(analysis, top)
        const weights = weightsOf(analysis, below, { indicator, referenceYear })
        const byArea = new Map<SurveyValue, number>()
        below.forEach((unit, i) => {
            const value = nearest(units[unit], byUnitId)
            if (value && value !== above) {
                byArea.set(value, (byArea.get(value) ?? 0) + weights[i])
            }
        })
        const areas = [...byArea].map(([value, weight]) => ({
            percent: value.percent,
            se: seOf(value),
            weight,
        }))
        const surveyed = sum([...byArea.values()])
        if (isAnchor(indicator) && above) {
            // The units with no value of their own borrow, as they did at the finer level.
            areas.push({
                percent: above.percent,
                se: Math.hypot(
                    seOf(above),
                    analysis.anchors[indicator].spread.sd
                ),
                weight: Math.max(0, sum(weights) - surveyed),
            })
        } else if (surveyed < SHARE_NEEDED * sum(weights)) {
            return []
        }
        if (!(surveyed > 0)) {
            return []
        }
        const { percent, se } = pool(areas)
        return {
            indicator,
            areaName: name,
            orgUnitIds: level === 1 ? [] : [id],
            percent: Number(percent.toFixed(2)),
            se: Number(se.toFixed(2)),
            pooled: true,
        }
    })
}

export const withoutPooled = (surveys: Survey[]): Survey[] =>
    surveys.map((survey) => ({
        ...survey,
        values: survey.values.filter(({ pooled }) => !pooled),
    }))

/** The analysis's surveys, with a value for each unit at `level` that has none but has surveyed areas inside it. */
export const poolUpward = (analysis: Analysis, level: number): Survey[] => {
    const tops = [...analysis.units.keys()].filter(
        (unit) => analysis.units[unit].level === level
    )
    return withoutPooled(analysis.assumptions.surveys).map((survey) => ({
        ...survey,
        values: [
            ...survey.values,
            ...[
                ...new Set(survey.values.map(({ indicator }) => indicator)),
            ].flatMap((indicator) =>
                poolIndicator(analysis, survey, { indicator, tops })
            ),
        ],
    }))
}
