// What each flag means and what to check, why a value is missing, and what can push one over 100%.
import type { FlagId, Reason } from '../method/ids'
import type { Cause } from '../method/values/likely-causes'
import { i18n } from './i18n'

const FLAGS: Record<FlagId, () => { name: string; advice: string }> = {
    'over-100': () => ({
        name: i18n.t('Over 100%'),
        advice: i18n.t(
            'More were counted than the denominator holds. Check for clients from other areas, double counting, a campaign, or a denominator that is too low.'
        ),
    }),
    'over-100-certain': () => ({
        name: i18n.t('Certainly over 100%'),
        advice: i18n.t(
            'The whole interval is above 100%, so the known errors cannot explain it. Check the counts and the denominator before using this value.'
        ),
    }),
    circular: () => ({
        name: i18n.t('Assumed'),
        advice: i18n.t(
            'This repeats the survey value, because the denominator comes from this same count. Choose another source to measure it.'
        ),
    }),
    'weak-anchor': () => ({
        name: i18n.t('Weak anchor'),
        advice: i18n.t(
            'The survey finds that 90% or fewer use the service behind this denominator, so it leans heavily on the survey. Compare it with other sources.'
        ),
    }),
    'borrowed-survey': () => ({
        name: i18n.t('Borrowed survey value'),
        advice: i18n.t(
            'The survey value of a larger area is used, which widens the interval. Add survey values by area if there are any.'
        ),
    }),
    'low-reporting': () => ({
        name: i18n.t('Low reporting'),
        advice: i18n.t(
            'Too few of the expected reports arrived this year. Follow up the facilities that did not report.'
        ),
    }),
    'small-count': () => ({
        name: i18n.t('Small count'),
        advice: i18n.t(
            'The denominator rests on fewer than 100 clients, so chance moves it a lot. Look at a larger area too.'
        ),
    }),
    'partial-year': () => ({
        name: i18n.t('Part year'),
        advice: i18n.t(
            'Only the finished months are counted. Seasons and late reports may still change the value.'
        ),
    }),
    'level-break': () => ({
        name: i18n.t('Unusual year'),
        advice: i18n.t(
            'A count behind this value is far from its usual level. Check for a new form, new boundaries, or data entered under the wrong unit.'
        ),
    }),
    'no-denominator': () => ({
        name: i18n.t('No value'),
        advice: i18n.t(
            'The count or the denominator is missing. Open the value to see which.'
        ),
    }),
    'incomplete-sum': () => ({
        name: i18n.t('Incomplete sum'),
        advice: i18n.t(
            'Some org units below lack the count or the denominator that the others have, so the total is off. Enter their missing reports, or give them another source.'
        ),
    }),
    'heavily-adjusted': () => ({
        name: i18n.t('Heavily adjusted'),
        advice: i18n.t(
            'Cleaning moved the count, or the count behind its denominator, by over 10%. Compare it with the figure as reported, and check the months under Data quality.'
        ),
    }),
    'anchor-shift': () => ({
        name: i18n.t('Anchor shifted'),
        advice: i18n.t(
            'The count behind this denominator is over 10% from its usual level, so the denominator moved with it and may hide a strike or a stock-out. Use a growth source, unless the year that moved is the survey’s.'
        ),
    }),
    'over-100-reported': () => ({
        name: i18n.t('Over 100% as reported'),
        advice: i18n.t(
            'The counts as reported give over 100%, and cleaning brought the value under. Check the counts and the denominator.'
        ),
    }),
    'doubtful-projection': () => ({
        name: i18n.t('Doubtful projection'),
        advice: i18n.t(
            'The projection behind this value jumps, repeats the births in facilities, or is far above that of the org units below. Check the population figures, or choose a source that needs none.'
        ),
    }),
    'approved-only': () => ({
        name: i18n.t('Approved data only'),
        advice: i18n.t(
            'DHIS2 hides unapproved data from this account, so the count and the denominator may be too low. Ask someone who may view unapproved data for the figure.'
        ),
    }),
    'implausibly-low': () => ({
        name: i18n.t('Implausibly low'),
        advice: i18n.t(
            'A routine service under 15% over the year usually means a wrong or partial data item, or a vaccine that is new. Check the item in Setup before acting on it.'
        ),
    }),
    'over-100-months': () => ({
        name: i18n.t('Over 100% in these months'),
        advice: i18n.t(
            'A few more were counted than these months’ share of the year, which season or catching up can explain. Look at the year to date too.'
        ),
    }),
}
export const flagName = (id: FlagId): string => FLAGS[id]().name
export const flagAdvice = (id: FlagId): string => FLAGS[id]().advice

/** "Certainly over 100%" says "Over 100%" too, so it stands alone. */
export const shownFlags = (flags: FlagId[]): FlagId[] =>
    flags.includes('over-100-certain')
        ? flags.filter((flag) => flag !== 'over-100')
        : flags

const REASONS: Record<Reason, () => string> = {
    'no-finished-month': () => i18n.t('No month of this year is finished yet'),
    'excluded-year': () => i18n.t('This year was excluded under Data quality'),
    'no-count': () => i18n.t('No count was reported'),
    'no-survey-value': () =>
        i18n.t('No survey value covers this area. Add a national one in Setup'),
    'no-anchor-count': () =>
        i18n.t('The count that this denominator comes from was not reported'),
    'zero-anchor': () =>
        i18n.t(
            'The count that this denominator comes from is 0. Check the reports, or choose another source'
        ),
    'no-reference-year': () =>
        i18n.t('No survey describes a whole year of this analysis'),
    'no-projection': () => i18n.t('No projection at this level'),
    'national-only': () => i18n.t('UN estimates are national only'),
    'no-un-estimate': () => i18n.t('No UN estimate for this year'),
}
export const reasonText = (id: Reason): string => REASONS[id]()

const CAUSES: Record<Cause, () => string> = {
    referral: () =>
        i18n.t(
            'A referral hospital, whose clients had their first visit elsewhere'
        ),
    'outside-clients': () => i18n.t('Clients who come from other areas'),
    'double-counting': () => i18n.t('The same client counted twice'),
    campaign: () =>
        i18n.t('A campaign or a typing error in the routine figures'),
    'anchor-under-reported': () =>
        i18n.t('Under-reporting of the count that the denominator comes from'),
    'projection-too-low': () =>
        i18n.t('A population projection that is too low'),
}
export const causeText = (id: Cause): string => CAUSES[id]()
