// Coverage on the census projection, which people know, to set beside that on another source.
import { formatPercent, NO_VALUE } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Analysis, Cell } from '../../method/analysis'
import type { FlagId } from '../../method/ids'
import { readValue, type Value } from '../../method/values/value'
import type { ValueColumn } from '../tables/value-column'
import type { UnitValue } from '../unit-values'

export const projectionTitle = (): string => i18n.t('On the projection')

/** Null where there is none, or where the value in view rests on the projection itself. */
export const onProjection = (
    analysis: Analysis,
    cell: Cell,
    inView: Value
): Value | null => {
    if (
        !analysis.sources.includes('projection') ||
        (inView.source === 'projection' && !inView.mixed)
    ) {
        return null
    }
    const value = readValue(analysis, { ...cell, source: 'projection' })
    return value.reason ? null : value
}

// The flags of the count already stand beside the value in view.
const OF_THE_PROJECTION: FlagId[] = ['doubtful-projection', 'incomplete-sum']

export const projectionFlags = ({ flags }: Value): FlagId[] =>
    flags.filter((flag) => OF_THE_PROJECTION.includes(flag))

/** Each figure is read when it is asked for, so a paged table reads only its page. */
export const projectionColumn = (
    analysis: Analysis,
    cell: Cell
): ValueColumn<UnitValue> => {
    const read = ({ unit, value }: UnitValue) =>
        onProjection(analysis, { ...cell, unit }, value)
    const percent = (row: UnitValue) => read(row)?.coverage ?? null
    return {
        id: 'projection',
        title: projectionTitle(),
        numeric: true,
        cell: (row) => {
            const value = read(row)
            if (!value) {
                return NO_VALUE
            }
            const figure = formatPercent(value.coverage)
            return projectionFlags(value).length > 0
                ? i18n.t('{{figure}} (doubtful)', { figure })
                : figure
        },
        sortKey: percent,
        numbers: [
            { title: `${projectionTitle()} (%)`, decimals: 1, of: percent },
        ],
        isNeeded: (rows) => rows.some(read),
    }
}
