// How the page draws one block of the outline, with its links and buttons.
import type { ReactElement, ReactNode } from 'react'
import { drawReviewChart } from '../../charts/review-charts'
import type { Block, MarkedRow } from '../../findings/review/blocks'
import type { Point } from '../../findings/review/points'
import { ErrorNotice } from '../../ui/error-notice'
import { Finding, Note } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { ChartFigure } from '../shared/chart-figure'
import { TableOrCards } from './cards'
import { ActionTable, NoteList, type Editing } from './meeting/meeting-blocks'
import type { Meeting } from './meeting/use-meeting'
import { FigureList, MarkedCell, type OnExplain } from './review-parts'

export interface Links {
    onExplain: OnExplain
    onOpen: (unit: number) => void
}

interface Props {
    block: Block
    meeting: Meeting
    links: Links
    editing: Editing
    drawPoints: (points: Point[]) => ReactElement
}

export const PageBlock = ({
    block,
    meeting,
    links,
    editing,
    drawPoints,
}: Props): ReactElement => {
    const { onExplain } = links
    switch (block.kind) {
        case 'finding':
            return <Finding>{block.text}</Finding>
        case 'footnote':
        case 'empty':
            return <Note>{block.text}</Note>
        case 'unloaded':
            return meeting.error === undefined ? (
                <Loading />
            ) : (
                <ErrorNotice
                    title={block.text}
                    error={meeting.error}
                    onRetry={meeting.retry}
                />
            )
        case 'points':
            return drawPoints(block.points)
        case 'figures':
            return <FigureList figures={block.figures} onExplain={onExplain} />
        case 'chart':
            return (
                <ChartFigure title={block.label} source={block.source}>
                    {(width) =>
                        drawReviewChart(block.chart, { width }, onExplain)
                    }
                </ChartFigure>
            )
        case 'table':
            return (
                <TableOrCards
                    {...block.table}
                    columns={block.table.columns.map((column) => ({
                        ...column,
                        cell: ({ cells }: MarkedRow): ReactNode => (
                            <MarkedCell cell={cells[column.id]} {...links} />
                        ),
                    }))}
                />
            )
        case 'actions':
            return <ActionTable table={block.table} {...editing} />
        case 'notes':
            return <NoteList notes={block.notes} onEdit={editing.onEdit} />
    }
}
