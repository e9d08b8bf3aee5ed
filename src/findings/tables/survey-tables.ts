// The sources, and the areas, against the survey.
import {
    formatPercent,
    formatPoints,
    formatSigned,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import {
    numberColumn,
    sortedColumn,
    wordColumn,
    type TextTable,
} from '../../language/text-table'
import type { Score, Scorecard } from '../../method/checks/scorecard'
import type { Pair } from '../../method/checks/survey-comparison'

export const scorecardNote = (): string =>
    i18n.t(
        'A gap is the distance from the survey value in percentage points, whichever side it lies. Yearly change is how much the denominator of a typical org unit moves from one year to the next. Smaller is better in every column but Areas.'
    )

export const scorecardTable = ({ scores }: Scorecard): TextTable<Score> => ({
    label: i18n.t('Scorecard'),
    rows: scores,
    rowKey: ({ source }) => source,
    columns: [
        wordColumn(i18n.t('Source'), ({ source }) => sourceName(source)),
        numberColumn(
            i18n.t('National gap'),
            ({ nationalGap }) => nationalGap,
            formatPoints
        ),
        numberColumn(
            i18n.t('Mean gap over areas'),
            ({ meanGap }) => meanGap,
            formatPoints
        ),
        numberColumn(
            i18n.t('Median gap over areas'),
            ({ medianGap }) => medianGap,
            formatPoints
        ),
        numberColumn(i18n.t('Areas'), ({ areas }) => areas || null),
        numberColumn(
            i18n.t('Values over 100%'),
            ({ shareOver100 }) => shareOver100 && 100 * shareOver100,
            (share) => formatPercent(share, 0)
        ),
        numberColumn(
            i18n.t('Yearly change'),
            ({ yearlyChange }) => yearlyChange,
            formatPercent
        ),
    ],
})

/** The widest gap first. */
export const pairTable = (label: string, pairs: Pair[]): TextTable<Pair> => ({
    label,
    rows: [...pairs].sort((a, b) => Math.abs(b.gap) - Math.abs(a.gap)),
    rowKey: ({ units }) => units.join(),
    columns: [
        wordColumn(i18n.t('Area'), ({ name }) => name),
        numberColumn(
            i18n.t('Facilities'),
            ({ facility }) => facility.percent,
            formatPercent
        ),
        numberColumn(
            i18n.t('Survey'),
            ({ survey }) => survey.percent,
            formatPercent
        ),
        sortedColumn(i18n.t('Gap'), ({ gap }) => gap, formatSigned),
    ],
})
