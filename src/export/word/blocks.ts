// What a chapter is made of, before it is laid out.
import type { ReactElement } from 'react'
import type { TextTable } from '../../language/text-table'
import { gridOf, type Grid } from '../report/grid'

export type TextStyle =
    | 'Heading1'
    | 'Heading2'
    | 'Heading3'
    | 'BodyText'
    | 'ListBullet'
    | 'Note'
    | 'Summary'
    | 'SummaryBullet'

export interface TextBlock {
    style: TextStyle
    /** Goes before the text, in bold. */
    lead?: string
    text: string
    startsPage?: boolean
}

/** A grid without a label gets no caption. */
export type Block =
    | TextBlock
    | { grid: Grid }
    | { chart: ReactElement; caption: string; description: string }

/** The text's width on an A4 page, in pixels. */
export const CHART_WIDTH = 640

type Optional = string | false | null

const styled =
    (style: TextStyle) =>
    (...texts: Optional[]): Block[] =>
        texts.flatMap((text) => (text ? { style, text } : []))

export const title = styled('Heading1')
export const heading = styled('Heading2')
export const subheading = styled('Heading3')
export const bullets = styled('ListBullet')
export const note = styled('Note')

export const onNewPage = ([first, ...rest]: Block[]): Block[] => [
    'text' in first ? { ...first, startsPage: true } : first,
    ...rest,
]

/** The sentences that there are, as one paragraph. */
export const paragraph = (...sentences: Optional[]): Block[] =>
    styled('BodyText')(sentences.filter(Boolean).join(' '))

/** Nothing without rows. */
export const table = <Row>(from: Omit<TextTable<Row>, 'rowKey'>): Block[] =>
    from.rows.length > 0 ? [{ grid: gridOf(from) }] : []

/** `finding` is read out after the caption to those who cannot see the chart. */
export const figure = (
    chart: ReactElement | false | null | undefined,
    caption: string,
    finding: string
): Block[] =>
    chart ? [{ chart, caption, description: `${caption}. ${finding}` }] : []
