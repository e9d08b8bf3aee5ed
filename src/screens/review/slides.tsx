// What the projector shows, one idea at a time.
import type { ReactNode } from 'react'
import { AccessChart } from '../../charts/access-chart'
import { IntervalChart } from '../../charts/interval/interval-chart'
import { accessMarks, indicatorIntervals } from '../../charts/review-charts'
import {
    accessFinding,
    accessNote,
    accessTable,
    accessTitle,
} from '../../findings/review/access-text'
import { pointsToDiscuss } from '../../findings/review/points'
import type { Review } from '../../findings/review/review'
import { reviewFigures } from '../../findings/review/review-figures'
import {
    indicatorNotes,
    indicatorTable,
} from '../../findings/review/review-text'
import { i18n } from '../../language/i18n'
import type { TextTable } from '../../language/text-table'
import type { Item } from '../../settings/meeting-record'
import { FigureList, PlainTable, PointList } from './review-parts'

export interface Slide {
    title: string
    content: ReactNode
}

/** In pixels of the content, before it is enlarged. */
export const SLIDE_WIDTH = 640
const POINTS_PER_SLIDE = 4
const ROWS_PER_SLIDE = 10

const inParts = <T,>(all: T[], size: number): T[][] =>
    Array.from({ length: Math.ceil(all.length / size) }, (_, part) =>
        all.slice(part * size, (part + 1) * size)
    )

const tableSlides = <Row,>(
    table: TextTable<Row>,
    { size = ROWS_PER_SLIDE, note = '' } = {}
): Slide[] =>
    inParts(table.rows, size).map((rows) => ({
        title: table.label,
        content: (
            <>
                <PlainTable table={{ ...table, rows }} />
                <small>{note}</small>
            </>
        ),
    }))

const indicatorSlides = (review: Review): Slide[] => {
    const table = indicatorTable(review)
    const figures = reviewFigures(review)
    return [
        {
            title: table.label,
            content: (
                <div role="img" aria-label={table.label}>
                    <IntervalChart
                        width={SLIDE_WIDTH}
                        {...indicatorIntervals(review)}
                    />
                </div>
            ),
        },
        ...tableSlides(table, { note: indicatorNotes(review).join(' ') }),
        ...(figures.length > 0
            ? [
                  {
                      title: i18n.t('Not reached, and dropout'),
                      content: <FigureList figures={figures} />,
                  },
              ]
            : []),
    ]
}

const accessSlides = (review: Review): Slide[] => {
    const { access } = review
    if (typeof access === 'string') {
        return []
    }
    const table = accessTable(access)
    const hasBelow = access.below.length > 0
    return [
        {
            title: accessTitle(),
            content: (
                <>
                    <p>{accessFinding(review)}</p>
                    {hasBelow ? (
                        <div role="img" aria-label={accessTitle()}>
                            <AccessChart
                                width={SLIDE_WIDTH}
                                height={280}
                                {...accessMarks(access)}
                            />
                        </div>
                    ) : (
                        <PlainTable table={table} />
                    )}
                    <small>{accessNote(access)}</small>
                </>
            ),
        },
        ...(hasBelow ? tableSlides(table) : []),
    ]
}

export const reviewSlides = (
    review: Review,
    actions: TextTable<Item>
): Slide[] => [
    ...(review.hasData
        ? [...indicatorSlides(review), ...accessSlides(review)]
        : []),
    ...inParts(pointsToDiscuss(review), POINTS_PER_SLIDE).map(
        (points, part) => ({
            title: i18n.t('Points to discuss'),
            content: (
                <PointList
                    points={points}
                    start={part * POINTS_PER_SLIDE + 1}
                />
            ),
        })
    ),
    ...tableSlides(actions, { size: ROWS_PER_SLIDE / 2 }),
]
