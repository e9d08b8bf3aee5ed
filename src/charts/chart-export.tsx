// Charts as files. This brings React's string renderer with it, so load it on demand.
import type { ReactElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'
import { ChartSvg } from './parts/chart-svg'
import { wrapText } from './parts/fit-text'
import { Label } from './parts/marks'
import { COLOURS } from './parts/palette'

// One control character in a name would make the whole file unreadable as XML.
export const chartToSvg = (chart: ReactElement): string =>
    renderToStaticMarkup(chart).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')

/** In pixels, as the root element states it. */
export const svgSize = (svg: string): { width: number; height: number } => {
    const read = (name: string) =>
        Number(new RegExp(`^<svg[^>]*? ${name}="([\\d.]+)"`).exec(svg)?.[1])
    return { width: read('width'), height: read('height') }
}

const MARGIN = 16

/** The chart between its title and a line of small print. */
export const withCaption = (
    chart: ReactElement,
    { title, provenance }: { title: string; provenance: string }
): ReactElement => {
    const { width, height } = svgSize(chartToSvg(chart))
    const titles = wrapText(title, width, 17)
    const notes = wrapText(provenance, width, 11)
    const top = MARGIN + 22 * titles.length + 8
    const bottom = top + height + 8
    return (
        <ChartSvg
            width={width + 2 * MARGIN}
            height={bottom + 15 * notes.length + MARGIN}
        >
            {titles.map((text, index) => (
                <Label
                    key={index}
                    x={MARGIN}
                    y={MARGIN + 22 * (index + 0.5)}
                    text={text}
                    fontSize={16}
                    fontWeight="bold"
                />
            ))}
            <g transform={`translate(${MARGIN},${top})`}>{chart}</g>
            {notes.map((text, index) => (
                <Label
                    key={index}
                    x={MARGIN}
                    y={bottom + 15 * (index + 0.5)}
                    text={text}
                    fontSize={11}
                    fill={COLOURS.muted}
                />
            ))}
        </ChartSvg>
    )
}

export const svgToPng = async (svg: string, scale = 2): Promise<Blob> => {
    const { width, height } = svgSize(svg)
    const image = new Image()
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`
    await image.decode()
    const canvas = document.createElement('canvas')
    canvas.width = Math.round(width * scale)
    canvas.height = Math.round(height * scale)
    const context = canvas.getContext('2d')
    context?.drawImage(image, 0, 0, canvas.width, canvas.height)
    const png = await new Promise<Blob | null>((done) => canvas.toBlob(done))
    if (!context || !png) {
        throw new UserError(
            i18n.t(
                'The browser could not make a picture of the chart. Close other tabs and try again.'
            )
        )
    }
    return png
}
