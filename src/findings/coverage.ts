// Results in sentences, for screens and reports.
import { someUnits } from '../language/counted'
import { flagName, reasonText } from '../language/flags'
import {
    formatLimits,
    formatNumber,
    formatPercent,
    NO_VALUE,
} from '../language/format'
import { i18n } from '../language/i18n'
import { indicatorName, sourceName, stageName } from '../language/names'
import { type Analysis, type Cell, type StageCell } from '../method/analysis'
import { isWholeYear, type Place } from '../method/indexing'
import {
    DROPOUTS,
    readDropout,
    type Dropout,
    type DropoutPair,
} from '../method/values/dropout'
import { dropoutDoubts } from '../method/values/dropout-doubts'
import { doubtsAbout, kindOf, mayServeFor } from '../method/values/trust'
import { readDenominator, readValue, type Value } from '../method/values/value'
import type { Periods } from '../periods/periods'
import type { Settings } from '../settings/schema'
import { reportedSentence } from './as-reported'
import {
    incompleteDenominatorText,
    incompleteSumText,
    noDropoutText,
} from './incomplete-sum'
import { intervalText } from './range'

/** The app's results satisfy this. */
export interface Subject {
    analysis: Analysis
    periods: Pick<Periods, 'yearLabel'>
    settings: Pick<Settings, 'indicators'>
}

export const yearName = (
    { analysis, periods }: Subject,
    year: number
): string =>
    !isWholeYear(analysis, year)
        ? i18n.t('{{year}} to date', { year: periods.yearLabel(year) })
        : periods.yearLabel(year)

const placeWords = (subject: Subject, { unit, year }: Place) => ({
    unit: subject.analysis.units[unit].name,
    year: yearName(subject, year),
})

/** "Penta3, Kenya, 2023", for the title of a chart or dialog. */
export const placedTitle = (
    what: string,
    subject: Subject,
    place: Place
): string => [what, ...Object.values(placeWords(subject, place))].join(', ')

export const coverageFinding = (subject: Subject, cell: Cell): string => {
    const value = readValue(subject.analysis, cell)
    const { coverage, interval, flags, reason } = value
    const words = {
        ...placeWords(subject, cell),
        indicator: indicatorName(cell.indicator, subject.settings.indicators),
        coverage: formatPercent(coverage),
        limits: formatLimits(interval),
    }
    if (reason) {
        return i18n.t(
            '{{unit}} has no value for {{indicator}} in {{year}}. {{reason}}.',
            words,
            { reason: reasonText(reason) }
        )
    }
    if (flags.includes('circular')) {
        return i18n.t(
            '{{indicator}} coverage in {{unit}} is assumed to be {{coverage}} in {{year}}. The denominator comes from this same count, so choose another source to measure it.',
            words
        )
    }
    const finding = `${i18n.t(
        '{{indicator}} coverage in {{unit}} was {{coverage}} in {{year}} (95% interval {{limits}}).',
        words
    )} ${[reportedSentence(value), incompleteSumText(subject.analysis, cell)].filter(Boolean).join(' ')}`.trim()
    if (flags.includes('over-100')) {
        return `${finding} ${i18n.t('That is over 100%, so check the count and the denominator.')}`
    }
    const doubts = doubtsAbout(value).map((flag) => flagName(flag))
    return doubts.length > 0
        ? `${finding} ${i18n.t('Check the data before relying on this figure ({{flags}}).', { flags: doubts.join(', ') })}`
        : finding
}

/** How the listed units differ. Only values that may be ranked are called lowest or highest. Empty if there is nothing to say. */
export const spreadFinding = (
    values: { label: string; value: Value }[],
    levelName?: string
): string => {
    const ranked = values
        .filter(({ value }) => mayServeFor('ranking', value))
        .sort((a, b) => (a.value.coverage ?? 0) - (b.value.coverage ?? 0))
    const over = values.filter(({ value }) => value.flags.includes('over-100'))
    const setAside =
        values.filter(({ value }) =>
            ['doubtful', 'measured'].includes(kindOf(value))
        ).length - ranked.length
    const named = ({ label, value }: (typeof values)[number]) =>
        `${label} (${formatPercent(value.coverage)})`
    const among = (number: number) => ({
        some: someUnits(number, values.length, levelName),
    })
    const extremes = ranked.length > 1 && {
        lowest: named(ranked[0]),
        highest: named(ranked[ranked.length - 1]),
    }
    return [
        over.length > 0 &&
            i18n.t('It is over 100% in {{some}}.', among(over.length)),
        setAside > 0 &&
            i18n.t('It is too uncertain to rank in {{some}}.', among(setAside)),
        extremes &&
            (over.length + setAside > 0
                ? i18n.t(
                      'In the rest it runs from {{lowest}} to {{highest}}.',
                      extremes
                  )
                : i18n.t('It runs from {{lowest}} to {{highest}}.', extremes)),
    ]
        .filter(Boolean)
        .join(' ')
}

export interface KeyFigure {
    label: string
    figure: string
    note: string
}

const dropoutLabel = ({ first, last }: DropoutPair): string =>
    i18n.t('Dropout from {{first}} to {{last}}', {
        first: indicatorName(first),
        last: indicatorName(last),
    })

export const dropoutFigure = (
    dropout: Dropout & DropoutPair & { isDoubtful: boolean }
): KeyFigure => ({
    label: dropoutLabel(dropout),
    figure: formatPercent(dropout.percent),
    note:
        dropout.percent < 0
            ? i18n.t('More finished than started. Check both counts.')
            : dropout.isDoubtful
              ? i18n.t('Check the counts')
              : intervalText(dropout.interval),
})

/** Each dropout that the indicator starts or ends, where both counts are loaded. */
export const dropoutFigures = (analysis: Analysis, cell: Cell): KeyFigure[] =>
    DROPOUTS.flatMap((pair) => {
        if (![pair.first, pair.last].some((id) => id === cell.indicator)) {
            return []
        }
        const counted = readDropout(analysis, cell, pair)
        if (!counted) {
            const note = noDropoutText(analysis, cell, pair)
            const label = dropoutLabel(pair)
            return note ? { label, figure: NO_VALUE, note } : []
        }
        const dropout = { ...pair, ...counted }
        const isDoubtful = dropoutDoubts(analysis, cell, dropout).length > 0
        return dropoutFigure({ ...dropout, isDoubtful })
    })

export const denominatorFinding = (
    subject: Subject,
    cell: StageCell
): string => {
    const { analysis } = subject
    const { denominator, interval, reason, source } = readDenominator(
        analysis,
        cell
    )
    const words = {
        ...placeWords(subject, cell),
        stage: stageName(cell.stage),
        source: sourceName(source),
    }
    if (reason) {
        return i18n.t(
            '{{unit}} has no denominator in {{year}} from this source ({{source}}). {{reason}}.',
            words,
            { reason: reasonText(reason) }
        )
    }
    const finding = `${i18n.t(
        '{{stage}} in {{unit}} came to {{number}} in {{year}} ({{source}}, {{interval}}).',
        words,
        {
            number: formatNumber(denominator),
            interval: intervalText(interval, 0),
        }
    )} ${incompleteDenominatorText(analysis, cell)}`.trim()
    const all = analysis.sources
        .flatMap((other) => {
            const size = readDenominator(analysis, {
                ...cell,
                source: other,
            }).denominator
            return size === null
                ? []
                : { size, text: `${formatNumber(size)} (${sourceName(other)})` }
        })
        .sort((a, b) => a.size - b.size)
    return all.length < 2
        ? finding
        : `${finding} ${i18n.t(
              'The sources give from {{lowest}} to {{highest}}.',
              {
                  lowest: all[0].text,
                  highest: all[all.length - 1].text,
              }
          )}`
}
