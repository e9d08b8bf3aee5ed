// Named styles, so that the chapter takes on the look of the report that it is pasted into.
// Sizes are in half-points and spacing in twentieths of a point, as Word keeps them.
import type { IParagraphStyleOptions, IStylesOptions } from 'docx'
import { FONT, INK } from '../report/look'

export const TABLE_POINTS = 8.5
export const SUMMARY_POINTS = 10

export const PAGE = { width: 11906, height: 16838 }
export const MARGINS = {
    top: 1020,
    bottom: 1200,
    left: 1134,
    right: 1134,
    footer: 450,
}
/** The room for text. */
export const PAGE_POINTS = {
    width: (PAGE.width - MARGINS.left - MARGINS.right) / 20,
    height: (PAGE.height - MARGINS.top - MARGINS.bottom) / 20,
}

const headingStyle = (size: number, outlineLevel: number) => ({
    run: { size, bold: true, color: INK.heading },
    paragraph: {
        outlineLevel,
        keepNext: true,
        keepLines: true,
        spacing: { before: 320 - 70 * outlineLevel, after: 100 },
    },
})

const based = (style: IParagraphStyleOptions): IParagraphStyleOptions => ({
    basedOn: 'Normal',
    quickFormat: true,
    ...style,
})

export const documentStyles = (language: string): IStylesOptions => ({
    default: {
        document: {
            run: { font: FONT, size: 21, language: { value: language } },
        },
        heading1: headingStyle(36, 0),
        heading2: headingStyle(28, 1),
        heading3: headingStyle(23, 2),
    },
    paragraphStyles: [
        { id: 'Normal', name: 'Normal', quickFormat: true },
        based({
            id: 'BodyText',
            name: 'Body Text',
            paragraph: {
                spacing: { before: 100, after: 100, line: 264 },
            },
        }),
        based({
            id: 'ListBullet',
            name: 'List Bullet',
            paragraph: { spacing: { after: 60 } },
        }),
        based({
            id: 'Summary',
            name: 'Summary',
            run: { size: 2 * SUMMARY_POINTS },
            paragraph: { spacing: { after: 100 } },
        }),
        based({
            id: 'SummaryBullet',
            name: 'Summary Bullet',
            basedOn: 'Summary',
            paragraph: { spacing: { after: 50 } },
        }),
        based({
            id: 'Note',
            name: 'Note',
            run: { size: 18, color: INK.muted },
            paragraph: { spacing: { before: 60, after: 100 } },
        }),
        based({
            id: 'Caption',
            name: 'caption',
            run: { size: 19, bold: true, color: INK.heading },
            paragraph: {
                keepNext: true,
                keepLines: true,
                spacing: { before: 220, after: 80 },
            },
        }),
        based({
            id: 'Figure',
            name: 'Figure',
            paragraph: { alignment: 'center', spacing: { after: 80 } },
        }),
        based({
            id: 'TableText',
            name: 'Table Text',
            run: { size: 2 * TABLE_POINTS },
        }),
        based({
            id: 'TableHeading',
            name: 'Table Heading',
            basedOn: 'TableText',
            run: { bold: true },
        }),
        based({
            id: 'Footer',
            name: 'footer',
            run: { size: 15, color: INK.muted },
        }),
    ],
})
