// One A3 page: three messages, a map and a trend, the main figures, the decision and the cautions.
import { coverageFinding, placedTitle } from '../../findings/coverage'
import { i18n } from '../../language/i18n'
import type { Grid } from '../report/grid'
import { INK } from '../report/look'
import type { Boundaries } from '../report/main-results'
import type { Progress, Report } from '../report/report'
import {
    addChart,
    addPanel,
    addTable,
    addText,
    FOOTER_HEIGHT,
    newDeck,
    type Slide,
} from '../slides/deck'
import { fittedTable, textHeight, type Box } from '../slides/fit'
import { cautionsOf } from '../summary/cautions'
import { decisionSummary } from '../summary/decision-summary'
import { trendPicture, unitsPicture } from '../summary/indicator-charts'
import { keyGrid, keyNote } from '../summary/key-table'
import type { Message } from '../summary/message'
import { mainMessages } from '../summary/messages'
import { whereSentence } from '../summary/reach'
import { leadOf, mainStandings, type Standing } from '../summary/standings'
import { denominatorGrid } from './poster-grids'

const PAGE = {
    width: 842,
    height: 1191,
    margin: 36,
    band: 72,
    titleSize: 30,
    numbered: false,
}
const GAP = 24
const FULL = PAGE.width - 2 * PAGE.margin
const HALF = (FULL - GAP) / 2
const BOTTOM = PAGE.height - FOOTER_HEIGHT - 4
const HEADING = 24
const TEXT = 13
const MESSAGE_HEIGHT = 76
const INSET = 10
/** The room that a chart's legend takes above it. */
const LEGEND = 48

const across = (from: number, to: number): Box => ({
    x: PAGE.margin,
    y: from,
    w: FULL,
    h: to - from,
})
const inColumn = (column: number, from: number, to: number): Box => ({
    ...across(from, to),
    x: PAGE.margin + column * (HALF + GAP),
    w: HALF,
})

/** Gives the room that is left under the heading. */
const addHeading = (slide: Slide, text: string, box: Box): Box => {
    addText(slide, text, {
        box: { ...box, h: HEADING - 3 },
        size: 16,
        bold: true,
        color: INK.heading,
    })
    return { ...box, y: box.y + HEADING, h: box.h - HEADING }
}

const addMessage = (
    slide: Slide,
    { headline, detail }: Message,
    top: number
): void => {
    const inner = { x: PAGE.margin + INSET, w: FULL - 2 * INSET }
    addPanel(slide, across(top, top + MESSAGE_HEIGHT))
    addText(slide, headline, {
        box: { ...inner, y: top + 6, h: 27 },
        size: 21,
        bold: true,
        color: INK.heading,
    })
    addText(slide, detail, {
        box: { ...inner, y: top + 35, h: MESSAGE_HEIGHT - 38 },
        size: 14,
    })
}

const addGrid = (slide: Slide, grid: Grid, box: Box): void => {
    const table = fittedTable(grid, box, { size: TEXT })
    if (table) {
        addTable(slide, table, box)
    }
}

/** The lead indicator by area on the left. With no areas, its trend takes that side. */
const addPictures = async (
    slide: Slide,
    report: Report,
    {
        lead,
        boundaries,
        top,
        bottom,
    }: { lead: Standing; boundaries: Boundaries; top: number; bottom: number }
): Promise<void> => {
    const left = inColumn(0, top, bottom)
    const units = unitsPicture(report, lead, {
        boundaries,
        width: HALF,
        height: left.h - HEADING - LEGEND - 18,
    })
    if (units) {
        const room = addHeading(
            slide,
            placedTitle(lead.name, report, report.place),
            left
        )
        addText(slide, units.title, {
            box: { ...room, h: 16 },
            size: 12,
            color: INK.muted,
        })
        await addChart(slide, () => units.chart, {
            box: { ...room, y: room.y + 18, h: room.h - 18 },
            zoom: 1,
            description: `${lead.name}. ${units.title}. ${whereSentence(report, lead)}`,
        })
    }
    const middle = units ? bottom - 112 : top
    const title = `${i18n.t('Coverage over the years')} (${lead.name})`
    const room = addHeading(
        slide,
        title,
        units ? inColumn(1, top, middle - 6) : left
    )
    const trend = trendPicture(report, lead, {
        width: HALF,
        height: room.h - LEGEND,
    })
    const finding = coverageFinding(report, lead.cell)
    if (trend) {
        await addChart(slide, () => trend, {
            box: room,
            zoom: 1,
            description: `${title}. ${finding}`,
        })
    } else {
        addText(slide, finding, { box: room, size: TEXT })
    }
    const grid = denominatorGrid(report)
    addGrid(
        slide,
        grid,
        addHeading(slide, grid.label, inColumn(1, middle, bottom))
    )
}

/** The gravest, as many as can be read. */
const addCautions = (slide: Slide, cautions: string[], box: Box): void => {
    const text = (count: number) =>
        cautions
            .slice(0, count)
            .map((caution) => `• ${caution}`)
            .join('\n')
    let count = cautions.length
    while (count > 2 && textHeight(text(count), box.w, TEXT - 1) > box.h) {
        count--
    }
    addText(slide, text(count), { box, size: TEXT })
}

export const posterFile = async (
    report: Report,
    boundaries: Boundaries,
    progress: Progress
): Promise<Blob> => {
    const title = placedTitle(
        i18n.t('Denominators and coverage'),
        report,
        report.place
    )
    const deck = newDeck(PAGE, { title, provenance: report.provenance })
    const slide = deck.addSlide(title)
    const standings = mainStandings(report)
    mainMessages(report, standings).forEach((message, index) =>
        addMessage(slide, message, 84 + index * (MESSAGE_HEIGHT + 8))
    )
    await progress(0.3)
    await addPictures(slide, report, {
        lead: leadOf(standings),
        boundaries,
        top: 342,
        bottom: 752,
    })
    await progress(0.7)
    addGrid(slide, keyGrid(report, standings), across(764, 944))
    addText(slide, keyNote(standings), {
        box: across(946, 988),
        size: 11,
        color: INK.muted,
    })
    const third = FULL / 2.6
    addText(slide, decisionSummary(report).join('\n'), {
        box: addHeading(slide, i18n.t('Decision'), {
            ...across(992, BOTTOM),
            w: third,
        }),
        size: TEXT,
    })
    addCautions(
        slide,
        cautionsOf(report, standings),
        addHeading(slide, i18n.t('Cautions'), {
            ...across(992, BOTTOM),
            x: PAGE.margin + third + GAP,
            w: FULL - third - GAP,
        })
    )
    return deck.toBlob()
}
