import type { ScaleLinear } from 'd3-scale'
import { formatLimits, formatPercent } from '../../language/format'
import type { Limits } from '../../method/assumptions'
import type { LegendItem } from '../parts/legend'
import { Marker } from '../parts/marks'
import { SURVEY_STYLE } from '../parts/palette'

/** What a survey found, in the year that it describes. */
export interface SurveyMark {
    label: string
    /** An index in the chart's years. */
    at: number
    value: number
    interval: Limits | null
}

// In pixels. A survey often agrees with a line, and would hide its point and figure.
const BESIDE = 26
// As a share of the room for a year, so that the mark stays in its own.
const FURTHEST = 0.3

// The figure is in the legend, where it cannot run into those of the lines.
export const surveyLegend = ({ label, value }: SurveyMark): LegendItem => ({
    label: `${formatPercent(value)} – ${label}`,
    mark: SURVEY_STYLE,
})

export const SurveyMarks = ({
    surveys,
    x,
    y,
}: {
    surveys: SurveyMark[]
    x: ScaleLinear<number, number>
    y: ScaleLinear<number, number>
}) =>
    surveys.map(({ label, at, value, interval }, index) => (
        <g
            key={index}
            transform={`translate(${Math.min(x(at) + BESIDE, x(at + FURTHEST))},0)`}
        >
            <title>
                {`${label} – ${formatPercent(value)}${interval ? ` (${formatLimits(interval)})` : ''}`}
            </title>
            {interval && (
                <line
                    y1={y(interval.low)}
                    y2={y(interval.high)}
                    stroke={SURVEY_STYLE.colour}
                />
            )}
            <Marker x={0} y={y(value)} {...SURVEY_STYLE} />
        </g>
    ))
