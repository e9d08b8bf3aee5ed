// The categories of Reaching Every District in words.
import { flagName } from '../../language/flags'
import { formatLimits, formatPercent, NO_VALUE } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { TextTable } from '../../language/text-table'
import { isSurveysOwn, kindOf } from '../../method/values/trust'
import {
    GOOD_ACCESS,
    HIGH_DROPOUT,
    type Access,
    type Category,
    type Grade,
    type UnitAccess,
} from './access'
import { obstacleTo } from './indicator-review'
import type { Review } from './review'

export const accessTitle = (): string => i18n.t('Access and utilisation')

export const categoryName = (category: Category): string =>
    ({
        1: i18n.t('1 – good access and utilisation'),
        2: i18n.t('2 – poor utilisation'),
        3: i18n.t('3 – poor access'),
        4: i18n.t('4 – poor access and utilisation'),
    })[category]

const advice = (category: Category): string =>
    ({
        1: i18n.t('Most children start their vaccines, and finish them.'),
        2: i18n.t(
            'Most children start their vaccines, but too many do not finish. Trace those who miss a dose.'
        ),
        3: i18n.t(
            'Too few children start their vaccines. Find the communities that are missed.'
        ),
        4: i18n.t(
            'Too few children start their vaccines, and too many do not finish. Plan outreach, and trace those who miss a dose.'
        ),
    })[category]

const gradeText = ({ isGood, isClear }: Grade): string => {
    if (isGood) {
        return isClear ? i18n.t('Good') : i18n.t('Probably good')
    }
    return isClear ? i18n.t('Poor') : i18n.t('Probably poor')
}

const isBorrowed = ({ penta1 }: UnitAccess): boolean =>
    kindOf(penta1) === 'assumed' && !isSurveysOwn(penta1)

const accessText = (unit: UnitAccess): string => {
    const { access, penta1 } = unit
    if (!access) {
        return isBorrowed(unit)
            ? i18n.t('Not known')
            : flagName(obstacleTo(penta1) ?? 'no-denominator')
    }
    return isSurveysOwn(penta1)
        ? i18n.t('{{grade}} (survey)', { grade: gradeText(access) })
        : gradeText(access)
}

const ownCategory = ({ access }: Review): string => {
    if (!access) {
        return i18n.t(
            'The categories need Penta1, and Penta3 or Measles 1. Add them in Setup.'
        )
    }
    const { own } = access
    if (isBorrowed(own)) {
        return i18n.t(
            '{{unit}} has no category, because its access is not known. Penta1 gives the denominator here, and the survey has a value only for a larger area.',
            { unit: own.label }
        )
    }
    if (own.category === null) {
        return i18n.t(
            '{{unit}} has no category, because its Penta1 coverage or its dropout is missing or doubtful.',
            { unit: own.label }
        )
    }
    const words = { unit: own.label, category: categoryName(own.category) }
    const finding =
        own.access?.isClear && own.utilisation?.isClear
            ? i18n.t('{{unit}} is in category {{category}}.', words)
            : i18n.t('{{unit}} is probably in category {{category}}.', words)
    return [
        finding,
        advice(own.category),
        isSurveysOwn(own.penta1) &&
            i18n.t(
                'Its access is taken from the survey, so it cannot show any change since.'
            ),
        own.surveyDropout !== null &&
            i18n.t(
                'The survey found a much higher dropout ({{percent}}) than the counts show.',
                { percent: formatPercent(own.surveyDropout) }
            ),
    ]
        .filter(Boolean)
        .join(' ')
}

/** In a review of some months, names the year that a sentence on access is about. */
export const ofTheYear = (
    { months, yearName }: Review,
    text: string
): string =>
    months
        ? i18n.t('Over the year ({{year}}) – {{text}}', {
              year: yearName,
              text,
          })
        : text

/** The unit's own category, or what is needed to give one. */
export const accessFinding = (review: Review): string =>
    review.access ? ofTheYear(review, ownCategory(review)) : ownCategory(review)

export const accessNote = ({ pair, own, below }: Access): string =>
    [
        i18n.t(
            'In Reaching Every District, access is good when Penta1 coverage is {{access}} or more, and utilisation when dropout from Penta1 to {{last}} is {{dropout}} or less.',
            {
                access: formatPercent(GOOD_ACCESS, 0),
                dropout: formatPercent(HIGH_DROPOUT, 0),
                last: indicatorName(pair.last),
            }
        ),
        [own, ...below].some(({ penta1 }) => penta1.aligned) &&
            i18n.t(
                'Penta1 coverage is the survey-aligned estimate, where there is one.'
            ),
    ]
        .filter(Boolean)
        .join(' ')

/** The unit itself, then those below it, the worst first. */
export const accessTable = ({ own, below }: Access): TextTable<UnitAccess> => ({
    label: accessTitle(),
    rows: [own, ...below],
    rowKey: ({ cell }) => cell.unit,
    columns: [
        { id: 'name', title: i18n.t('Org unit'), cell: ({ label }) => label },
        {
            id: 'coverage',
            title: indicatorName('penta1'),
            numeric: true,
            cell: ({ penta1 }) => formatPercent(penta1.coverage),
        },
        {
            id: 'interval',
            title: i18n.t('95% interval'),
            numeric: true,
            cell: ({ penta1 }) => formatLimits(penta1.interval),
        },
        {
            id: 'access',
            title: i18n.t('Access'),
            cell: accessText,
        },
        {
            id: 'dropout',
            title: i18n.t('Dropout'),
            numeric: true,
            cell: ({ dropout }) => formatPercent(dropout?.percent),
        },
        {
            id: 'utilisation',
            title: i18n.t('Utilisation'),
            cell: ({ utilisation, dropout }) => {
                if (utilisation) {
                    return gradeText(utilisation)
                }
                return dropout
                    ? i18n.t('Check the counts')
                    : flagName('no-denominator')
            },
        },
        {
            id: 'category',
            title: i18n.t('Category'),
            cell: ({ category }) =>
                category ? categoryName(category) : NO_VALUE,
        },
    ],
})
