import { flagAdvice, flagName, reasonText } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { FLAGS, type FlagId } from '../../method/ids'
import type { DenominatorValue } from '../../method/values/value'
import type { Report } from './report'

/** Denominators are final only once someone has decided on them. */
export const finalName = ({ decision }: Report): string =>
    decision ? i18n.t('Final denominators') : i18n.t('Default denominators')

/** Why there is no value, or else its flags. */
export const flagsText = ({ flags, reason }: DenominatorValue): string =>
    reason ? reasonText(reason) : flags.map(flagName).join(', ')

export interface FlagMeaning {
    flag: FlagId
    name: string
    advice: string
}

/** Each flag that `flagsText` shows for these values, with its meaning. */
export const flagMeanings = (values: DenominatorValue[]): FlagMeaning[] => {
    const shown = new Set(
        values.flatMap(({ flags, reason }) => (reason ? [] : flags))
    )
    return FLAGS.filter((flag) => shown.has(flag)).map((flag) => ({
        flag,
        name: flagName(flag),
        advice: flagAdvice(flag),
    }))
}
