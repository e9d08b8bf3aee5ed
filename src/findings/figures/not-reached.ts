import { formatLimits, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { judgedFigure } from '../../method/aligned/judged'
import { indicatorOf, type Analysis, type Cell } from '../../method/analysis'
import { mayServeFor } from '../../method/values/trust'
import { notReachedFigure, type KeyFigure } from '../coverage'

/** On the figure that verdicts rest on, which it names where that is the aligned estimate. */
export const judgedNotReached = (
    analysis: Analysis,
    cell: Cell
): KeyFigure | null => {
    const judged = judgedFigure(analysis, cell)
    if (!judged.aligned || cell.indicator === 'csection') {
        return notReachedFigure(analysis, cell)
    }
    if (!judged.notReached || !mayServeFor('judging', judged)) {
        return null
    }
    const { stage } = indicatorOf(analysis, cell.indicator)
    const { people, interval } = judged.notReached
    return {
        label:
            stage === 'pregnancies' || stage === 'deliveries'
                ? i18n.t('Women not reached')
                : i18n.t('Children not reached'),
        figure: formatNumber(people),
        note: i18n.t('{{limits}}, on the aligned estimate', {
            limits: formatLimits(interval, 0),
        }),
    }
}
