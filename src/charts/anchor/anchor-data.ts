import { labelledAnchorAreas } from '../../findings/anchors'
import { MOST_ROWS } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import type { Analysis } from '../../method/analysis'
import { allAnchorFitness } from '../../method/checks/anchor-areas'
import { ANCHORS, type AnchorId } from '../../method/ids'
import type { AnchorChartData } from './anchor-chart'

const percentsOf = (
    valueOf: (anchor: AnchorId) => { percent: number } | null | undefined
) =>
    Object.fromEntries(
        ANCHORS.flatMap((anchor) => {
            const value = valueOf(anchor)
            return value ? [[anchor, value.percent]] : []
        })
    )

/** The country, then the areas from the lowest up. Of too many, the lowest are kept. No rows without survey values. */
export const anchorRows = (analysis: Analysis): AnchorChartData => ({
    rows: [
        {
            label: i18n.t('National'),
            isCountry: true,
            percents: percentsOf(
                (anchor) =>
                    allAnchorFitness(analysis.assumptions).find(
                        (one) => one.anchor === anchor
                    )?.national
            ),
        },
        ...labelledAnchorAreas(analysis)
            .slice(0, MOST_ROWS)
            .map(({ name, values }) => ({
                label: name,
                percents: percentsOf((anchor) => values[anchor]),
            })),
    ].filter(({ percents }) => Object.keys(percents).length > 0),
})
