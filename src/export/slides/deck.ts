// A PowerPoint file with one layout, and what can be put on its slides. Lengths are in points.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import PptxGenJS from 'pptxgenjs'
import type { ReactElement } from 'react'
import { language } from '../../language/i18n'
import { sum } from '../../method/numbers'
import { cellPadding } from '../report/grid'
import { APP_NAME, FONT, INK } from '../report/look'
import { pictureOf } from '../report/picture'
import { plainText } from '../report/plain-text'
import { fittedText, ROW_PADDING, type Box, type FittedTable } from './fit'

export type Slide = PptxGenJS.Slide

const POINTS_IN_INCH = 72
const LAYOUT = 'Main'
const inches = (points: number): number => points / POINTS_IN_INCH
const placed = ({ x, y, w, h }: Box): Box => ({
    x: inches(x),
    y: inches(y),
    w: inches(w),
    h: inches(h),
})

type TextStyle = Pick<
    PptxGenJS.TextPropsOptions,
    'bold' | 'color' | 'align' | 'valign' | 'placeholder'
> & { size: number }

export const addText = (
    slide: Slide,
    given: string,
    { size: largest, box, ...style }: TextStyle & { box: Box }
): void => {
    const { text, size } = fittedText(plainText(given), box, largest)
    const look = { fontSize: size, color: INK.text, lang: language(), ...style }
    if (text) {
        slide.addText(text, {
            ...placed(box),
            margin: 0,
            valign: 'top',
            isTextBox: !style.placeholder,
            ...look,
        })
    }
}

const filled = (color?: string) => color && { fill: { color } }

export const addTable = (
    slide: Slide,
    {
        grid,
        size,
        widths,
        heights,
        fillOf,
    }: FittedTable & {
        fillOf?: (row: string[], column: number) => string | undefined
    },
    box: Box
): void => {
    const [none, rule] = [
        { type: 'none' },
        { type: 'solid', pt: 0.5, color: INK.rule },
    ] as const
    const rows = [grid.columns.map(({ title }) => title), ...grid.rows].map(
        (row, index) =>
            row.map((text, column): PptxGenJS.TableCell => ({
                text,
                options: {
                    fontSize: size,
                    lang: language(),
                    bold: index === 0,
                    color: index === 0 ? INK.heading : INK.text,
                    ...filled(index === 0 ? INK.shade : fillOf?.(row, column)),
                    align: grid.columns[column].numeric ? 'right' : 'left',
                    valign: 'middle',
                    margin: [
                        inches(ROW_PADDING),
                        inches(cellPadding(size)),
                        inches(ROW_PADDING),
                        inches(cellPadding(size)),
                    ],
                    border: [rule, none, rule, none],
                },
            }))
    )
    slide.addTable(rows, {
        ...placed({ ...box, h: sum(heights) }),
        colW: widths.map(inches),
        rowH: heights.map(inches),
    })
}

const dataUrl = (png: Uint8Array): string =>
    `image/png;base64,${btoa(strFromU8(png, true))}`

/** `draw` gets the box's size in the chart's own units, of which `zoom` points make one. */
export const addChart = async (
    slide: Slide,
    draw: (width: number, height: number) => ReactElement,
    { box, zoom, description }: { box: Box; zoom: number; description: string }
): Promise<void> => {
    const room = {
        width: Math.floor(box.w / zoom),
        height: Math.floor(box.h / zoom),
    }
    const { png, width, height } = await pictureOf(
        draw(room.width, room.height),
        room
    )
    const [w, h] = [zoom * width, zoom * height]
    slide.addImage({
        data: dataUrl(png),
        altText: plainText(description),
        ...placed({ ...box, x: box.x + (box.w - w) / 2, w, h }),
    })
}

export const addPanel = (slide: Slide, box: Box): void =>
    void slide.addShape('rect', { ...placed(box), fill: { color: INK.shade } })

export interface Page {
    width: number
    height: number
    margin: number
    /** The band at the top, which holds the title. */
    band: number
    titleSize: number
    numbered: boolean
}

export interface Deck {
    addSlide: (title: string) => Slide
    toBlob: () => Promise<Blob>
}

export const FOOTER_HEIGHT = 36

// The library repeats shape ids and a paragraph's properties, and lists masters that it does not write.
// PowerPoint may offer to repair a file for any of these.
const mended = (name: string, xml: string): string => {
    if (name === '[Content_Types].xml') {
        return xml.replace(
            /<Override PartName="\/ppt\/slideMasters\/slideMaster(?!1\.xml)[^>]*>/g,
            ''
        )
    }
    let id = 0
    return xml
        .replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++id}"`)
        .replaceAll('<a:tblPr/>', '<a:tblPr firstRow="1"/>')
}

export const newDeck = (
    page: Page,
    { title, provenance }: { title: string; provenance: string }
): Deck => {
    const { width, height, margin, band, titleSize } = page
    const file = new PptxGenJS()
    const titleBox = { x: margin, y: 6, w: width - 2 * margin, h: band - 12 }
    const footerBox = {
        x: margin,
        y: height - FOOTER_HEIGHT + 4,
        w: width - 2 * margin - 40,
        h: FOOTER_HEIGHT - 10,
    }
    const titleStyle = {
        bold: true,
        color: INK.paper,
        align: 'left',
        valign: 'middle',
    } as const
    file.defineLayout({
        name: LAYOUT,
        width: inches(width),
        height: inches(height),
    })
    Object.assign(file, {
        layout: LAYOUT,
        title: plainText(title),
        subject: plainText(provenance),
        author: APP_NAME,
        company: '',
        theme: { headFontFace: FONT, bodyFontFace: FONT },
    })
    file.defineSlideMaster({
        title: LAYOUT,
        objects: [
            {
                rect: {
                    ...placed({ x: 0, y: 0, w: width, h: band }),
                    fill: { color: INK.heading },
                },
            },
            {
                placeholder: {
                    options: {
                        name: 'title',
                        type: 'title',
                        ...placed(titleBox),
                        margin: 0,
                        ...titleStyle,
                    },
                    text: '',
                },
            },
        ],
        ...(page.numbered && {
            slideNumber: {
                ...placed({ ...footerBox, x: width - margin - 40, w: 40 }),
                fontSize: 9,
                color: INK.muted,
                align: 'right',
            },
        }),
    })
    return {
        addSlide: (heading) => {
            const slide = file.addSlide({ masterName: LAYOUT })
            addText(slide, heading, {
                box: titleBox,
                size: titleSize,
                placeholder: 'title',
                ...titleStyle,
            })
            addText(slide, provenance, {
                box: footerBox,
                size: 9,
                color: INK.muted,
            })
            return slide
        },
        toBlob: async () => {
            const written = (await file.write({ outputType: 'blob' })) as Blob
            const parts = Object.entries(
                unzipSync(new Uint8Array(await written.arrayBuffer()))
            )
                .filter(([name]) => !name.endsWith('/'))
                .map(([name, bytes]) => [
                    name,
                    /^(\[Content_Types\]|ppt\/slides\/slide\d+)\.xml$/.test(
                        name
                    )
                        ? strToU8(mended(name, strFromU8(bytes)))
                        : [bytes, { level: name.endsWith('.png') ? 0 : 6 }],
                ])
            return new Blob(
                [new Uint8Array(zipSync(Object.fromEntries(parts)))],
                {
                    type: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
                }
            )
        },
    }
}
