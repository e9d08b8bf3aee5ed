// A review in words: its title, its finding, and the notes on its indicators.
import {
    formatDate,
    formatExact,
    formatList,
    formatNumber,
    formatPercent,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import { findAligned } from '../../method/aligned/aligned'
import { alignsVerdicts } from '../../method/aligned/judged'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { finishedMonthsIn } from '../../method/indexing'
import { readPeriod } from '../../method/months/period-value'
import { countryOf } from '../../method/tree'
import { readValue } from '../../method/values/value'
import { alignedStatus } from '../aligned/status'
import { basisNote } from '../periods/basis-note'
import { projectionCaveat, restsOnProjection } from '../range'
import { dropoutOnlyNote } from '../trend-note'
import type { IndicatorReview, Standing } from './indicator-review'
import type { Review } from './review'

export const reviewTitle = ({ unitName, periodName }: Review): string =>
    i18n.t('Review of {{unit}}, {{year}}', { unit: unitName, year: periodName })

export const formatTarget = (target: number | null): string =>
    formatPercent(target, Number.isInteger(target) ? 0 : 1)

export const reviewFinding = (review: Review): string => {
    const words = { unit: review.unitName, year: review.periodName }
    if (!review.hasData) {
        return i18n.t('{{unit}} has no data for {{year}}.', words)
    }
    const count = (wanted: Standing) =>
        review.indicators.filter(({ standing }) => standing === wanted).length
    const [met, missed] = [count('met'), count('missed')]
    const total = review.indicators.filter(
        ({ target }) => target !== null
    ).length
    if (total === 0) {
        return i18n.t('No targets are set yet.')
    }
    if (met + missed === 0) {
        return i18n.t(
            'For {{year}}, the figures cannot tell whether {{unit}} met its targets.',
            words
        )
    }
    const numbers = {
        met: formatNumber(met),
        missed: formatNumber(missed),
        total: formatNumber(total),
    }
    const finding =
        met === 0
            ? i18n.t(
                  'In {{year}}, {{unit}} missed {{missed}} of its {{total}} targets.',
                  words,
                  numbers
              )
            : missed === 0
              ? i18n.t(
                    'In {{year}}, {{unit}} met {{met}} of its {{total}} targets.',
                    words,
                    numbers
                )
              : i18n.t(
                    'In {{year}}, {{unit}} met {{met}} and missed {{missed}} of its {{total}} targets.',
                    words,
                    numbers
                )
    return met + missed < total
        ? `${finding} ${i18n.t('For the rest, the figures cannot tell.')}`
        : finding
}

const namesOf = (rows: IndicatorReview[]): string =>
    formatList(rows.map(({ name }) => name))

/** Which figure the results rest on. Empty where it is the facility figure, as for every other user. */
export const basisFinding = ({ analysis, indicators }: Review): string => {
    const judged = indicators.filter(({ standing }) => standing !== null)
    const aligned = judged.filter((row) => row.judged.aligned)
    const statuses = (alignsVerdicts(analysis) ? judged : []).map(
        ({ cell }) => {
            const found = findAligned(analysis, cell)
            return (
                (found === 'needs-decision' || typeof found !== 'string') &&
                alignedStatus(found)
            )
        }
    )
    return [
        aligned.length > 0 &&
            (aligned.length === judged.length
                ? i18n.t('Targets are judged on the survey-aligned estimate.')
                : i18n.t(
                      'Targets are judged on the survey-aligned estimate for {{indicators}}, and otherwise on the facility figure.',
                      { indicators: namesOf(aligned) }
                  )),
        ...new Set(statuses),
    ]
        .filter(Boolean)
        .join(' ')
}

const yearNotes = ({ analysis, indicators, year }: Review) => {
    const months = finishedMonthsIn(analysis, year)
    return [
        ...indicators.map(({ cell, name, value }) =>
            dropoutOnlyNote(analysis, { ...cell, source: value.source }, name)
        ),
        months < MONTHS_IN_YEAR &&
            i18n.t(
                'This covers {{months}} of 12 months, so seasons and late reports may still change it.',
                { months: formatNumber(months) }
            ),
    ]
}

const periodNotes = (review: Review) => {
    const { subject, analysis, indicators, months: period } = review
    if (!period) {
        return yearNotes(review)
    }
    const anchors = indicators.filter(
        ({ cell, value }) =>
            !value.flags.includes('circular') &&
            readValue(analysis, cell).flags.includes('circular')
    )
    return [
        ...new Set(
            indicators
                .filter(({ value }) => value.denominator !== null)
                .map(({ cell }) =>
                    basisNote(readPeriod(subject, { ...cell, period }).basis)
                )
        ),
        anchors.length > 0 &&
            i18n.t(
                'The usual level of {{indicators}} is assumed from the survey. These months show only a move away from it.',
                { indicators: namesOf(anchors) }
            ),
    ]
}

const areaNote = (review: Review) => {
    const { analysis, unitName, parent, country } = review
    const shared = [parent, country].flatMap((area) =>
        area?.sharedAsOf ? area : []
    )
    if (shared.length > 0) {
        return i18n.t(
            'The national team shared the figures of {{units}}, with data as of {{date}}.',
            {
                units: formatList(shared.map(({ name }) => name)),
                date: formatDate(shared[0].sharedAsOf),
            }
        )
    }
    return (
        parent === null &&
        review.hasAskedForShared &&
        countryOf(analysis) < 0 &&
        i18n.t(
            'There is no figure for the area above {{unit}}, because the national team has shared none for this period and these settings.',
            { unit: unitName }
        )
    )
}

/** What a reader must know to read the indicators rightly. */
export const indicatorNotes = (review: Review): string[] => {
    const { indicators } = review
    const sources = [...new Set(indicators.map(({ value }) => value.source))]
    const namesOn = (source: string) =>
        indicators
            .filter(({ value }) => value.source === source)
            .map(({ name }) => name)
    return [
        i18n.t(
            'A target is called met or missed only when the 95% interval supports it and the survey does not contradict it. A difference must also reach {{points}} points.',
            { points: formatExact(review.smallestChange) }
        ),
        indicators.some(({ judged }) => judged.aligned) &&
            i18n.t('Comparisons are between facility figures.'),
        indicators.some(({ value }) => value.flags.includes('circular')) &&
            i18n.t(
                'An assumed value repeats the survey, because its own count gives the denominator.'
            ),
        ...periodNotes(review),
        areaNote(review),
        i18n.t('Denominator – {{source}}.', {
            source: sources
                .map((source) =>
                    sources.length > 1
                        ? `${sourceName(source)} (${namesOn(source).join(', ')})`
                        : sourceName(source)
                )
                .join(', '),
        }),
        sources.some(restsOnProjection) && projectionCaveat(),
    ].flatMap((note) => note || [])
}
