// A flag on every row sets none apart, so it is said once.
import { flagName } from '../../language/flags'
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { FlagId } from '../../method/ids'
import { flagsColumn, type ValueColumn, type ValueRow } from './value-column'

// An impossible figure keeps its warning beside it.
const NEVER_SHARED: FlagId[] = ['over-100', 'over-100-certain']

// A few may lack the flag and be named, as a capital that is a survey region by itself.
const MOST_EXCEPTIONS = 3
const UNITS_PER_EXCEPTION = 10

export interface SharedFlag {
    flag: FlagId
    /** The org units with a value that lacks it. */
    except: string[]
}

/** An org unit may have several values, all under its label. */
export const flagsInCommon = (
    values: { label: string; flags: FlagId[] }[]
): SharedFlag[] => {
    const units = new Set(values.map(({ label }) => label)).size
    const allowed = Math.min(MOST_EXCEPTIONS, units / UNITS_PER_EXCEPTION)
    const present = new Set(values.flatMap(({ flags }) => flags))
    return [...present]
        .filter((flag) => values.length > 1 && !NEVER_SHARED.includes(flag))
        .map((flag) => ({
            flag,
            except: [
                ...new Set(
                    values
                        .filter(({ flags }) => !flags.includes(flag))
                        .map(({ label }) => label)
                ),
            ],
        }))
        .filter(({ except }) => except.length <= allowed)
}

const quoted = (flags: SharedFlag[]): string =>
    formatList(
        flags.map(({ flag }) => i18n.t('“{{name}}”', { name: flagName(flag) }))
    )

/** Empty without flags. */
export const sharedFlagsSentence = (shared: SharedFlag[]): string => {
    const onAll = shared.filter(({ except }) => except.length === 0)
    return [
        ...(onAll.length > 0
            ? [
                  i18n.t('Every value here is flagged {{flags}}.', {
                      flags: quoted(onAll),
                  }),
              ]
            : []),
        ...shared
            .filter(({ except }) => except.length > 0)
            .map((one) =>
                i18n.t('All but {{names}} are flagged {{flags}}.', {
                    flags: quoted([one]),
                    names: formatList(one.except),
                })
            ),
    ].join(' ')
}

/** The flags column without the shared ones, and the sentence that names them. */
export const sharedFlags = (
    rows: (ValueRow & { label: string })[]
): { column: ValueColumn<ValueRow>; sentence: string } => {
    const shared = flagsInCommon(
        rows.flatMap(({ label, value: { reason, flags } }) =>
            reason ? [] : { label, flags }
        )
    )
    const column = flagsColumn(shared.map(({ flag }) => flag))
    return {
        column: {
            ...column,
            isNeeded: (listed) => listed.some((row) => column.cell(row) !== ''),
        },
        sentence: sharedFlagsSentence(shared),
    }
}
