// What a reader must know about the survey's part in the figures.
import { alignedStatus } from '../../findings/aligned/status'
import { alignedCautions } from '../../findings/figures/aligned-steps'
import { formatList, formatPercent, formatSigned } from '../../language/format'
import { i18n } from '../../language/i18n'
import { readAligned } from '../../method/aligned/aligned'
import { isFarFromSurvey } from '../../method/checks/survey-beside'
import { hasYear } from '../../method/indexing'
import { kindOf } from '../../method/values/trust'
import type { Report } from '../report/report'
import { estimateOf, type Standing } from './standings'

const namesOf = (standings: Standing[]) => ({
    indicators: formatList(standings.map(({ name }) => name)),
})

/** The main indicators whose facility figure is far from the survey, or that no survey can check. */
export const gapCaution = (
    { periods }: Report,
    standings: Standing[]
): string | false => {
    const measured = standings.filter(
        ({ value }) => !['assumed', 'missing'].includes(kindOf(value))
    )
    const far = measured.flatMap(({ name, point }) =>
        typeof point?.facility === 'number' &&
        isFarFromSurvey({ ...point, facility: point.facility })
            ? `${name} (${i18n.t(
                  '{{facility}} against {{survey}} in {{year}}',
                  {
                      facility: formatPercent(point.facility),
                      survey: formatPercent(point.percent),
                      year: periods.yearLabel(point.year),
                  }
              )})`
            : []
    )
    const unchecked = measured.filter((row) => !row.point && !estimateOf(row))
    return (
        [
            far.length > 0 &&
                i18n.t(
                    'Facility figures are far from the survey for {{indicators}}.',
                    { indicators: formatList(far) }
                ),
            unchecked.length > 0 &&
                i18n.t(
                    'No survey value checks the facility figure for {{indicators}}.',
                    namesOf(unchecked)
                ),
        ]
            .filter(Boolean)
            .join(' ') || false
    )
}

// In points.
const NOTICEABLE = 2

/** A reader expects the estimate of the survey's year to be the survey's figure, and must be told why it is not. */
export const weightingCaution = (
    { analysis }: Report,
    standings: Standing[]
): string | false => {
    const apart = standings.flatMap(({ cell, name, point }) => {
        const then =
            point &&
            hasYear(analysis, point.year) &&
            readAligned(analysis, { ...cell, year: point.year })
        return then &&
            then.levelFrom === 'areas' &&
            Math.abs(then.percent - point.percent) > NOTICEABLE
            ? `${name} (${formatSigned(then.percent - point.percent)})`
            : []
    })
    return (
        apart.length > 0 &&
        i18n.t(
            'The estimate adds up the areas by their denominators, not by the survey’s weights, so even in the survey’s year it differs from the survey. In points – {{indicators}}.',
            { indicators: formatList(apart) }
        )
    )
}

export const estimateCautions = (standings: Standing[]): string[] => {
    const byCaution = new Map<string, Standing[]>()
    for (const row of standings) {
        const estimate = estimateOf(row)
        const caution = estimate && alignedCautions(estimate)
        if (caution) {
            byCaution.set(caution, [...(byCaution.get(caution) ?? []), row])
        }
    }
    return [
        ...[...byCaution].map(
            ([caution, rows]) => `${namesOf(rows).indicators} – ${caution}`
        ),
        standings.some(estimateOf) &&
            i18n.t(
                'The aligned estimate takes the survey for the truth, though mothers’ recall has errors of its own.'
            ),
        ...new Set(
            standings.map(({ aligned }) =>
                typeof aligned !== 'string' || aligned === 'needs-decision'
                    ? alignedStatus(aligned)
                    : null
            )
        ),
    ].flatMap((sentence) => sentence || [])
}
