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
} from 'docx'
import { cellPadding, columnWidths, type Grid } from '../report/grid'
import { APP_NAME, INK } from '../report/look'
import type { Picture } from '../report/picture'
import { plainText } from '../report/plain-text'
import type { TextStyle } from './blocks'
import { documentStyles, TABLE_POINTS } from './styles'

export type Part =
    | { style: TextStyle; text: string }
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

const PAGE = { width: 11906, height: 16838 }
const MARGIN = 1280
const TEXT_WIDTH = PAGE.width - 2 * MARGIN
const ROWS_KEPT_TOGETHER = 20
const RULE = { style: 'single', size: 4, color: INK.rule } as const
const NO_RULE = { style: 'none', size: 0, color: 'auto' } as const

const runs = (text: string, laterLines?: { color: string }): TextRun[] =>
    plainText(text)
        .split('\n')
        .map(
            (line, index) =>
                new TextRun({
                    text: line,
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

const tableOf = (grid: Grid): Table => {
    const { columns, rows } = grid
    // Calibri is narrower than the face that widths are estimated for.
    const size = 0.92 * TABLE_POINTS
    const widths = columnWidths(grid, TEXT_WIDTH / 20, size).map((points) =>
        Math.floor(20 * points)
    )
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
                                children: runs(
                                    text,
                                    columns[column].numeric
                                        ? { color: INK.muted }
                                        : undefined
                                ),
                            }),
                        ],
                    })
            ),
        })
    return new Table({
        layout: 'fixed',
        width: { size: TEXT_WIDTH, type: 'dxa' },
        columnWidths: widths,
        margins: {
            top: 25,
            bottom: 25,
            left: Math.round(20 * cellPadding(size)),
            right: Math.round(20 * cellPadding(size)),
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
            const { style, text } = part
            const numbering =
                style === 'ListBullet'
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
                children: runs(text),
            })
        }
        if ('grid' in part) {
            return [
                caption(words.table, ++tables, part.grid.label),
                tableOf(part.grid),
            ]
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
                            margin: {
                                top: 1134,
                                bottom: 1300,
                                left: MARGIN,
                                right: MARGIN,
                                footer: 500,
                            },
                        },
                    },
                    footers: { default: footer },
                    children: layOut(chapter),
                },
            ],
        })
    )
}
