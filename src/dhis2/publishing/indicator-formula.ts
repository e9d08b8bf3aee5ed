// The denominator and the description of a published indicator.
import { i18n } from '../../language/i18n'
import { STAGES, type Stage } from '../../method/ids'
import { CALENDAR_YEAR } from '../../periods/period-ids'
import { ELEMENTS } from './ids'

// DHIS2 annualises by 365 days. That would leave a leap year's coverage 0.27% too low,
// and that of an Ethiopian calendar year, to which it gives 360 days, 1.39% too high.
const YEAR_CORRECTION = 'if([days] >= 360 && [days] <= 366, 365 / [days], 1)'

/** As earlier releases published it. */
const LEAP_YEAR_CORRECTION = 'if([days] == 366, 365 / 366, 1)'

export const denominatorOf = (
    stage: Stage,
    correction = YEAR_CORRECTION
): string => `#{${ELEMENTS[stage].id}} * ${correction}`

/** False once an administrator has written a formula that the app would not. */
export const hasOwnFormula = ({
    numerator,
    denominator,
}: {
    numerator: string
    denominator: string
}): boolean =>
    numerator.split(' + ').every((item) => /^[#N]\{[\w.]+\}$/.test(item)) &&
    STAGES.some((stage) =>
        [
            denominatorOf(stage),
            denominatorOf(stage, LEAP_YEAR_CORRECTION),
        ].includes(denominator)
    )

export const newDescription = (): string =>
    i18n.t(
        'Reported counts over the denominator published by the Facility Denominators app. Where that denominator is derived from the same count, the result only repeats the survey value.'
    )

export const financialYearWarning = (): string =>
    i18n.t(
        'The denominators are for financial years. Do not use the figures that DHIS2 gives for calendar years, because they rest on the denominator of one financial year alone.'
    )

// The warning is a last paragraph that ends with the period type, by which it is known in any language.
const WARNING = /(?:^|\n\n).* \[(Financial[A-Z][a-z]+)\]$/

/** Adds, replaces or removes the warning, and keeps the rest. */
export const withYearWarning = (
    description: string,
    periodType: string
): string => {
    const [, warnedOf = CALENDAR_YEAR.periodType] =
        WARNING.exec(description) ?? []
    if (warnedOf === periodType) {
        return description
    }
    const warning =
        periodType !== CALENDAR_YEAR.periodType &&
        `${financialYearWarning()} [${periodType}]`
    return [description.replace(WARNING, ''), warning]
        .filter(Boolean)
        .join('\n\n')
}
