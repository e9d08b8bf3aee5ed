// Named styles, so that the chapter takes on the look of the report that it is pasted into.
// Sizes are in half-points and spacing in twentieths of a point, as Word keeps them.
import type { IParagraphStyleOptions, IStylesOptions } from 'docx'
import { FONT, INK } from '../report/look'

export const TABLE_POINTS = 8.5

const headingStyle = (size: number, outlineLevel: number) => ({
    run: { size, bold: true, color: INK.heading },
    paragraph: {
        outlineLevel,
        keepNext: true,
        keepLines: true,
        spacing: { before: 320 - 60 * outlineLevel, after: 100 },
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
