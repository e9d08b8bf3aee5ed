// Lays blocks out as a Word file on A4. Lengths are in twentieths of a point.
import {
    Document,
    Footer,
    ImageRun,
    Packer,
    PageNumber,
    Paragraph,
    SimpleField,
    Table,
    TableCell,
    TableRow,
    TextRun,
    type IRunOptions,
} from 'docx'
import { sum } from '../../method/numbers'
import type { Grid } from '../report/grid'
import { APP_NAME, INK } from '../report/look'
import type { Picture } from '../report/picture'
import { plainText } from '../report/plain-text'
import type { TextBlock } from './blocks'
import { fitTable, indentOf, PADDING, type FittedGrid } from './fit-table'
import {
    documentStyles,
    MARGINS,
    PAGE,
    PAGE_POINTS,
    TABLE_POINTS,
} from './styles'

export type Part =
    | TextBlock
    | { grid: Grid }
    | { picture: Picture; caption: string; description: string }

/** Plain data with every word translated, so that a worker can write it. */
export interface Chapter {
    title: string
    provenance: string
    language: string
    words: { table: string; figure: string }
    parts: Part[]
}

const ROWS_KEPT_TOGETHER = 20
const RULE = { style: 'single', size: 4, color: INK.rule } as const
const NO_RULE = { style: 'none', size: 0, color: 'auto' } as const

// Word may break a line after a hyphen, and older fonts lack the narrow space of French numbers.
const unbreakable = (text: string): string =>
    plainText(text)
        .replaceAll('\u202f', '\u00a0')
        .replace(/(?<=^|[\s(])-(?=\d)/g, '−')

const runs = (
    text: string,
    look: IRunOptions = {},
    laterLines: IRunOptions = {}
): TextRun[] =>
    unbreakable(text)
        .split('\n')
        .map(
            (line, index) =>
                new TextRun({
                    text: line,
                    ...look,
                    ...(index > 0 && { break: 1, ...laterLines }),
                })
        )

// Word renumbers a sequence field among the captions of the report around it.
const caption = (kind: string, number: number, text: string): Paragraph =>
    new Paragraph({
        style: 'Caption',
        children: [
            new TextRun(`${kind} `),
            new SimpleField(
                `SEQ ${kind.replaceAll(' ', '_')} \\* ARABIC`,
                String(number)
            ),
            ...runs(`. ${text}`),
        ],
    })

const tableOf = ({ grid, size, widths: points }: FittedGrid): Table => {
    const { columns, rows } = grid
    const widths = points.map((width) => Math.floor(20 * width))
    const keptWithNext = rows.length <= ROWS_KEPT_TOGETHER ? rows.length : 3
    const row = (cells: string[], index: number) =>
        new TableRow({
            tableHeader: index === 0 || undefined,
            cantSplit: true,
            children: cells.map(
                (text, column) =>
                    new TableCell({
                        width: { size: widths[column], type: 'dxa' },
                        shading:
                            index === 0
                                ? {
                                      type: 'clear',
                                      color: 'auto',
                                      fill: INK.shade,
                                  }
                                : undefined,
                        children: [
                            new Paragraph({
                                style:
                                    index === 0 ? 'TableHeading' : 'TableText',
                                alignment: columns[column].numeric
                                    ? 'right'
                                    : undefined,
                                keepNext: index < keptWithNext || undefined,
                                indent:
                                    indentOf(grid, column) > 0
                                        ? { left: 20 * indentOf(grid, column) }
                                        : undefined,
                                children: runs(
                                    text,
                                    size < TABLE_POINTS
                                        ? { size: 2 * size }
                                        : {},
                                    columns[column].numeric
                                        ? { color: INK.muted }
                                        : {}
                                ),
                            }),
                        ],
                    })
            ),
        })
    return new Table({
        layout: 'fixed',
        width: { size: sum(widths), type: 'dxa' },
        columnWidths: widths,
        margins: {
            top: 25,
            bottom: 25,
            left: 20 * PADDING,
            right: 20 * PADDING,
        },
        borders: {
            top: RULE,
            bottom: RULE,
            insideHorizontal: RULE,
            left: NO_RULE,
            right: NO_RULE,
            insideVertical: NO_RULE,
        },
        rows: [columns.map(({ title }) => title), ...rows].map(row),
    })
}

/** In pixels: about a third of a page. */
const SMALL_FIGURE = 320

const layOut = ({ parts, words }: Chapter): (Paragraph | Table)[] => {
    let [tables, figures] = [0, 0]
    return parts.flatMap((part, index) => {
        if ('text' in part) {
            const { style, lead, text, startsPage } = part
            const numbering = style.endsWith('Bullet')
                ? { reference: 'bullets', level: 0, custom: true }
                : undefined
            const next = parts.at(index + 1)
            // Or a small figure could be left alone on a page, before one that fills the next.
            const leadsFigure =
                next && 'picture' in next && next.picture.height <= SMALL_FIGURE
            return new Paragraph({
                style,
                numbering,
                keepNext: leadsFigure || undefined,
                widowControl: true,
                pageBreakBefore: startsPage,
                children: [
                    ...(lead ? runs(`${lead} `, { bold: true }) : []),
                    ...runs(text),
                ],
            })
        }
        if ('grid' in part) {
            const { label } = part.grid
            const tablesOf = fitTable(
                part.grid,
                PAGE_POINTS.width,
                TABLE_POINTS
            ).map(tableOf)
            // Word joins tables that touch.
            return tablesOf.flatMap((table, piece) =>
                label || piece > 0
                    ? [caption(words.table, ++tables, label), table]
                    : table
            )
        }
        const { png, ...transformation } = part.picture
        const altText = {
            id: String(++figures),
            name: `${words.figure} ${figures}`,
            description: plainText(part.description),
        }
        const image = new ImageRun({
            type: 'png',
            data: png,
            transformation,
            altText,
        })
        return [
            caption(words.figure, figures, part.caption),
            new Paragraph({ style: 'Figure', children: [image] }),
        ]
    })
}

export const writeDocument = (chapter: Chapter): Promise<Blob> => {
    const { title, provenance, language } = chapter
    const footer = new Footer({
        children: [
            new Paragraph({ style: 'Footer', children: runs(provenance) }),
            new Paragraph({
                style: 'Footer',
                alignment: 'right',
                children: [
                    new TextRun({
                        children: [
                            PageNumber.CURRENT,
                            ' / ',
                            PageNumber.TOTAL_PAGES,
                        ],
                    }),
                ],
            }),
        ],
    })
    const bullet = {
        level: 0,
        format: 'bullet',
        text: '•',
        style: { paragraph: { indent: { left: 400, hanging: 260 } } },
    } as const
    return Packer.toBlob(
        new Document({
            title: plainText(title),
            description: plainText(provenance),
            creator: APP_NAME,
            lastModifiedBy: APP_NAME,
            styles: documentStyles(language),
            numbering: { config: [{ reference: 'bullets', levels: [bullet] }] },
            sections: [
                {
                    properties: {
                        page: {
                            size: PAGE,
                            margin: MARGINS,
                        },
                    },
                    footers: { default: footer },
                    children: layOut(chapter),
                },
            ],
        })
    )
}
