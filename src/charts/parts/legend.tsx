import { shorten, textWidth } from './fit-text'
import { Label, Marker } from './marks'
import { COLOURS, type MarkStyle } from './palette'

export interface LineStyle {
    stroke: string
    strokeWidth?: number
    strokeOpacity?: number
    strokeDasharray?: string
}

/** Its key is a marker, a line, a filled box, or several of them. */
export interface LegendItem {
    label: string
    mark?: MarkStyle
    line?: LineStyle
    fill?: string
}

const KEY = 20
const LINE_HEIGHT = 20

const place = (items: LegendItem[], width: number) => {
    let x = 0
    let y = LINE_HEIGHT / 2
    return items.map((item) => {
        const label = shorten(item.label, width - KEY - 8)
        const size = KEY + 6 + textWidth(label)
        if (x > 0 && x + size > width) {
            x = 0
            y += LINE_HEIGHT
        }
        const placed = { ...item, label, x, y }
        x += size + 14
        return placed
    })
}

export const legendHeight = (items: LegendItem[], width: number): number =>
    items.length === 0
        ? 0
        : place(items, width)[items.length - 1].y + LINE_HEIGHT

export const Legend = ({
    items,
    width,
}: {
    items: LegendItem[]
    width: number
}) => (
    <>
        {place(items, width).map(({ label, mark, line, fill, x, y }, index) => (
            <g key={index} transform={`translate(${x},${y})`}>
                {fill && (
                    <rect
                        x={1}
                        y={-6}
                        width={KEY - 1}
                        height={12}
                        fill={fill}
                        stroke={COLOURS.muted}
                        strokeWidth={0.5}
                    />
                )}
                {line && <line x2={KEY} {...line} />}
                {mark && (
                    <Marker
                        x={mark.shape === 'arrow' ? KEY - 2 : KEY / 2}
                        y={0}
                        {...mark}
                    />
                )}
                <Label x={KEY + 6} y={0} text={label} />
            </g>
        ))}
    </>
)
