// A flag on every row sets none apart, so it is said once.
import { flagName } from '../../language/flags'
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { FlagId } from '../../method/ids'
import { flagsColumn, type ValueColumn, type ValueRow } from './value-column'

// An impossible figure keeps its warning beside it.
const NEVER_SHARED: FlagId[] = ['over-100', 'over-100-certain']

export const flagsInCommon = (values: { flags: FlagId[] }[]): FlagId[] =>
    (values.length > 1 ? values[0].flags : []).filter(
        (flag) =>
            !NEVER_SHARED.includes(flag) &&
            values.every(({ flags }) => flags.includes(flag))
    )

/** Empty without flags. */
export const sharedFlagsSentence = (flags: FlagId[]): string =>
    flags.length > 0
        ? i18n.t('Every value here is flagged {{flags}}.', {
              flags: formatList(
                  flags.map((flag) =>
                      i18n.t('“{{name}}”', { name: flagName(flag) })
                  )
              ),
          })
        : ''

/** The flags column without those that all values have, and the sentence that names them. */
export const sharedFlags = (
    rows: ValueRow[]
): { column: ValueColumn<ValueRow>; sentence: string } => {
    const shared = flagsInCommon(
        rows.flatMap(({ value }) => (value.reason ? [] : value))
    )
    const column = flagsColumn(shared)
    return {
        column: {
            ...column,
            isNeeded: (listed) => listed.some((row) => column.cell(row) !== ''),
        },
        sentence: sharedFlagsSentence(shared),
    }
}
