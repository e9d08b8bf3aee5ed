// One coverage as a bar, with its interval, its target and the survey's value. It is as wide as its place.
import type { Bar } from '../findings/review/blocks'
import { COLOURS } from './parts/palette'

// Every bar has one scale, with a little room beyond 100%.
const TOP = 110
const HEIGHT = 18
const MIDDLE = HEIGHT / 2

const at = (percent: number): string =>
    `${(100 * Math.min(Math.max(percent, 0), TOP)) / TOP}%`

const FILLS: Record<string, string | undefined> = {
    measured: '#7fb8d9',
    assumed: '#c3c9d0',
}
const DOUBTFUL_FILL = '#ecc3a8'

const TargetMark = ({ x }: { x: string | number }) => (
    <line x1={x} x2={x} y2={HEIGHT} stroke={COLOURS.target} strokeWidth={3} />
)

const SurveyMark = ({ x }: { x: string | number }) => (
    <circle
        cx={x}
        cy={MIDDLE}
        r={3.5}
        fill={COLOURS.paper}
        stroke={COLOURS.text}
        strokeWidth={1.5}
    />
)

/** Stands before the mark's value, in place of a legend. */
export const BarKey = ({ of }: { of: 'target' | 'survey' }) => (
    <svg aria-hidden width={10} height={12} viewBox="0 3 10 12">
        {of === 'target' ? <TargetMark x={5} /> : <SurveyMark x={5} />}
    </svg>
)

/** The cells around it say the same in words. */
export const TargetBar = ({
    coverage,
    interval,
    kind,
    target,
    survey,
}: Bar) => (
    <svg aria-hidden width="100%" height={HEIGHT} direction="ltr">
        <rect y={3} width={at(100)} height={HEIGHT - 6} fill={COLOURS.grid} />
        {coverage !== null && (
            <rect
                y={3}
                width={at(coverage)}
                height={HEIGHT - 6}
                fill={FILLS[kind] ?? DOUBTFUL_FILL}
            />
        )}
        {interval && (
            <line
                x1={at(interval.low)}
                x2={at(interval.high)}
                y1={MIDDLE}
                y2={MIDDLE}
                stroke={COLOURS.text}
                strokeWidth={2}
            />
        )}
        {target !== null && <TargetMark x={at(target)} />}
        {survey !== null && <SurveyMark x={at(survey)} />}
    </svg>
)
