import { denominatorColumns } from '../../findings/tables/denominator-columns'
import type { ValueRow } from '../../findings/tables/value-column'
import { i18n } from '../../language/i18n'
import { stageName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import type { Stage } from '../../method/ids'
import { gridOf, type Grid } from '../report/grid'
import type { Report } from '../report/report'
import { finalName, finalValue, MAIN_STAGES } from '../report/value-text'

export const denominatorGrid = (report: Report): Grid => {
    const { denominator, interval } = denominatorColumns()
    return gridOf<ValueRow & { stage: Stage }>({
        label: finalName(report),
        rows: MAIN_STAGES.map((stage) => ({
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
