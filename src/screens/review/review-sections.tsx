// How the page draws the outline: all of it, with links and buttons.
import { Button, IconAdd16 } from '@dhis2/ui'
import { useMemo, useState, type ReactElement, type ReactNode } from 'react'
import { drawReviewChart } from '../../charts/review-charts'
import type { Block, MarkedRow } from '../../findings/review/blocks'
import type { Review } from '../../findings/review/review'
import { formatDate } from '../../language/format'
import { i18n } from '../../language/i18n'
import { blankItem, type Item } from '../../settings/meeting-record'
import { ErrorNotice } from '../../ui/error-notice'
import { Finding, Note } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { ChartFigure } from '../shared/chart-figure'
import { ItemDialog } from './item-dialog'
import type { UnsavedItem } from './item-draft'
import { ActionTable, NoteList, type Editing } from './meeting-blocks'
import {
    FigureList,
    MarkedCell,
    PointList,
    type OnExplain,
} from './review-parts'
import type { Meeting } from './use-meeting'
import { useOutliner } from './use-outliner'

interface Links {
    onExplain: OnExplain
    onOpen: (unit: number) => void
}

const PageBlock = ({
    block,
    meeting,
    links,
    editing,
}: {
    block: Block
    meeting: Meeting
    links: Links
    editing: Editing
}): ReactElement => {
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
            return <PointList points={block.points} onExplain={onExplain} />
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
                <Table
                    {...block.table}
                    pageSize={15}
                    columns={block.table.columns.map((column) => ({
                        ...column,
                        cell: ({ cells }: MarkedRow) => (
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

interface Props extends Links {
    review: Review
    meeting: Meeting
    onEditTargets: () => void
}

export const ReviewSections = ({
    review,
    meeting,
    onEditTargets,
    ...links
}: Props) => {
    const { items, keptAt } = meeting
    const [draft, setDraft] = useState<UnsavedItem | null>(null)
    // An earlier year's action stays in view once it is done, so that a slip can be undone.
    const [keptInView, keepInView] = useState<string[]>([])
    const outlineOf = useOutliner()
    const { sections } = useMemo(
        () => outlineOf(review, { items, keptInView, isEditable: true }),
        [outlineOf, review, items, keptInView]
    )
    const editing: Editing = {
        onEdit: (item) => setDraft({ item, isNew: false, edits: {} }),
        onMark: (item) => {
            keepInView([...keptInView, item.id])
            return meeting.save({
                before: item,
                after: { ...item, done: !item.done },
            })
        },
    }
    const addButton = (kind: Item['kind'], label: string) =>
        items && (
            <Button
                small
                icon={<IconAdd16 />}
                onClick={() =>
                    setDraft({
                        item: blankItem(kind, review.year),
                        isNew: true,
                        edits: {},
                    })
                }
            >
                {label}
            </Button>
        )
    const buttonsBySection: Record<string, ReactNode> = {
        indicators: (
            <Button small onClick={onEditTargets}>
                {i18n.t('Edit targets')}
            </Button>
        ),
        actions: addButton('action', i18n.t('Add an action')),
        notes: addButton('note', i18n.t('Add a note')),
    }
    return (
        <>
            {sections.map(({ id, title, blocks }) => (
                <Section key={id} title={title} actions={buttonsBySection[id]}>
                    {id === 'actions' && keptAt && (
                        <Note>
                            {i18n.t(
                                'These are the notes and actions as of {{date}}.',
                                { date: formatDate(keptAt) }
                            )}
                        </Note>
                    )}
                    {blocks.map((block, index) => (
                        <PageBlock
                            key={index}
                            block={block}
                            meeting={meeting}
                            links={links}
                            editing={editing}
                        />
                    ))}
                </Section>
            ))}
            {draft && (
                <ItemDialog
                    meeting={meeting}
                    opened={draft}
                    onClose={() => setDraft(null)}
                />
            )}
        </>
    )
}
