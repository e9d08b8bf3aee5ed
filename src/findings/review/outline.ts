// What a review says, and in which order. The page, the projector, the printed page and the slides all draw this.
import { i18n } from '../../language/i18n'
import type { IndicatorPair } from '../../method/months/period-dropout'
import type { Item } from '../../settings/meeting-record'
import { scorecardSection } from '../scorecard/scorecard'
import { commonSource } from '../unit-values'
import type { Access } from './access'
import {
    accessFinding,
    accessNote,
    accessTable,
    accessTitle,
} from './access-text'
import { markedTable, type Block, type OutlineSection } from './blocks'
import { markedIndicators } from './indicator-table'
import {
    actionTable,
    followUp,
    isShownIn,
    notesAmong,
} from './meeting/recorded'
import { monitoringSection, targetsSection } from './planning-sections'
import { pointsToDiscuss } from './points'
import type { Review } from './review'
import { reviewFigures } from './review-figures'
import {
    basisFinding,
    indicatorNotes,
    reviewFinding,
    reviewTitle,
} from './review-text'

export interface Outline {
    title: string
    finding: string
    sections: OutlineSection[]
}

/** What the unit's meetings have recorded. */
export interface Recorded {
    /** Undefined where they have not loaded. */
    items?: Item[]
    /** As `2026-03-25`. */
    today: string
    /** True where the reader can add to them, and so needs a place for the first note. */
    isEditable?: boolean
}

/** Null where the review has nothing for the section. */
type SectionOf = (review: Review) => OutlineSection | null

const points: SectionOf = (review) => {
    const points = pointsToDiscuss(review)
    const text = i18n.t('Nothing stands out in these figures.')
    return {
        id: 'points',
        title: i18n.t('Points to discuss'),
        blocks: [
            points.length > 0
                ? { kind: 'points', points }
                : { kind: 'empty', text },
        ],
    }
}

const indicators: SectionOf = (review) => {
    if (!review.hasData) {
        return null
    }
    const table = markedIndicators(review)
    const basis = basisFinding(review)
    return {
        id: 'indicators',
        title: table.label,
        blocks: [
            ...(basis ? [{ kind: 'finding', text: basis } as const] : []),
            {
                kind: 'table',
                table,
                bars: {
                    chart: { of: 'indicators', review },
                    label: [
                        table.label,
                        review.unitName,
                        review.periodName,
                    ].join(', '),
                },
            },
            { kind: 'footnote', text: indicatorNotes(review).join(' ') },
        ],
    }
}

const notReached: SectionOf = (review) => {
    const figures = review.hasData ? reviewFigures(review) : []
    return figures.length > 0
        ? {
              id: 'not-reached',
              title: i18n.t('Not reached, and dropout'),
              blocks: [{ kind: 'figures', figures }],
          }
        : null
}

const categoryBlocks = (review: Review, access: Access): Block[] => {
    const chart: Block = {
        kind: 'chart',
        chart: { of: 'access', access },
        label: [accessTitle(), review.unitName, review.yearName].join(', '),
        source: commonSource(
            [access.own, ...access.below].map(({ cell }) => ({
                value: review.reading.value(cell),
            }))
        ),
        isOptional: true,
    }
    const table = markedTable(accessTable(access), {
        name: ({ cell: { unit } }) =>
            unit === review.unit ? { isStrong: true } : { opens: unit },
        coverage: ({ cell }) => ({ explains: cell }),
    })
    const hasUnitsToPlot = access.below.some(
        ({ access, dropout }) => access && dropout
    )
    return [
        ...(hasUnitsToPlot ? [chart] : []),
        { kind: 'table', table, isWorstFirst: true },
        { kind: 'footnote', text: accessNote(access) },
    ]
}

const access: SectionOf = (review) =>
    review.hasData
        ? {
              id: 'access',
              title: accessTitle(),
              blocks: [
                  { kind: 'finding', text: accessFinding(review) },
                  ...(review.access
                      ? categoryBlocks(review, review.access)
                      : []),
              ],
          }
        : null

const actions = (
    review: Review,
    { items, today }: Recorded
): OutlineSection => {
    const table = actionTable(review, items ?? [], today)
    const block: Block = !items
        ? {
              kind: 'unloaded',
              text: i18n.t('The notes and actions could not be loaded'),
          }
        : table.rows.length > 0
          ? { kind: 'actions', table }
          : { kind: 'empty', text: i18n.t('No actions are recorded yet.') }
    return { id: 'actions', title: table.label, blocks: [block] }
}

const notes = (
    review: Review,
    { items, isEditable }: Recorded
): OutlineSection | null => {
    const notes = notesAmong(review, items ?? [])
    const block: Block =
        notes.length > 0
            ? { kind: 'notes', notes }
            : { kind: 'empty', text: i18n.t('No notes are recorded yet.') }
    return notes.length > 0 || (items && isEditable)
        ? { id: 'notes', title: i18n.t('Notes'), blocks: [block] }
        : null
}

// A review is outlined again whenever a note is saved or its facilities arrive.
const once = (sectionOf: SectionOf): SectionOf => {
    const known = new WeakMap<Review, OutlineSection | null>()
    return (review) => {
        if (!known.has(review)) {
            known.set(review, sectionOf(review))
        }
        return known.get(review) ?? null
    }
}

/** A section that is added here shows in every medium. The facilities and the monitoring chart come between the two. */
const OPENING = [points, indicators, scorecardSection].map(once)
const CLOSING = [notReached, access, targetsSection].map(once)
const usualMonitoring = once((review) => monitoringSection(review))

export interface Extras {
    facilities?: OutlineSection | null
    /** The monitoring chart's, where the user has chosen one. */
    pair?: IndicatorPair
}

export const reviewOutline = (
    review: Review,
    recorded: Recorded,
    { facilities, pair }: Extras = {}
): Outline => {
    const items = recorded.items?.filter((item) => isShownIn(review, item))
    const shown = { ...recorded, items }
    return {
        title: reviewTitle(review),
        finding:
            `${reviewFinding(review)} ${followUp(items ?? [], recorded.today)}`.trim(),
        sections: [
            ...OPENING.map((section) => section(review)),
            facilities,
            pair ? monitoringSection(review, pair) : usualMonitoring(review),
            ...CLOSING.map((section) => section(review)),
            actions(review, shown),
            notes(review, shown),
        ].flatMap((section) => section ?? []),
    }
}
