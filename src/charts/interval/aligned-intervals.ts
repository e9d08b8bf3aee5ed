import { figureName } from '../../findings/figures/figure'
import type { UnitValue } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { readAligned } from '../../method/aligned/aligned'
import type { Analysis, Cell } from '../../method/analysis'
import { readValue } from '../../method/values/value'
import { FIGURE_STYLES } from '../parts/palette'
import type { IntervalChartData } from './interval-chart'
import { unitIntervals } from './interval-data'

/** `values` are those of `alignedValues`. Each row marks its facility figure too. */
export const alignedIntervals = (
    analysis: Analysis,
    cell: Cell,
    values: UnitValue[]
): IntervalChartData<number> => {
    const { rows, reference } = unitIntervals(analysis, cell, values)
    const own = reference && readAligned(analysis, cell)
    return {
        rows: rows.map((row) =>
            row.value === null
                ? row
                : {
                      ...row,
                      mark: FIGURE_STYLES.aligned,
                      comparisons: [
                          null,
                          readValue(analysis, { ...cell, unit: row.id })
                              .coverage,
                      ],
                  }
        ),
        reference: reference && own && { ...reference, value: own.percent },
        figure: {
            label: i18n.t('Aligned with the survey, with 95% range'),
            mark: FIGURE_STYLES.aligned,
        },
        comparisons: ['', figureName('facility')],
    }
}
