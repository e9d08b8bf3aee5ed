// What a review says, and in which order. The page, the projector, the printed page and the slides all draw this.
import { i18n } from '../../language/i18n'
import { doubtsAbout } from '../../method/values/trust'
import {
    actionsOf,
    actionTable,
    notesOf,
    type Item,
} from '../../settings/meeting-record'
import { commonSource } from '../unit-values'
import type { Access } from './access'
import {
    accessFinding,
    accessNote,
    accessTable,
    accessTitle,
} from './access-text'
import { markedTable, type Block, type OutlineSection } from './blocks'
import type { IndicatorReview } from './indicator-review'
import { pointsToDiscuss, type Point } from './points'
import type { Review } from './review'
import { reviewFigures } from './review-figures'
import {
    indicatorNotes,
    indicatorTable,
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
    yearLabel: (year: number) => string
    /** True where the reader can add to them, and so needs a place for the first note. */
    isEditable?: boolean
    /** Ids of earlier years' actions that stay in view though they are done. */
    keptInView?: string[]
}

/** Null where the review has nothing for the section. */
type SectionOf = (review: Review, recorded: Recorded) => OutlineSection | null

const chartLabel = (what: string, { unitName, yearName }: Review): string =>
    [what, unitName, yearName].join(', ')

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

const VERDICTS = {
    met: 'good',
    missed: 'gap',
    disputed: 'data',
    unclear: undefined,
} as const

// An assumed value is no fault of the data.
const verdictOn = ({
    value,
    standing,
}: IndicatorReview): Point['kind'] | undefined =>
    value.reason || doubtsAbout(value).length > 0
        ? 'data'
        : VERDICTS[standing ?? 'unclear']

const indicators: SectionOf = (review) => {
    if (!review.hasData) {
        return null
    }
    const table = markedTable(indicatorTable(review), {
        coverage: ({ cell }) => ({ explains: cell }),
        standing: (row) => ({ verdict: verdictOn(row) }),
    })
    return {
        id: 'indicators',
        title: table.label,
        blocks: [
            {
                kind: 'chart',
                chart: { of: 'indicators', review },
                label: chartLabel(table.label, review),
            },
            { kind: 'table', table },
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
        label: chartLabel(accessTitle(), review),
        source: commonSource(
            [access.own, ...access.below].map(({ penta1 }) => ({
                value: penta1,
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

const actions: SectionOf = ({ year }, recorded) => {
    const { items = [], keptInView = [] } = recorded
    const current = actionsOf(items, year)
    const table = actionTable(
        items.filter(
            (item) => current.includes(item) || keptInView.includes(item.id)
        ),
        recorded
    )
    const block: Block = !recorded.items
        ? {
              kind: 'unloaded',
              text: i18n.t('The notes and actions could not be loaded'),
          }
        : table.rows.length > 0
          ? { kind: 'actions', table }
          : { kind: 'empty', text: i18n.t('No actions are recorded yet.') }
    return { id: 'actions', title: table.label, blocks: [block] }
}

const notes: SectionOf = ({ year }, { items, yearLabel, isEditable }) => {
    const notes = notesOf(items ?? [], year)
    const block: Block =
        notes.length > 0
            ? { kind: 'notes', notes, yearName: yearLabel(year) }
            : { kind: 'empty', text: i18n.t('No notes are recorded yet.') }
    return notes.length > 0 || (items && isEditable)
        ? { id: 'notes', title: i18n.t('Notes'), blocks: [block] }
        : null
}

/** A section that is added here shows in every medium. */
const SECTIONS = [points, indicators, notReached, access, actions, notes]

export const reviewOutline = (review: Review, recorded: Recorded): Outline => ({
    title: reviewTitle(review),
    finding: reviewFinding(review),
    sections: SECTIONS.flatMap((section) => section(review, recorded) ?? []),
})
