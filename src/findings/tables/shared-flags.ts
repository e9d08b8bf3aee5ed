// A flag on every row sets none apart, so it is said once.
import { flagName } from '../../language/flags'
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { FlagId } from '../../method/ids'
import { flagsColumn, type ValueColumn, type ValueRow } from './value-column'

// An impossible figure keeps its warning beside it.
const NEVER_SHARED: FlagId[] = ['over-100', 'over-100-certain']

/** The flags column without those that all values have, and a sentence that names them. It is empty if there are none. */
export const sharedFlags = (
    rows: ValueRow[]
): { column: ValueColumn<ValueRow>; sentence: string } => {
    const values = rows.filter(({ value }) => !value.reason)
    const shared = (values.length > 1 ? values[0].value.flags : []).filter(
        (flag) =>
            !NEVER_SHARED.includes(flag) &&
            values.every(({ value }) => value.flags.includes(flag))
    )
    const column = flagsColumn(shared)
    return {
        column: {
            ...column,
            isNeeded: (listed) => listed.some((row) => column.cell(row) !== ''),
        },
        sentence:
            shared.length > 0
                ? i18n.t('Every value here is flagged {{flags}}.', {
                      flags: formatList(
                          shared.map((flag) =>
                              i18n.t('“{{name}}”', { name: flagName(flag) })
                          )
                      ),
                  })
                : '',
    }
}
