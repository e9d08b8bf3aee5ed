// Org units by indicators. Each cell is that unit's own row of its review, so the two cannot disagree.
import { someUnits } from '../../language/counted'
import { formatExact, formatPercent, NO_VALUE } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { TextTable } from '../../language/text-table'
import type { Place } from '../../method/indexing'
import type { Level } from '../../settings/levels'
import type { MarkedRow, OutlineSection } from '../review/blocks'
import type { IndicatorReview } from '../review/indicator-review'
import { standingText, verdictOn } from '../review/indicator-table'
import type { When } from '../review/reading'
import {
    indicatorReview,
    mainIndicators,
    type Review,
    type ReviewSubject,
} from '../review/review'
import { formatTarget } from '../review/review-text'
import { unitLabels } from '../unit-values'

export interface ScorecardRequest extends When {
    /** The area that heads the list, if there is one. */
    top: number | null
    units: number[]
    /** The main indicators of the first row unless given. */
    indicators?: string[]
    levels: Level[]
}

interface UnitScores {
    unit: number
    name: string
    scores: IndicatorReview[]
}

export interface Scorecard {
    /** Empty for a single org unit. */
    finding: string
    table: TextTable<MarkedRow>
    note: string
}

const known = new WeakMap<ReviewSubject, Map<string, IndicatorReview>>()

/** One cell. It is remembered, so that a large country's can be worked out beforehand. */
export const scoreOf = (
    subject: ReviewSubject,
    { unit, year, period }: Place & When,
    indicator: string
): IndicatorReview => {
    const scores = known.get(subject) ?? new Map<string, IndicatorReview>()
    const key = [unit, year, period?.id, period?.months, indicator].join()
    const score =
        scores.get(key) ??
        indicatorReview(subject, { unit, year, period }, indicator)
    known.set(subject, scores.set(key, score))
    return score
}

const countOf = (
    { scores }: UnitScores,
    isWanted: (score: IndicatorReview) => boolean
): number => scores.filter(isWanted).length

const missed = (row: UnitScores): number =>
    countOf(row, ({ standing }) => standing === 'missed')

const falling = (row: UnitScores): number =>
    countOf(row, ({ lastYear }) => lastYear?.direction === -1)

const cellOf = (score: IndicatorReview, usualTarget: number | null) => {
    const { judged, lastYear, target } = score
    // In words, since the app's font has no arrows.
    const trend = [i18n.t('falling'), '', i18n.t('rising')][
        (lastYear?.direction ?? 0) + 1
    ]
    const ownTarget =
        target !== usualTarget &&
        i18n.t('target {{target}}', { target: formatTarget(target) })
    return {
        text: `${formatPercent(judged.coverage)}${judged.aligned ? '*' : ''} ${trend}`.trim(),
        verdict: verdictOn(score),
        detail: [standingText(score), ownTarget]
            .filter((part) => part && part !== NO_VALUE)
            .join(', '),
    }
}

const findingOf = (rows: UnitScores[], levelName?: string): string => {
    const some = (number: number) => ({
        some: someUnits(number, rows.length, levelName),
    })
    const [behind, fallen] = [missed, falling].map(
        (count) => rows.filter((row) => count(row) > 0).length
    )
    const isJudged = rows.some(({ scores }) =>
        scores.some(({ standing }) => standing !== null)
    )
    return [
        behind > 0
            ? i18n.t(
                  'At least one target was missed in {{some}}.',
                  some(behind)
              )
            : isJudged
              ? i18n.t('No target was clearly missed.')
              : i18n.t('No figure here can be set against a target.'),
        fallen > 0 &&
            i18n.t(
                'Coverage fell on last year for at least one indicator in {{some}}.',
                some(fallen)
            ),
    ]
        .filter(Boolean)
        .join(' ')
}

const noteOf = (rows: UnitScores[], smallestChange: number): string => {
    const aligned = rows.flatMap(({ scores }) =>
        scores.filter(({ judged }) => judged.aligned)
    )
    return [
        i18n.t(
            'Each result is that of the org unit’s own review. “Rising” and “falling” mark a change of at least {{points}} points on the same period last year, beyond chance.',
            { points: formatExact(smallestChange) }
        ),
        aligned.length > 0 &&
            i18n.t(
                'Figures marked * are aligned with the survey. Trends follow what facilities recorded.'
            ),
    ]
        .filter(Boolean)
        .join(' ')
}

/** The area first, then its units by targets missed and by falls. */
export const scorecardOf = (
    subject: ReviewSubject,
    { top, units, indicators, levels, ...when }: ScorecardRequest
): Scorecard => {
    const { analysis, settings } = subject
    const below = units.filter((unit) => unit !== top)
    const ids =
        indicators ??
        mainIndicators(subject, { ...when, unit: top ?? units[0] })
    const rowsOf = (some: number[]) =>
        unitLabels(analysis, some).map((name, index): UnitScores => ({
            unit: some[index],
            name,
            scores: ids.map((id) =>
                scoreOf(subject, { ...when, unit: some[index] }, id)
            ),
        }))
    const ranked = rowsOf(below).sort(
        (a, b) => missed(b) - missed(a) || falling(b) - falling(a)
    )
    const rows = [...rowsOf(top === null ? [] : [top]), ...ranked]
    const targets = rows[0].scores.map(({ target }) => target)
    const levelsBelow = new Set(below.map((unit) => analysis.units[unit].level))
    const levelName = levels.find(
        ({ level }) => levelsBelow.size === 1 && levelsBelow.has(level)
    )?.name
    const titles = ids.map((id, index) => {
        const indicator = indicatorName(id, settings.indicators)
        return targets[index] === null
            ? indicator
            : `${indicator} (${i18n.t('target {{target}}', { target: formatTarget(targets[index]) })})`
    })
    return {
        finding: ranked.length > 1 ? findingOf(ranked, levelName) : '',
        table: {
            label: i18n.t('Scorecard'),
            // Columns go by position, since a user's indicator may have any id.
            columns: [levelName ?? i18n.t('Org unit'), ...titles].map(
                (title, index) => ({
                    id: String(index),
                    title,
                    cell: ({ cells }) => cells[index].text,
                })
            ),
            rows: rows.map(({ unit, name, scores }) => ({
                key: unit,
                cells: Object.fromEntries(
                    [
                        unit === top
                            ? { text: name, isStrong: true }
                            : { text: name, opens: unit },
                        ...scores.map((one, n) => cellOf(one, targets[n])),
                    ].entries()
                ),
            })),
            rowKey: ({ key }) => key,
        },
        note: noteOf(rows, settings.smallestChange),
    }
}

/** Null for a unit with none below it, whose scorecard would repeat its indicators. */
export const scorecardSection = (review: Review): OutlineSection | null => {
    const { subject, unit, unitsBelow, year, months, levels } = review
    if (!review.hasData || unitsBelow.length === 0) {
        return null
    }
    const { finding, table, note } = scorecardOf(subject, {
        top: unit,
        units: unitsBelow,
        indicators: review.indicators.map(({ cell }) => cell.indicator),
        year,
        period: months,
        levels,
    })
    return {
        id: 'scorecard',
        title: table.label,
        isInPackOnly: true,
        blocks: [
            { kind: 'finding', text: finding },
            {
                kind: 'table',
                table,
                isWorstFirst: true,
                usualDetail: {
                    text: i18n.t('Too close to tell'),
                    short: `${i18n.t('Target')} (?)`,
                },
            },
            { kind: 'footnote', text: note },
        ],
    }
}
