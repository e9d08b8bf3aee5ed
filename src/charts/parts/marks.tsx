import {
    symbol,
    symbolCircle,
    symbolCross,
    symbolDiamond,
    symbolSquare,
    symbolStar,
    symbolTriangle,
    symbolWye,
} from 'd3-shape'
import type { SVGProps } from 'react'
import { FONT_SIZE, shorten } from './fit-text'
import { COLOURS, type MarkStyle, type Shape } from './palette'

const PATHS: Record<Shape, string | null> = {
    circle: symbol(symbolCircle, 50)(),
    square: symbol(symbolSquare, 50)(),
    diamond: symbol(symbolDiamond, 42)(),
    triangle: symbol(symbolTriangle, 48)(),
    star: symbol(symbolStar, 46)(),
    cross: symbol(symbolCross, 50)(),
    wye: symbol(symbolWye, 50)(),
    times: 'M-4,-4L4,4M-4,4L4,-4',
    tick: 'M-0.5,-8h1v16h-1Z',
    wedge: 'M-5,-4H5L0,5Z',
    arrow: 'M0,0L-7,-5V-1H-14V1H-7V5Z',
}

interface Point {
    x: number
    y: number
}

/** An arrow has its tip at the point, and points right until turned clockwise by `turn` degrees. */
export const Marker = ({
    x,
    y,
    turn = 0,
    colour,
    shape,
    hollow,
}: Point & MarkStyle & { turn?: number }) => (
    <path
        d={PATHS[shape] ?? undefined}
        transform={`translate(${x},${y}) rotate(${turn})`}
        fill={hollow ? COLOURS.paper : colour}
        stroke={colour}
        strokeWidth={1.5}
    />
)

interface LabelProps
    extends Point, Omit<SVGProps<SVGTextElement>, 'x' | 'y' | 'children'> {
    text: string
    /** Longer text is shortened. */
    maxWidth?: number
    fontSize?: number
}

/** Text centred on `y`. Office programs ignore `dominant-baseline`, so the shift is worked out here. */
export const Label = ({ text, y, maxWidth, ...rest }: LabelProps) => (
    <text y={y + 0.35 * (rest.fontSize ?? FONT_SIZE)} {...rest}>
        {maxWidth === undefined ? text : shorten(text, maxWidth, rest.fontSize)}
    </text>
)
