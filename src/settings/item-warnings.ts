// What may be wrong with a data item that was chosen, in words.
import { i18n } from '../language/i18n'
import type { Described } from './data-item'
import { partsOf } from './item-formula'
import type { Cause, Problem } from './item-reading'

const SENTENCES: Record<Cause, (detail: string) => string> = {
    missing: () =>
        i18n.t(
            'This item was deleted, or is not shared with you. Choose another.'
        ),
    'not-a-count': () =>
        i18n.t(
            'This is a percentage, a ratio or text. Choose an item that counts people.'
        ),
    'skip-total': () =>
        i18n.t(
            'DHIS2 gives no total for this item, because its category combination is set to “Skip category total in reports”. Choose its details (category option combinations) instead.'
        ),
    annualised: () =>
        i18n.t(
            'This indicator is annualised, so a month shows about 12 times its count. Choose its data elements instead.'
        ),
    scaled: (factor) =>
        i18n.t(
            'The type of this indicator multiplies it by a factor of {{factor}}. Choose its data elements instead.',
            { factor }
        ),
    formula: () =>
        i18n.t(
            'The formula of this indicator does not add up from one period to the next. Choose its data elements instead.'
        ),
    'count-aggregation': (type) =>
        i18n.t(
            'Its aggregation type is {{type}}, so DHIS2 does not add it up. Choose another item, or have the type changed to “Sum” and analytics run.',
            { type }
        ),
    'population-aggregation': (type) =>
        i18n.t(
            'Its aggregation type is {{type}}, so DHIS2 does not give the population of an area. Choose another item, or have the type changed to “Average (sum in org unit hierarchy)” and analytics run.',
            { type }
        ),
    'adds-up': () =>
        i18n.t(
            'This item adds up over time, so a year may show many times the population. Choose a yearly item, or have its aggregation type changed to “Average (sum in org unit hierarchy)”.'
        ),
    'period-type': (type) =>
        i18n.t(
            'It is entered by a period type that the app cannot use here ({{type}}). Choose one that is entered by month or quarter.',
            { type }
        ),
    'split-quarters': () =>
        i18n.t(
            'It is entered by quarter, and one of its quarters lies across the start of your year. Choose a monthly one, or another first month of the year.'
        ),
    'mixed-periods': () =>
        i18n.t(
            'The data elements of this indicator are entered by different period types. Choose the elements themselves instead.'
        ),
    'period-type-off': (type) =>
        i18n.t(
            'The period type {{type}} is switched off in DHIS2, so analytics gives nothing for it. Ask an administrator to switch it on and run analytics.',
            { type }
        ),
    'no-expected-reports': () =>
        i18n.t(
            'DHIS2 expects no reports of this data set, so it has no reporting rate. Ask an administrator to assign org units to the options of its category combination, or choose no data set.'
        ),
}

/** The cause, and what to do. */
export const describeProblem = ({
    cause,
    detail = '',
    behind,
}: Problem): string =>
    [
        behind && i18n.t('The cause lies in “{{name}}”.', { name: behind }),
        SENTENCES[cause](detail),
    ]
        .filter(Boolean)
        .join(' ')

/** `sum` holds the ids of all the items that are added together, this one included. */
export const overlapWarning = (
    id: string,
    sum: string[],
    described: Described
): string | null => {
    const behind = partsOf(id, described).flatMap((part) => part.elementIds)
    // Two operands of one element are different people, and so may two indicators over it be.
    const holder = sum
        .flatMap((other) => (other === id ? [] : (described.get(other) ?? [])))
        .find((other) => other.kind === 'element' && behind.includes(other.id))
    return holder
        ? i18n.t(
              'This overlaps with “{{name}}”, so people are counted twice. Remove one of them.',
              { name: holder.name }
          )
        : null
}

/** Why a user who sees approved data only may neither decide nor publish. */
export const approvalObstacle = (): string =>
    i18n.t(
        'DHIS2 hides unapproved data from your account, so these denominators may be too low. Leave this to someone with the authority “View unapproved data”.'
    )
