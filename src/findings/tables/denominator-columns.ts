// The columns of every denominator table. An entry here reaches Word and Excel; the screen and the poster pick theirs by name.
import { i18n } from '../../language/i18n'
import {
    countColumn,
    flagsColumn,
    intervalColumn,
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
    }) satisfies Record<string, ValueColumn<ValueRow>>
