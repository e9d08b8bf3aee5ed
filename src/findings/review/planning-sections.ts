// The year so far against its target, and the target populations to plan for.
import { flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import type { IndicatorPair } from '../../method/months/period-dropout'
import type { MonthSpan } from '../../method/months/span'
import { basisNote } from '../periods/basis-note'
import {
    defaultPair,
    monitoringFinding,
    monitoringOf,
} from '../periods/monitoring'
import {
    targetNotes,
    targetPopulationsTable,
} from '../periods/target-populations'
import { markedTable, type OutlineSection } from './blocks'
import { obstacleTo } from './indicator-review'
import type { Review } from './review'

export const spanOf = ({ months, year }: Review): MonthSpan =>
    months ?? { year, first: 0, months: MONTHS_IN_YEAR }

export const monitoringSection = (
    review: Review,
    pair: IndicatorPair | null = defaultPair(review.analysis)
): OutlineSection | null => {
    if (!pair || !review.hasData) {
        return null
    }
    const monitoring = monitoringOf(
        review.subject,
        { unit: review.unit, period: spanOf(review) },
        pair
    )
    const measured = monitoring.lines.filter(
        ({ toDate }) => toDate.coverage !== null
    )
    const cautions = measured.flatMap(({ name, toDate }) => {
        const flag = obstacleTo(toDate)
        return flag ? `${flagName(flag)} – ${name}.` : []
    })
    const notes = new Set(
        measured.flatMap(({ toDate }) => basisNote(toDate.basis) ?? [])
    )
    return {
        id: 'monitoring',
        title: i18n.t('Monitoring chart'),
        isInPackOnly: true,
        blocks: [
            {
                kind: 'finding',
                text: [monitoringFinding(monitoring), ...cautions].join(' '),
            },
            {
                kind: 'chart',
                chart: { of: 'monitoring', monitoring },
                label: monitoring.title,
            },
            ...[...notes].map((text) => ({ kind: 'footnote', text }) as const),
        ],
    }
}

export const targetsSection = ({
    subject,
    unit,
}: Review): OutlineSection | null => {
    const table = markedTable(targetPopulationsTable(subject, unit), {})
    return table.rows.length > 0
        ? {
              id: 'targets',
              title: i18n.t('Target populations'),
              isInPackOnly: true,
              blocks: [
                  { kind: 'table', table },
                  {
                      kind: 'footnote',
                      text: targetNotes(subject, unit).join(' '),
                  },
              ],
          }
        : null
}
