// Is the method fit to use here? It rests on nearly everyone using the anchor.
import type { Assumptions, Survey, SurveyValue } from '../assumptions'
import type { AnchorId } from '../ids'
import { valuesFor } from '../surveys/survey-values'
import { isWeakAnchor } from '../values/flags'

/** At this survey coverage or less, in percent, an anchor calls for great caution. */
export const POOR_ANCHOR = 85

export type AnchorGrade = 'good' | 'caution' | 'great-caution'

export type GradedValue = SurveyValue & { grade: AnchorGrade }

export interface AnchorFitness {
    anchor: AnchorId
    /** Each from the latest survey that has such values. */
    national: (GradedValue & { survey: Survey }) | null
    areaSurvey: Survey | null
    /** The lowest first. */
    areas: GradedValue[]
    /** 0 to 1. Null without areas. */
    shareAbovePoor: number | null
}

/**
 * An anchor is good above 90% survey coverage, calls for caution above 85%, and for great caution below.
 * Example: 87.8% calls for caution.
 */
export const gradeAnchor = (percent: number): AnchorGrade =>
    percent <= POOR_ANCHOR
        ? 'great-caution'
        : isWeakAnchor(percent)
          ? 'caution'
          : 'good'

export const anchorFitness = (
    { surveys }: Assumptions,
    anchor: AnchorId
): AnchorFitness => {
    const latest = (isNational: boolean) =>
        [...surveys]
            .sort((a, b) => b.referenceYear - a.referenceYear)
            .map((survey) => ({
                survey,
                values: valuesFor(survey, anchor)
                    .filter(({ orgUnitIds, pooled }) =>
                        orgUnitIds.length === 0
                            ? isNational
                            : !isNational && !pooled
                    )
                    .map((value) => ({
                        ...value,
                        grade: gradeAnchor(value.percent),
                    }))
                    .sort((a, b) => a.percent - b.percent),
            }))
            .find(({ values }) => values.length > 0)
    const [national, byArea] = [latest(true), latest(false)]
    return {
        anchor,
        national: national
            ? { ...national.values[0], survey: national.survey }
            : null,
        areaSurvey: byArea?.survey ?? null,
        areas: byArea?.values ?? [],
        shareAbovePoor: byArea
            ? byArea.values.filter(({ percent }) => percent > POOR_ANCHOR)
                  .length / byArea.values.length
            : null,
    }
}
