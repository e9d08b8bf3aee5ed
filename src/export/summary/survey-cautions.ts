// What a reader must know about the survey's part in the figures.
import { alignedStatus } from '../../findings/aligned/status'
import { formatList, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { OLD_SURVEY } from '../../method/aligned/aligned'
import { isFarFromSurvey } from '../../method/checks/survey-beside'
import { kindOf } from '../../method/values/trust'
import type { Report } from '../report/report'
import { estimateOf, type Standing } from './standings'

// Under this share, the estimate is in effect the survey's value.
const LITTLE_REAL = 0.1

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

export const alignedCautions = (
    { periods }: Report,
    standings: Standing[]
): string[] => {
    const estimates = standings.flatMap((row) => estimateOf(row) ?? [])
    const oldest = [...estimates]
        .sort((a, b) => b.surveyAge - a.surveyAge)
        .at(0)
    const uninformed = standings.filter(
        (row) => (estimateOf(row)?.realShare ?? 1) < LITTLE_REAL
    )
    return [
        oldest &&
            [
                i18n.t(
                    'The aligned estimate takes the survey for the truth, though mothers’ recall has errors of its own.'
                ),
                oldest.surveyAge >= OLD_SURVEY &&
                    i18n.t(
                        'That survey describes {{year}}, and is growing old.',
                        {
                            year: periods.yearLabel(
                                oldest.surveys[0].referenceYear
                            ),
                        }
                    ),
            ]
                .filter(Boolean)
                .join(' '),
        uninformed.length > 0 &&
            i18n.t(
                'For {{indicators}}, differences between facility figures say little, so the aligned estimate mostly repeats the survey.',
                namesOf(uninformed)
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
