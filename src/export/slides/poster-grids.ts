// The two tables of the poster.
import { partOf } from '../../findings/anchors'
import { denominatorColumns } from '../../findings/tables/denominator-columns'
import type { ValueRow } from '../../findings/tables/value-column'
import { i18n } from '../../language/i18n'
import { stageName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import { STAGES, type Stage } from '../../method/ids'
import { readValue } from '../../method/values/value'
import { figureColumn, gridOf, type Grid } from '../report/grid'
import { cellOf, documentUnits, mainIndicators } from '../report/main-results'
import type { Report } from '../report/report'
import {
    finalName,
    finalValue,
    flagMeanings,
    type FlagMeaning,
} from '../report/value-text'

export const denominatorGrid = (report: Report): Grid => {
    const { denominator, interval } = denominatorColumns()
    return gridOf<ValueRow & { stage: Stage }>({
        label: finalName(report),
        rows: STAGES.map((stage) => ({
            stage,
            value: finalValue(report, stage),
        })),
        columns: [
            wordColumn(i18n.t('Population'), ({ stage }) => stageName(stage)),
            denominator,
            interval,
        ],
    })
}

/** How many of the listed units have each flag on an indicator that the poster shows. */
export const flagGrid = (
    report: Report,
    { withAdvice }: { withAdvice: boolean }
): Grid => {
    const { analysis, place } = report
    const below = documentUnits(report)
    const indicators =
        below.length > 0
            ? mainIndicators(analysis)
            : [...analysis.indicators.keys()]
    const byUnit = (below.length > 0 ? below : [place.unit]).map((unit) =>
        indicators
            .map((indicator) =>
                readValue(analysis, { ...cellOf(report, indicator), unit })
            )
            .filter(({ reason }) => !reason)
    )
    return gridOf<FlagMeaning>({
        label: i18n.t('Flags on any of these indicators'),
        rows: flagMeanings(byUnit.flat()),
        columns: [
            wordColumn(i18n.t('Flag'), ({ name }) => name),
            figureColumn(i18n.t('Org units'), ({ flag }) =>
                i18n.t(
                    '{{number}} of {{total}}',
                    partOf(
                        byUnit.filter((values) =>
                            values.some(({ flags }) => flags.includes(flag))
                        ).length,
                        byUnit.length
                    )
                )
            ),
            ...(withAdvice
                ? [
                      wordColumn<FlagMeaning>(
                          i18n.t('Meaning'),
                          ({ advice }) => advice
                      ),
                  ]
                : []),
        ],
    })
}
