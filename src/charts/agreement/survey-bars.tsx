import { scaleLinear } from 'd3-scale'
import { formatLimits, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import type { Estimate } from '../../method/checks/survey-comparison'
import type { SourceId } from '../../method/ids'
import { BottomAxis, percentTick, REFERENCE_LINE } from '../parts/axes'
import { ChartSvg } from '../parts/chart-svg'
import { coverageDomain } from '../parts/coverage-domain'
import { widestText } from '../parts/fit-text'
import { Label } from '../parts/marks'
import { COLOURS, SOURCE_STYLES } from '../parts/palette'

export interface SurveyBarsData {
    survey: Estimate
    bars: { source: SourceId; facility: Estimate }[]
}

const ROW = 28
const BAR = 16

/** National coverage on each source, with the survey's interval running across them. */
export const SurveyBars = ({
    survey,
    bars,
    width,
}: SurveyBarsData & { width: number }) => {
    const rows = [
        { label: i18n.t('Survey'), colour: '#aab3bd', ...survey },
        ...bars.map(({ source, facility }) => ({
            label: sourceName(source),
            colour: SOURCE_STYLES[source].colour,
            ...facility,
        })),
    ]
    const left =
        Math.min(widestText(rows.map(({ label }) => label)), 0.4 * width) + 12
    const figures = widestText(
        rows.map(({ percent }) => formatPercent(percent))
    )
    const [, highest] = coverageDomain(
        rows.map(({ percent }) => percent),
        rows.map(({ high }) => high)
    )
    const x = scaleLinear([0, highest], [left, width - figures - 12]).clamp(
        true
    )
    const bottom = rows.length * ROW
    return (
        <ChartSvg
            width={width}
            height={bottom + 22}
            legend={[
                {
                    label: i18n.t('Survey with its 95% interval'),
                    fill: COLOURS.grid,
                    line: REFERENCE_LINE,
                },
                {
                    label: i18n.t('95% interval'),
                    line: { stroke: COLOURS.text, strokeWidth: 1.5 },
                },
            ]}
        >
            <BottomAxis
                scale={x}
                format={percentTick}
                top={0}
                bottom={bottom}
            />
            <rect
                x={x(survey.low)}
                width={x(survey.high) - x(survey.low)}
                height={bottom}
                fill={COLOURS.muted}
                fillOpacity={0.2}
            />
            {rows.map(({ label, colour, percent, low, high }, index) => (
                <g
                    key={label}
                    transform={`translate(0,${(index + 0.5) * ROW})`}
                >
                    <title>{`${label} – ${formatPercent(percent)} (${formatLimits({ low, high })})`}</title>
                    <Label
                        x={left - 8}
                        y={0}
                        text={label}
                        maxWidth={left - 10}
                        textAnchor="end"
                    />
                    <rect
                        x={left}
                        y={-BAR / 2}
                        width={x(percent) - left}
                        height={BAR}
                        fill={colour}
                        fillOpacity={0.7}
                    />
                    <path
                        d={`M${x(low)},-4v8m0,-4H${x(high)}m0,-4v8`}
                        stroke={COLOURS.text}
                        strokeWidth={1.5}
                        fill="none"
                    />
                    <Label
                        x={width - 2}
                        y={0}
                        text={formatPercent(percent)}
                        textAnchor="end"
                    />
                </g>
            ))}
            <path d={`M${x(survey.percent)},0V${bottom}`} {...REFERENCE_LINE} />
        </ChartSvg>
    )
}
