// The first page, which can be sent by itself.
import { i18n } from '../../language/i18n'
import { anchorOf, STAGES } from '../../method/ids'
import { sum } from '../../method/numbers'
import type { Report } from '../report/report'
import { finalValue } from '../report/value-text'
import { textHeight } from '../slides/fit'
import { decisionSummary } from '../summary/decision-summary'
import { keyGrid, keyNote } from '../summary/key-table'
import { joined } from '../summary/message'
import { mainMessages } from '../summary/messages'
import type { Standing } from '../summary/standings'
import { note, subheading, title, type Block } from './blocks'
import { PAGE_POINTS, SUMMARY_POINTS } from './styles'

const ROW_HEIGHT = 25
const HEADING_HEIGHT = 30
const FEWEST_CAUTIONS = 3

/** In points, on the high side. */
const heightOf = (block: Block): number => {
    if (!('text' in block)) {
        return 'grid' in block ? ROW_HEIGHT * (block.grid.rows.length + 1) : 0
    }
    const { style, lead = '', text } = block
    return style.startsWith('Heading')
        ? HEADING_HEIGHT
        : textHeight(`${lead} ${text}`, PAGE_POINTS.width, SUMMARY_POINTS) + 4
}

const introduction = (report: Report): string =>
    joined(
        i18n.t(
            'Coverage is the share of those who needed a service that got it, counted from the facilities’ monthly reports.'
        ),
        STAGES.some((stage) => anchorOf(finalValue(report, stage).source)) &&
            i18n.t(
                'The number in need, or denominator, is derived from a service that nearly everyone uses.'
            )
    )

/** It holds as many of the cautions as there is room for. `left` are the others. */
export const findingsPage = (
    report: Report,
    {
        name,
        standings,
        cautions,
    }: { name: string; standings: Standing[]; cautions: string[] }
): { blocks: Block[]; left: string[] } => {
    const blocks: Block[] = [
        ...title(name),
        { style: 'Summary', text: introduction(report) },
        ...subheading(i18n.t('Main findings')),
        ...mainMessages(report, standings).map(({ headline, detail }) => ({
            style: 'Summary' as const,
            lead: headline,
            text: detail,
        })),
        { grid: { ...keyGrid(report, standings), label: '' } },
        ...note(keyNote(standings)),
        ...subheading(i18n.t('Denominators')),
        { style: 'Summary', text: decisionSummary(report).join(' ') },
        ...subheading(i18n.t('Cautions')),
    ]
    const left = [...cautions]
    for (const [index, text] of cautions.entries()) {
        const next: Block = { style: 'SummaryBullet', text }
        if (
            index >= FEWEST_CAUTIONS &&
            sum([...blocks, next].map(heightOf)) > PAGE_POINTS.height
        ) {
            break
        }
        blocks.push(next)
        left.shift()
    }
    return { blocks, left }
}
