import type { KeyFigure } from '../../findings/coverage'
import { INK } from '../report/look'
import { addPanel, addText, type Slide } from './deck'
import type { Box } from './fit'

const GAP = 12
const INSET = 10

/** Side by side, `columns` to a row, each as tall as `box`. */
export const addFigureCards = (
    slide: Slide,
    figures: KeyFigure[],
    { box, columns }: { box: Box; columns: number }
): void => {
    const w = (box.w - GAP * (columns - 1)) / columns
    figures.forEach(({ label, figure, note }, index) => {
        const x = box.x + (index % columns) * (w + GAP)
        const y = box.y + Math.floor(index / columns) * (box.h + GAP)
        const inner = box.h - 2 * INSET
        const part = (from: number, to: number): Box => ({
            x: x + INSET,
            y: y + INSET + from * inner,
            w: w - 2 * INSET,
            h: (to - from) * inner,
        })
        addPanel(slide, { x, y, w, h: box.h })
        addText(slide, label, { box: part(0, 0.3), size: 15, bold: true })
        addText(slide, figure, {
            box: part(0.3, 0.68),
            size: 34,
            bold: true,
            color: INK.heading,
            valign: 'middle',
        })
        addText(slide, note, { box: part(0.68, 1), size: 13 })
    })
}
