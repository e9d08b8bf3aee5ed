import { scaleLinear } from 'd3-scale'
import { formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import type { Pair } from '../../method/checks/survey-comparison'
import type { SourceId } from '../../method/ids'
import { isOver100 } from '../../method/values/flags'
import {
    BottomAxis,
    HUNDRED_LINE,
    LeftAxis,
    leftAxisWidth,
    percentTick,
    REFERENCE_LINE,
} from '../parts/axes'
import { ChartSvg } from '../parts/chart-svg'
import { Label, Marker } from '../parts/marks'
import { COLOURS, KIND_STYLES, SOURCE_STYLES } from '../parts/palette'
import { kindName } from '../parts/value-kind'

export interface AgreementChartData {
    source: SourceId
    pairs: Pair[]
    /** Of the facility axis. The survey's starts at the same value and ends at 100%. */
    domain: [number, number]
}

const TOP = 26
const MOST_MARKS = 300
const MARK_SIZE = 10

/** Facility against survey coverage, a mark for each area. */
export const AgreementChart = ({
    source,
    pairs,
    domain,
    width,
    height = 320,
}: AgreementChartData & { width: number; height?: number }) => {
    const bottom = height - 42
    const y = scaleLinear(domain, [bottom, TOP]).clamp(true)
    const axis = { scale: y, format: percentTick }
    const left = leftAxisWidth(axis)
    const x = scaleLinear([domain[0], 100], [left, width - 20])
    const isOff = ({ facility }: Pair) => facility.percent > domain[1]
    const spot = ({ facility, survey }: Pair) =>
        [
            Math.round(x(survey.percent) / MARK_SIZE),
            Math.round(y(facility.percent) / MARK_SIZE),
        ].join()
    // Of very many marks, those that would cover each other are drawn once.
    const drawn =
        pairs.length > MOST_MARKS
            ? [...new Map(pairs.map((pair) => [spot(pair), pair])).values()]
            : pairs
    return (
        <ChartSvg
            width={width}
            height={height}
            legend={[
                {
                    label:
                        drawn === pairs
                            ? sourceName(source)
                            : i18n.t('{{source}}, one or more areas', {
                                  source: sourceName(source),
                              }),
                    mark: SOURCE_STYLES[source],
                },
                pairs.some(({ facility }) => isOver100(facility.percent)) && {
                    label: kindName('over-100'),
                    mark: KIND_STYLES['over-100'],
                },
                pairs.some(isOff) && {
                    label: i18n.t('Off the scale'),
                    mark: { colour: COLOURS.warning, shape: 'arrow' as const },
                },
                { label: i18n.t('Equal to the survey'), line: REFERENCE_LINE },
            ].flatMap((item) => item || [])}
        >
            <Label
                x={0}
                y={8}
                text={i18n.t('Facilities')}
                fill={COLOURS.muted}
            />
            <Label
                x={(left + width) / 2}
                y={height - 9}
                text={i18n.t('Survey')}
                fill={COLOURS.muted}
                textAnchor="middle"
            />
            <LeftAxis {...axis} left={left} right={x(100)} />
            <BottomAxis
                scale={x}
                format={percentTick}
                top={TOP}
                bottom={bottom}
            />
            <path d={`M${left},${y(100)}H${x(100)}`} {...HUNDRED_LINE} />
            <path
                d={`M${left},${bottom}L${x(100)},${y(100)}`}
                {...REFERENCE_LINE}
            />
            {drawn.map((pair) => {
                const { name, units, facility, survey } = pair
                return (
                    <g key={units.join()} fillOpacity={0.6}>
                        <title>
                            {i18n.t(
                                '{{area}} – facilities {{facility}}, survey {{survey}}',
                                {
                                    area: name,
                                    facility: formatPercent(facility.percent),
                                    survey: formatPercent(survey.percent),
                                }
                            )}
                        </title>
                        <Marker
                            x={x(survey.percent)}
                            y={y(facility.percent)}
                            {...(isOver100(facility.percent)
                                ? KIND_STYLES['over-100']
                                : SOURCE_STYLES[source])}
                            {...(isOff(pair) && { shape: 'arrow', turn: -90 })}
                        />
                    </g>
                )
            })}
        </ChartSvg>
    )
}
