// The review of one org unit as slides, with what its meeting has recorded.
import { drawReviewChart } from '../../charts/review-charts'
import {
    topicsOf,
    type MarkedRow,
    type ReviewChart,
    type Topic,
} from '../../findings/review/blocks'
import type { ShownNote } from '../../findings/review/meeting/recorded'
import type { Outline } from '../../findings/review/outline'
import { pointKindName, type Point } from '../../findings/review/points'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { wordColumn, type TextTable } from '../../language/text-table'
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
    type Slide,
} from './deck'
import { addFigureCards } from './figure-cards'
import { fittedTable, pagedTable, type Box } from './fit'
import { shortened } from './shorten-topic'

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
const FINDING_HEIGHT = 54
const FOOTNOTE_HEIGHT = 56

const between = (from: number, to: number): Box => ({
    x: PAGE.margin,
    y: from,
    w: PAGE.width - 2 * PAGE.margin,
    h: to - from,
})

/** The slides of one topic. Each has the footnote, and the first has the finding above `box`. */
interface Frame {
    box: Box
    laterBox: Box
    addSlide: (part?: { index: number; count: number }) => Slide
}

const frameOf = (
    deck: Deck,
    title: string,
    { finding = '', footnote = '' }: Topic
): Frame => {
    const bottom = footnote ? BOTTOM - FOOTNOTE_HEIGHT : BOTTOM
    return {
        box: between(finding ? TOP + FINDING_HEIGHT : TOP, bottom),
        laterBox: between(TOP, bottom),
        addSlide: ({ index, count } = { index: 0, count: 1 }) => {
            const slide = deck.addSlide(
                count > 1
                    ? `${title} (${formatNumber(index + 1)}/${formatNumber(count)})`
                    : title
            )
            addText(slide, index === 0 ? finding : '', {
                box: between(TOP, TOP + FINDING_HEIGHT - 4),
                size: 18,
            })
            addText(slide, footnote, {
                box: between(BOTTOM - FOOTNOTE_HEIGHT + 6, BOTTOM),
                size: 12,
                color: INK.muted,
                valign: 'bottom',
            })
            return slide
        },
    }
}

/** For each row, its cells' verdicts. */
type Verdicts = (Point['kind'] | undefined)[][]

// Those of the page.
const VERDICT_FILLS = { data: 'FFECB3', gap: 'FFE5E8', good: 'C8E6C9' }

const addTableSlides = (
    { box, laterBox, addSlide }: Frame,
    grid: Grid,
    { size, verdicts }: { size: number; verdicts?: Verdicts }
): void => {
    const whole = fittedTable(grid, box, { size, least: 12 })
    const pages = whole
        ? [whole]
        : pagedTable(grid, box, { size: size - 4, laterHeight: laterBox.h })
    // A row that is split over slides is no longer found, and loses its colour.
    const fillOf = (row: string[], column: number) => {
        const kind = verdicts?.[grid.rows.indexOf(row)]?.[column]
        return kind && VERDICT_FILLS[kind]
    }
    pages.forEach((page, index) =>
        addTable(
            addSlide({ index, count: pages.length }),
            { ...page, fillOf },
            index === 0 ? box : laterBox
        )
    )
}

const pointGrid = (label: string, rows: Point[]): Grid =>
    gridOf<Point>({
        label,
        rows,
        columns: [
            wordColumn(i18n.t('Status'), ({ kind }) => pointKindName(kind)),
            wordColumn(i18n.t('What'), ({ text }) => text),
        ],
    })

const addMarkedTable = (frame: Frame, table: TextTable<MarkedRow>): void => {
    const textOf = ({ cells }: MarkedRow, id: string): string =>
        [cells[id].text, cells[id].detail].filter(Boolean).join('\n')
    const grid = gridOf({
        ...table,
        columns: table.columns.map((column) => ({
            ...column,
            cell: (row: MarkedRow) => textOf(row, column.id),
        })),
    })
    const verdicts = table.rows.map(({ cells }) =>
        table.columns.map(({ id }) => cells[id].verdict)
    )
    addTableSlides(frame, grid, { size: 16, verdicts })
}

const addTopic = async (
    deck: Deck,
    title: string,
    topic: Topic
): Promise<void> => {
    const frame = frameOf(deck, title, topic)
    const { box, addSlide } = frame
    const { block, finding } = topic
    const addChartSlide = ({
        chart,
        label,
    }: {
        chart: ReviewChart
        label: string
    }) =>
        addChart(
            addSlide(),
            (width, height) => drawReviewChart(chart, { width, height }),
            {
                box,
                zoom: 1.15,
                description: `${label}. ${finding ?? ''}`.trim(),
            }
        )
    switch (block?.kind) {
        case undefined:
            return void addSlide()
        case 'empty':
        case 'unloaded':
            return addText(addSlide(), block.text, { box, size: 20 })
        case 'points':
            return addTableSlides(frame, pointGrid(title, block.points), {
                size: 20,
                verdicts: block.points.map(({ kind }) => [kind]),
            })
        case 'figures':
            return addFigureCards(addSlide(), block.figures, {
                box: between(box.y + 20, box.y + 190),
                columns: Math.max(3, Math.ceil(block.figures.length / 2)),
            })
        case 'chart':
            return addChartSlide(block)
        case 'table':
            if (block.bars) {
                await addChartSlide(block.bars)
            }
            return addMarkedTable(frame, block.table)
        case 'actions':
            return addTableSlides(frame, gridOf(block.table), { size: 18 })
        case 'notes': {
            const columns = [
                wordColumn<ShownNote>(
                    i18n.t('Meeting'),
                    ({ byline }) => byline
                ),
                wordColumn<ShownNote>(i18n.t('Note'), ({ text }) => text),
            ]
            return addTableSlides(
                frame,
                gridOf({ label: title, rows: block.notes, columns }),
                { size: 18 }
            )
        }
        default:
            // A new kind of block stops the compiler here.
            return block satisfies never
    }
}

export const reviewSlidesFile = async (
    report: Report,
    { title, finding, sections }: Outline,
    progress: Progress
): Promise<Blob> => {
    const deck = newDeck(PAGE, { title, provenance: report.provenance })
    const first = deck.addSlide(title)
    addText(first, finding, {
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
    for (const [index, section] of sections.entries()) {
        await progress(index / sections.length)
        for (const topic of topicsOf(section)) {
            await addTopic(deck, section.title, shortened(topic))
        }
    }
    return deck.toBlob()
}
