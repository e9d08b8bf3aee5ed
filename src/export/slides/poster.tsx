// One A3 page: key figures, trends, a map, the denominators and the flags.
import { IntervalChart } from '../../charts/interval/interval-chart'
import { intervalRow, unitIntervals } from '../../charts/interval/interval-data'
import { TrendChart } from '../../charts/trend/trend-chart'
import { coverageTrend } from '../../charts/trend/trend-data'
import {
    coverageFinding,
    placedTitle,
    spreadFinding,
    type KeyFigure,
} from '../../findings/coverage'
import { cascadeSentences } from '../../findings/decided-cascade'
import { coverageColumns } from '../../findings/tables/coverage-columns'
import { unitValues } from '../../findings/unit-values'
import { flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { readValue } from '../../method/values/value'
import { choiceSentences } from '../report/assumptions'
import type { Grid } from '../report/grid'
import { INK } from '../report/look'
import {
    cellOf,
    coverageMap,
    documentUnits,
    mainIndicators,
    type Boundaries,
} from '../report/main-results'
import type { Progress, Report } from '../report/report'
import {
    addChart,
    addTable,
    addText,
    FOOTER_HEIGHT,
    newDeck,
    type Slide,
} from './deck'
import { addFigureCards } from './figure-cards'
import { fittedTable, type Box } from './fit'
import { denominatorGrid, flagGrid } from './poster-grids'

const PAGE = {
    width: 842,
    height: 1191,
    margin: 36,
    band: 84,
    titleSize: 32,
    numbered: false,
}
const GAP = 24
const FULL = PAGE.width - 2 * PAGE.margin
const HALF = (FULL - GAP) / 2
const BOTTOM = PAGE.height - FOOTER_HEIGHT - 4
const HEADING = 24
const TREND_HEIGHT = 166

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
        size: 15,
        bold: true,
        color: INK.heading,
    })
    return { ...box, y: box.y + HEADING, h: box.h - HEADING }
}

const nameOf = ({ settings }: Report, indicator: string): string =>
    indicatorName(indicator, settings.indicators)

const keyFigure = (report: Report, indicator: string): KeyFigure => {
    const { coverage, interval, flags, reported } = coverageColumns()
    const row = { value: readValue(report.analysis, cellOf(report, indicator)) }
    return {
        label: nameOf(report, indicator),
        figure: coverage.cell(row),
        note: [
            row.value.interval &&
                i18n.t('95% interval {{limits}}', {
                    limits: interval.cell(row),
                }),
            flags.cell(row),
            reported.cell(row) && `${reported.title} – ${reported.cell(row)}`,
        ]
            .filter(Boolean)
            .join('\n'),
    }
}

const addTrend = async (
    slide: Slide,
    report: Report,
    { indicator, box }: { indicator: string; box: Box }
): Promise<void> => {
    const cell = cellOf(report, indicator)
    const title = `${i18n.t('Coverage over the years')}, ${nameOf(report, indicator)}`
    const room = addHeading(slide, title, box)
    const trend = coverageTrend(report, cell)
    const finding = coverageFinding(report, cell)
    if (trend.series.length === 0) {
        return addText(slide, finding, { box: room, size: 13 })
    }
    await addChart(
        slide,
        (width, height) => (
            <TrendChart {...trend} width={width} height={height - 26} />
        ),
        {
            box: room,
            zoom: 0.8,
            description: `${title}. ${finding}`,
        }
    )
}

const addIndicators = async (
    slide: Slide,
    report: Report,
    box: Box
): Promise<void> => {
    const { analysis } = report
    const rows = [...analysis.indicators.keys()].map((id) =>
        intervalRow(
            id,
            nameOf(report, id),
            readValue(analysis, cellOf(report, id))
        )
    )
    const title = placedTitle(i18n.t('Coverage'), report, report.place)
    const room = addHeading(slide, i18n.t('Coverage'), box)
    if (rows.every(({ value }) => value === null)) {
        return addText(slide, flagName('no-denominator'), {
            box: room,
            size: 13,
        })
    }
    await addChart(
        slide,
        (width) => <IntervalChart rows={rows} width={width} rowHeight={30} />,
        { box: room, zoom: 0.8, description: title }
    )
}

/** A map where there are boundaries, else a chart of the units below. */
const addUnits = async (
    slide: Slide,
    report: Report,
    { boundaries, box }: { boundaries: Boundaries; box: Box }
): Promise<void> => {
    const { analysis } = report
    const main = mainIndicators(analysis)
    const cell = cellOf(report, main.find((id) => id === 'penta3') ?? main[0])
    const values = unitValues(analysis, cell, documentUnits(report))
    const room = addHeading(
        slide,
        `${i18n.t('Coverage')}, ${nameOf(report, cell.indicator)}`,
        box
    )
    const zoom = 0.8
    const picture = { ...room, y: room.y + 76, h: room.h - 76 }
    const map = coverageMap(report, values, {
        boundaries,
        width: Math.floor(picture.w / zoom),
        maxHeight: picture.h / zoom - 50,
    })
    const description = [
        coverageFinding(report, cell),
        spreadFinding(values),
        map?.note && `${map.note}.`,
    ]
        .filter(Boolean)
        .join(' ')
    addText(slide, description, { box: { ...room, h: 72 }, size: 13 })
    if (values.some(({ value }) => value.coverage !== null)) {
        await addChart(
            slide,
            (width) =>
                map?.chart ?? (
                    <IntervalChart
                        {...unitIntervals(analysis, cell, values)}
                        width={width}
                    />
                ),
            {
                box: picture,
                zoom,
                description,
            }
        )
    }
}

/** The first of the grids that fits. */
const addGrid = (slide: Slide, grids: Grid[], box: Box): void => {
    const room = addHeading(slide, grids[0].label, box)
    const table = grids
        .map((grid) => fittedTable(grid, room, { size: 12 }))
        .find(Boolean)
    if (table && table.grid.rows.length > 0) {
        addTable(slide, table, room)
    } else if (table) {
        addText(slide, i18n.t('None'), { box: room, size: 13 })
    }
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
    const main = mainIndicators(report.analysis)
    addFigureCards(
        slide,
        main.map((indicator) => keyFigure(report, indicator)),
        { box: across(100, 226), columns: main.length }
    )
    for (const [index, indicator] of main.entries()) {
        await progress(index / (main.length + 2))
        const top = 240 + Math.floor(index / 2) * TREND_HEIGHT
        await addTrend(slide, report, {
            indicator,
            box: inColumn(index % 2, top, top + TREND_HEIGHT - 6),
        })
    }
    const lower = 246 + Math.ceil(main.length / 2) * TREND_HEIGHT
    const left = inColumn(0, lower, BOTTOM)
    await (documentUnits(report).length > 0
        ? addUnits(slide, report, { boundaries, box: left })
        : addIndicators(slide, report, left))
    addGrid(slide, [denominatorGrid(report)], inColumn(1, lower, lower + 200))
    addText(slide, choiceSentences(report).join('\n'), {
        box: inColumn(1, lower + 204, lower + 250),
        size: 11,
        color: INK.muted,
    })
    const [warning] = cascadeSentences(report)
    const flagsTop = lower + (warning ? 304 : 254)
    if (warning) {
        addText(slide, warning, {
            box: inColumn(1, lower + 250, flagsTop - 4),
            size: 11,
            bold: true,
        })
    }
    addGrid(
        slide,
        [true, false].map((withAdvice) => flagGrid(report, { withAdvice })),
        inColumn(1, flagsTop, BOTTOM)
    )
    return deck.toBlob()
}
