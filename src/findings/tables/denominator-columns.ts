// The columns of every denominator table. An entry here reaches Word and Excel; the screen and the poster pick theirs by name.
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import {
    countColumn,
    flagsColumn,
    intervalColumn,
    reportedColumn,
    sourceColumn,
    type ValueColumn,
    type ValueRow,
} from './value-column'

export const denominatorColumns = () =>
    ({
        denominator: countColumn(
            i18n.t('Denominator'),
            ({ value }: ValueRow) => value.denominator
        ),
        interval: intervalColumn(0),
        source: sourceColumn(),
        flags: flagsColumn(),
        reported: reportedColumn<ValueRow>(
            ({ value }) => formatNumber(value.reportedDenominator),
            [
                {
                    title: i18n.t('Denominator as reported'),
                    decimals: 0,
                    of: ({ value }) => value.reportedDenominator,
                },
            ]
        ),
    }) satisfies Record<string, ValueColumn<ValueRow>>
