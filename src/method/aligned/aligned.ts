// The survey-aligned estimate of any unit and year. Nothing is worked out until one is read.
import { indicatorOf, type Analysis, type Cell } from '../analysis'
import type { Limits, Survey } from '../assumptions'
import { findDenominator } from '../denominators/find-denominator'
import type { SourceId } from '../ids'
import { yearlyIndex } from '../indexing'
import { partSources } from '../sums/part-sources'
import { remembered } from '../sums/remembered'
import { isSurveyed } from '../surveys/survey-values'
import { countryOf } from '../tree'
import { isOwnDenominator, modelUnits, type Subject } from './facility'
import { modelsOf, type Model } from './models'
import { logitError, rangeAround } from './range'
import { AREAS_TO_FIT } from './regression'
import { unitParts, type Part } from './unit-estimate'

/** From this many years after its reference year, a survey is called old. The drift alone is then as wide as the usual scatter between areas. */
export const OLD_SURVEY = 5
/** A parent has an estimate if units with this share of its denominator have one. */
const SHARE_NEEDED = 0.8

export interface Aligned {
    /** Within 0 to 100. */
    percent: number
    range: Limits
    /** The SD of its logit. */
    error: number
    /** b: how far its logit moves with ln(facility coverage). */
    slope: number
    /** In percent and points, adding up to `percent`: the survey area's level, this unit's difference from it, and the change since. */
    steps: { level: number; difference: number; change: number }
    /** Where the level comes from: the unit's own survey value, an area that holds it, several areas, or the other areas' line. */
    levelFrom: 'own' | 'wider-area' | 'areas' | 'no-area'
    /** For `own` and `wider-area`, as the survey names it. */
    areaName: string | null
    /** The weightiest first: two between surveys. The fields below are the first one's. */
    surveys: Survey[]
    /** Years since the survey's reference year. Negative before it. */
    surveyAge: number
    /** The year of the facility figure that is set beside the survey: its reference year, unless that has no sound one. */
    baselineYear: number
    /** 0 to 1: the share of a facility difference that is taken as real. */
    realShare: number
    /** The areas on which that was measured, or null where it is assumed. */
    measuredOn: number | null
    /** True when the fit is the decision's. Otherwise only those who load the whole country have this estimate. */
    isStored: boolean
}

export type NoAligned =
    | 'no-survey-value'
    | 'own-denominator'
    | 'no-facility-figure'
    | 'needs-decision'

const weightedMean = (parts: Part[], of: (part: Part) => number): number => {
    let [total, weights] = [0, 0]
    for (const part of parts) {
        total += part.weight * of(part)
        weights += part.weight
    }
    return total / weights
}

const heaviestFirst = <T>(parts: Part[], keyOf: (part: Part) => T): T[] => {
    const weights = new Map<T, number>()
    for (const part of parts) {
        const key = keyOf(part)
        weights.set(key, (weights.get(key) ?? 0) + part.weight)
    }
    return [...weights].sort((a, b) => b[1] - a[1]).map(([key]) => key)
}

const levelFrom = (parts: Part[]): Pick<Aligned, 'levelFrom' | 'areaName'> => {
    const { within } = parts[0]
    if (parts.some((part) => part.within?.area !== within?.area)) {
        return { levelFrom: 'areas', areaName: null }
    }
    if (!within) {
        return { levelFrom: 'no-area', areaName: null }
    }
    return {
        levelFrom:
            parts.length < (within.fit?.units ?? 1) ? 'wider-area' : 'own',
        areaName: within.area.value.areaName,
    }
}

const summarise = (parts: Part[], year: number): Aligned => {
    const percent = 100 * weightedMean(parts, ({ estimate }) => estimate)
    const level = 100 * weightedMean(parts, ({ ofArea }) => ofArea)
    const atSurvey = 100 * weightedMean(parts, (part) => part.atSurvey)
    const error = logitError(parts, year)
    const models = heaviestFirst(parts, ({ model }) => model)
    const { survey, line } = models[0]
    const onSurvey = parts.filter(({ model }) => model.survey === survey)
    return {
        percent,
        range: rangeAround(percent, error),
        error,
        slope: weightedMean(parts, ({ model }) => model.line.slope),
        steps: {
            level,
            difference: atSurvey - level,
            change: percent - atSurvey,
        },
        ...levelFrom(onSurvey),
        surveys: [...new Set(models.map((model) => model.survey))],
        surveyAge: year - survey.referenceYear,
        baselineYear: heaviestFirst(
            onSurvey,
            ({ baseline }) => baseline.year
        )[0],
        realShare: Math.min(1, line.realShare),
        measuredOn: line.areas >= AREAS_TO_FIT ? line.areas : null,
        isStored: models.every(({ isStored }) => isStored),
    }
}

const workOut = (analysis: Analysis, cell: Cell): Aligned | NoAligned => {
    const { year } = cell
    const indicator = indicatorOf(analysis, cell.indicator)
    const { stage } = indicator
    const sources = partSources(analysis, { ...cell, stage })
    const bySource = new Map<SourceId, { subject: Subject; models: Model[] }>()
    const onSource = (source: SourceId) => {
        let found = bySource.get(source)
        if (!found) {
            const subject = { analysis, indicator, source }
            found = { subject, models: modelsOf(subject) }
            bySource.set(source, found)
        }
        return found
    }
    const parts: Part[] = []
    let [held, lost] = [0, 0]
    let reason: NoAligned = 'no-facility-figure'
    for (const unit of modelUnits(analysis, cell.unit, sources.of(cell.unit))) {
        const source = sources.of(unit)
        const { subject, models } = onSource(source)
        const own = unitParts(subject, models, { unit, year })
        for (const part of own) {
            parts.push(part)
            held += part.weight
        }
        const chosen =
            own.length === 0 &&
            findDenominator(analysis, { unit, year, stage, source })
        if (chosen && typeof chosen !== 'string') {
            lost += chosen.size
            if (isOwnDenominator(subject)) {
                reason = 'own-denominator'
            } else if (indicator.used[chosen.onSource.at] >= 0) {
                reason = whyNoModel(analysis, models)
            }
        }
    }
    return held > 0 && held >= SHARE_NEEDED * (held + lost)
        ? summarise(parts, year)
        : reason
}

const whyNoModel = (analysis: Analysis, models: Model[]): NoAligned =>
    models.length === 0 &&
    countryOf(analysis) < 0 &&
    !analysis.alignment?.fits.length
        ? 'needs-decision'
        : 'no-survey-value'

const surveyed = remembered<boolean>()
const ofParents = remembered<Aligned | NoAligned>()

/** The estimate, or why there is none. A parent's is the mean of its units', each on its own source, weighted by denominator. */
export const findAligned = (
    analysis: Analysis,
    cell: Cell
): Aligned | NoAligned => {
    const { unit, year, source } = cell
    const { id, stage, used } = indicatorOf(analysis, cell.indicator)
    if (
        !surveyed(analysis, [id], () =>
            isSurveyed(analysis.assumptions.surveys, id)
        )
    ) {
        return 'no-survey-value'
    }
    const at = yearlyIndex(analysis, cell)
    if (
        !(used[at] >= 0) ||
        typeof findDenominator(analysis, { unit, year, source, stage }) ===
            'string'
    ) {
        return 'no-facility-figure'
    }
    // An analysis unit's is quick to work out again, and a CSV file reads millions.
    return analysis.children[unit].length === 0
        ? workOut(analysis, cell)
        : ofParents(analysis, [id, source, at], () => workOut(analysis, cell))
}

export const readAligned = (analysis: Analysis, cell: Cell): Aligned | null => {
    const found = findAligned(analysis, cell)
    return typeof found === 'string' ? null : found
}
