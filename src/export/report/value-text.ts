import { flagAdvice, flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { FLAGS, type FlagId, type Stage } from '../../method/ids'
import {
    readDenominator,
    type DenominatorValue,
} from '../../method/values/value'
import type { Report } from './report'

/** Denominators are final only once someone has decided on them. */
export const finalName = ({ decision }: Report): string =>
    decision ? i18n.t('Final denominators') : i18n.t('Default denominators')

/** Those that a page lists where it has no room for all. */
export const MAIN_STAGES: Stage[] = ['pregnancies', 'liveBirths', 'infantsDpt1']

export const finalValue = (
    { analysis, place }: Report,
    stage: Stage,
    unit = place.unit
): DenominatorValue =>
    readDenominator(analysis, {
        unit,
        year: place.year,
        stage,
        source: 'decided',
    })

export interface FlagMeaning {
    flag: FlagId
    name: string
    advice: string
}

/** Each flag of these values, with its meaning. A missing value gives its reason instead. */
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
