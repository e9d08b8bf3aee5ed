// The review of one org unit as slides, with what its meeting has recorded.
import { AccessChart } from '../../charts/access-chart'
import { IntervalChart } from '../../charts/interval/interval-chart'
import { accessMarks, indicatorIntervals } from '../../charts/review-charts'
import {
    accessFinding,
    accessNote,
    accessTable,
    accessTitle,
} from '../../findings/review/access-text'
import {
    pointKindName,
    pointsToDiscuss,
    type Point,
} from '../../findings/review/points'
import { buildReview, type Review } from '../../findings/review/review'
import { reviewFigures } from '../../findings/review/review-figures'
import {
    indicatorNotes,
    indicatorTable,
    reviewFinding,
    reviewTitle,
} from '../../findings/review/review-text'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { wordColumn } from '../../language/text-table'
import {
    actionsOf,
    actionTable,
    notesOf,
    type Item,
} from '../../settings/meeting-record'
import { choiceSentences } from '../report/assumptions'
import { gridOf, type Grid } from '../report/grid'
import { INK } from '../report/look'
import type { Progress, Report } from '../report/report'
import {
    addChart,
    addTable,
    addText,
    FOOTER_HEIGHT,
    newDeck,
    type Deck,
} from './deck'
import { addFigureCards } from './figure-cards'
import { fittedTable, pagedTable, type Box } from './fit'

const PAGE = {
    width: 960,
    height: 540,
    margin: 40,
    band: 68,
    titleSize: 28,
    numbered: true,
}
const TOP = PAGE.band + 16
const BOTTOM = PAGE.height - FOOTER_HEIGHT - 4
const MOST_ACCESS_ROWS = 61

const between = (from: number, to: number): Box => ({
    x: PAGE.margin,
    y: from,
    w: PAGE.width - 2 * PAGE.margin,
    h: to - from,
})

const addTableSlides = (
    deck: Deck,
    grid: Grid,
    {
        size,
        note = '',
        empty = '',
    }: { size: number; note?: string; empty?: string }
): void => {
    const box = between(TOP, note ? BOTTOM - 56 : BOTTOM)
    const whole =
        grid.rows.length > 0 && fittedTable(grid, box, { size, least: 12 })
    const pages = whole ? [whole] : pagedTable(grid, box, size - 4)
    if (pages.length === 0) {
        addText(deck.addSlide(grid.label), empty, { box, size: 20 })
    }
    pages.forEach((page, index) => {
        const slide = deck.addSlide(
            pages.length > 1
                ? `${grid.label} (${formatNumber(index + 1)}/${formatNumber(pages.length)})`
                : grid.label
        )
        addTable(slide, page, box)
        addText(slide, note, {
            box: between(BOTTOM - 50, BOTTOM),
            size: 12,
            color: INK.muted,
            valign: 'bottom',
        })
    })
}

const addIndicators = async (deck: Deck, review: Review): Promise<void> => {
    const grid = gridOf(indicatorTable(review))
    const data = indicatorIntervals(review)
    await addChart(
        deck.addSlide(grid.label),
        (width, height) => (
            <IntervalChart
                {...data}
                width={width}
                rowHeight={Math.max(
                    17,
                    Math.min(40, (height - 75) / data.rows.length)
                )}
            />
        ),
        {
            box: between(TOP, BOTTOM),
            zoom: 1.2,
            description: `${grid.label}. ${reviewFinding(review)}`,
        }
    )
    addTableSlides(deck, grid, {
        size: 16,
        note: indicatorNotes(review).join(' '),
    })
}

const addFigures = (deck: Deck, review: Review): void => {
    const figures = reviewFigures(review)
    if (figures.length > 0) {
        addFigureCards(
            deck.addSlide(i18n.t('Not reached, and dropout')),
            figures,
            {
                box: between(TOP + 20, TOP + 190),
                columns: Math.max(3, Math.ceil(figures.length / 2)),
            }
        )
    }
}

const addAccess = async (deck: Deck, review: Review): Promise<void> => {
    const { access } = review
    const slide = deck.addSlide(accessTitle())
    addText(slide, accessFinding(review), {
        box: between(TOP, TOP + 50),
        size: 18,
    })
    if (typeof access === 'string') {
        return
    }
    const data = accessMarks(access)
    if (data.marks.length > 0) {
        await addChart(
            slide,
            (width, height) => (
                <AccessChart {...data} width={width} height={height - 30} />
            ),
            {
                box: between(TOP + 54, BOTTOM),
                zoom: 1.1,
                description: `${accessTitle()}. ${accessFinding(review)}`,
            }
        )
    }
    const table = accessTable(access)
    const left = table.rows.length - MOST_ACCESS_ROWS
    addTableSlides(
        deck,
        gridOf({ ...table, rows: table.rows.slice(0, MOST_ACCESS_ROWS) }),
        {
            size: 16,
            note: `${accessNote(access)} ${left > 0 ? `(${i18n.t('{{number}} more not shown', { number: formatNumber(left) })})` : ''}`,
        }
    )
}

export interface Meeting {
    items: Item[]
    /** As `2026-03-25`. */
    today: string
}

const addMeeting = (
    deck: Deck,
    { place, periods }: Report,
    { items, today }: Meeting
): void => {
    const notes = notesOf(items, place.year)
    const actions = actionTable(actionsOf(items, place.year), {
        today,
        yearLabel: periods.yearLabel,
    })
    if (notes.length > 0) {
        const columns = [
            wordColumn<Item>(periods.yearLabel(place.year), ({ text }) => text),
        ]
        addTableSlides(
            deck,
            gridOf({ label: i18n.t('Notes'), rows: notes, columns }),
            { size: 18 }
        )
    }
    addTableSlides(deck, gridOf(actions), {
        size: 18,
        empty: i18n.t('No actions are recorded yet.'),
    })
}

export const reviewSlidesFile = async (
    report: Report,
    meeting: Meeting,
    progress: Progress
): Promise<Blob> => {
    const review = buildReview(report, report.place)
    const title = reviewTitle(review)
    const deck = newDeck(PAGE, { title, provenance: report.provenance })
    const first = deck.addSlide(title)
    addText(first, reviewFinding(review), {
        box: between(TOP + 30, 340),
        size: 34,
        color: INK.heading,
        valign: 'middle',
    })
    addText(
        first,
        [i18n.t('Denominators'), ...choiceSentences(report)].join('\n'),
        { box: between(370, BOTTOM), size: 16, color: INK.muted }
    )
    const parts = [
        () =>
            addTableSlides(
                deck,
                gridOf<Point>({
                    label: i18n.t('Points to discuss'),
                    rows: pointsToDiscuss(review),
                    columns: [
                        wordColumn(i18n.t('Status'), ({ kind }) =>
                            pointKindName(kind)
                        ),
                        wordColumn(i18n.t('What'), ({ text }) => text),
                    ],
                }),
                {
                    size: 20,
                    empty: i18n.t('Nothing stands out in these figures.'),
                }
            ),
        ...(review.hasData ? [addIndicators, addFigures, addAccess] : []),
        () => addMeeting(deck, report, meeting),
    ]
    for (const [index, add] of parts.entries()) {
        await progress(index / parts.length)
        await add(deck, review)
    }
    return deck.toBlob()
}
