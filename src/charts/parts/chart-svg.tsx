import type { ReactNode } from 'react'
import { FONT_SIZE } from './fit-text'
import { Legend, legendHeight, type LegendItem } from './legend'
import { COLOURS } from './palette'

interface Props {
    width: number
    /** Of the drawing alone. The legend adds its own height, above it. */
    height: number
    legend?: LegendItem[]
    children: ReactNode
}

const NO_LEGEND: LegendItem[] = []

/** The root of every chart. It runs left to right on any page, as its numbers do. */
export const ChartSvg = ({
    width,
    height,
    legend = NO_LEGEND,
    children,
}: Props) => {
    const top = legendHeight(legend, width)
    const total = Math.ceil(top + height)
    return (
        <svg
            xmlns="http://www.w3.org/2000/svg"
            width={width}
            height={total}
            viewBox={`0 0 ${width} ${total}`}
            direction="ltr"
            fontFamily="Arial, Helvetica, sans-serif"
            fontSize={FONT_SIZE}
            fill={COLOURS.text}
        >
            <rect width={width} height={total} fill={COLOURS.paper} />
            <Legend items={legend} width={width} />
            <g transform={`translate(0,${top})`}>{children}</g>
        </svg>
    )
}
