// The monitoring chart of immunisation programmes, as data and in words: counts added up month by month, against the target.
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName, stageName } from '../../language/names'
import {
    numberColumn,
    wordColumn,
    type TextTable,
} from '../../language/text-table'
import { indicatorOf, type Analysis } from '../../method/analysis'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { forPartYear } from '../../method/denominators/entry-size'
import {
    monthlyCounts,
    periodCount,
    type MonthlySubject,
} from '../../method/months/monthly-counts'
import {
    periodDropout,
    type IndicatorPair,
} from '../../method/months/period-dropout'
import { readPeriod, type PeriodValue } from '../../method/months/period-value'
import {
    finishedPart,
    monthsOf,
    type MonthSpan,
} from '../../method/months/span'
import { orNull } from '../../method/numbers'
import { dropoutPercent } from '../../method/values/dropout'
import type { Periods } from '../../periods/periods'
import type { Settings } from '../../settings/schema'

/** The app's results satisfy this. */
export interface MonitoringSubject extends MonthlySubject {
    periods: Pick<Periods, 'yearLabel' | 'monthLabel'>
    settings: Pick<Settings, 'indicators'>
}

export interface MonitoredLine {
    name: string
    /** The name of its target population. */
    people: string
    /** For each month up to the period's last: its own count, and the year's so far. */
    counts: (number | null)[]
    cumulative: (number | null)[]
    toDate: PeriodValue
}

export interface Monitoring {
    /** Says what, where and when. */
    title: string
    /** All twelve. */
    monthLabels: string[]
    /** One, where both of the pair are the same. */
    lines: MonitoredLine[]
    /** In percent, of the year's counts up to each month. */
    dropouts: (number | null)[]
}

const USUAL_PAIRS: IndicatorPair[] = [
    { first: 'penta1', last: 'penta3' },
    { first: 'penta1', last: 'measles1' },
    { first: 'anc1', last: 'anc4' },
]

/** The first usual pair that is loaded, else the first indicator alone. Null with none. */
export const defaultPair = ({ indicators }: Analysis): IndicatorPair | null => {
    const [only] = indicators.keys()
    return (
        USUAL_PAIRS.find(
            ({ first, last }) => indicators.has(first) && indicators.has(last)
        ) ?? (only ? { first: only, last: only } : null)
    )
}

/** From the start of the period's year to its last finished month. Both indicators must be loaded. */
export const monitoringOf = (
    subject: MonitoringSubject,
    { unit, period }: { unit: number; period: MonthSpan },
    pair: IndicatorPair
): Monitoring => {
    const { analysis, periods, settings } = subject
    const { year } = period
    const firstMonths = (months: number): MonthSpan => ({
        year,
        first: 0,
        months,
    })
    const toDate = finishedPart(
        analysis,
        firstMonths(period.first + period.months)
    )
    const spans = monthsOf(toDate).map((month) => firstMonths(month + 1))
    const lines = [...new Set([pair.first, pair.last])].map((indicator) => ({
        name: indicatorName(indicator, settings.indicators),
        people: stageName(indicatorOf(analysis, indicator).stage),
        counts: monthlyCounts(subject, { unit, year, indicator })
            .used.slice(0, toDate.months)
            .map(orNull),
        cumulative: spans.map((span) =>
            orNull(periodCount(subject, { unit, indicator, period: span }).used)
        ),
        toDate: readPeriod(subject, { unit, indicator, period: toDate }),
    }))
    const hasDropout =
        periodDropout(subject, { unit, period: toDate }, pair) !== null
    return {
        title: [
            i18n.t('Monitoring chart'),
            ...lines.map(({ name }) => name),
            analysis.units[unit].name,
            periods.yearLabel(year),
        ].join(', '),
        monthLabels: monthsOf(firstMonths(MONTHS_IN_YEAR)).map((month) =>
            periods.monthLabel(year, month)
        ),
        lines,
        // Whatever bars the dropout to date bars that of each month before it.
        dropouts: (lines.length > 1 ? spans : []).map((_, month) => {
            const [started, finished] = lines.map(
                ({ cumulative }) => cumulative[month]
            )
            return hasDropout && started && finished !== null
                ? dropoutPercent(started, finished)
                : null
        }),
    }
}

/** One for each different target population of the lines. */
export const targetLines = ({
    lines,
}: Monitoring): { name: string; size: number }[] => {
    const sizes = new Map(
        lines.flatMap(({ people, toDate: { yearTarget } }) =>
            yearTarget === null ? [] : [[people, yearTarget] as const]
        )
    )
    return [...sizes].map(([people, size]) => ({
        name:
            new Set(lines.map((line) => line.people)).size > 1
                ? people
                : i18n.t('Target population'),
        size,
    }))
}

const lineSentence = ({ name, toDate }: MonitoredLine): string => {
    const values = {
        indicator: name,
        number: formatNumber(toDate.numerator),
        target: formatNumber(toDate.denominator),
        percent: formatPercent(toDate.coverage),
    }
    if (toDate.numerator === null) {
        return i18n.t('{{indicator}} has no count.', values)
    }
    return toDate.coverage === null
        ? i18n.t(
              '{{indicator}} stands at {{number}}, with no target population.',
              values
          )
        : i18n.t(
              '{{indicator}} stands at {{number}} of {{target}} ({{percent}}).',
              values
          )
}

const dropoutSentence = (percent: number | null | undefined): string[] => {
    if (typeof percent !== 'number') {
        return []
    }
    const values = { percent: formatPercent(percent) }
    return [
        percent < 0
            ? i18n.t(
                  'Dropout is {{percent}}, so more finished than started. Look for catching up, or check the counts.',
                  values
              )
            : i18n.t('Dropout is {{percent}}.', values),
    ]
}

/** What the chart shows at its last month. */
export const monitoringFinding = ({
    lines,
    monthLabels,
    dropouts,
}: Monitoring): string => {
    const month = monthLabels[lines[0].counts.length - 1]
    return month
        ? [
              i18n.t('From the start of the year to the end of {{month}}.', {
                  month,
              }),
              ...lines.map(lineSentence),
              ...dropoutSentence(dropouts.at(-1)),
          ].join(' ')
        : `${i18n.t('No month of this year is finished yet')}.`
}

/** The chart's figures, with a row for each month that is counted. */
export const monitoringTable = (monitoring: Monitoring): TextTable<number> => {
    const { title, lines, monthLabels, dropouts } = monitoring
    const soFar = (name: string): string =>
        i18n.t('{{name}}, cumulative', { name })
    return {
        label: title,
        rows: [...lines[0].counts.keys()],
        rowKey: (month) => month,
        columns: [
            wordColumn(i18n.t('Month'), (month: number) => monthLabels[month]),
            ...targetLines(monitoring).map(({ name, size }) =>
                numberColumn(soFar(name), (month: number) =>
                    forPartYear(size, month + 1)
                )
            ),
            ...lines.flatMap(({ name, counts, cumulative }) => [
                numberColumn(name, (month: number) => counts[month]),
                numberColumn(soFar(name), (month: number) => cumulative[month]),
            ]),
            ...(lines.length > 1
                ? [
                      numberColumn(
                          soFar(i18n.t('Dropout')),
                          (month: number) => dropouts[month],
                          formatPercent
                      ),
                  ]
                : []),
        ],
    }
}
