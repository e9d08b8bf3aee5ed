import { lazy, useMemo } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import {
    IntervalChart,
    LONG_CHART,
    type IntervalChartData,
} from '../../charts/interval/interval-chart'
import { placedTitle, spreadFinding } from '../../findings/coverage'
import { figureName } from '../../findings/figures/figure'
import { commonSource, type UnitValue } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { Cell } from '../../method/analysis'
import type { FigureId } from '../../settings/item-choice'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'
import { Contained } from '../../ui/contained'
import { Columns, Note, Stack } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { AfterTheRest } from '../shared/after-the-rest'
import { ChartFigure } from '../shared/chart-figure'
import { useOpenUnit } from '../shared/listing'
import { Later } from './later'

// Neither their code nor the map's boundaries may compete with the first coverage.
const TrendSection = lazy(async () => ({
    default: (await import('./trend-section')).TrendSection,
}))
const MapPanel = lazy(async () => {
    await letBrowserPaint()
    return { default: (await import('./map-panel')).MapPanel }
})
const InequalitySection = lazy(async () => {
    await letBrowserPaint()
    return { default: (await import('./inequality-section')).InequalitySection }
})
const CoverageTable = lazy(async () => {
    await letBrowserPaint()
    return { default: (await import('./coverage-table')).CoverageTable }
})

export interface Listed {
    cell: Cell
    /** Of the unit that holds those listed. */
    top: Cell
    /** The facility figures. */
    values: UnitValue[]
    onExplain: (unit: number) => void
}

interface Props extends Listed {
    figure: FigureId
    /** The figure in view. */
    drawn: UnitValue[]
    chart: IntervalChartData<number>
}

/** The chart, the trend, the map and the table, on one of the two figures. */
export const Units = ({
    cell,
    top,
    values,
    figure,
    drawn,
    chart,
    onExplain,
}: Props) => {
    const results = useResults()
    const listedLevel = results.analysis.units[drawn[0]?.unit]?.level
    const levelName = useSession().levels.find(
        ({ level }) => level === listedLevel
    )?.name
    const isSpread = top.unit === cell.unit && drawn.length > 1
    const spread = useMemo(
        () => (isSpread ? spreadFinding(drawn, levelName) : ''),
        [isSpread, drawn, levelName]
    )
    const { analysis, settings } = results
    const open = useOpenUnit()
    const name = indicatorName(cell.indicator, settings.indicators)
    const titleOf = (what: string) =>
        placedTitle(what, results, top) +
        (figure === 'aligned' ? ` – ${figureName(figure)}` : '')
    // It fills the room under a short chart.
    const inequality = analysis.children[cell.unit].length > 0 && (
        <Contained>
            <InequalitySection cell={cell} figure={figure} />
        </Contained>
    )
    const isLong = values.length > 2 * LONG_CHART
    return (
        <>
            <Columns>
                <Stack>
                    <Section title={titleOf(name)}>
                        {spread && <Note>{spread}</Note>}
                        <ChartFigure
                            title={titleOf(`${i18n.t('Coverage')}, ${name}`)}
                            source={commonSource(values)}
                        >
                            {(width) => (
                                <IntervalChart
                                    width={width}
                                    highlighted={
                                        values.length > 1
                                            ? cell.unit
                                            : undefined
                                    }
                                    onRowClick={open}
                                    onValueClick={onExplain}
                                    {...chart}
                                />
                            )}
                        </ChartFigure>
                        <Note>
                            {i18n.t(
                                'Click a name to open it, or a value to see how it was computed.'
                            )}
                        </Note>
                    </Section>
                    {!isLong && inequality}
                </Stack>
                <Stack>
                    <Contained>
                        <Later>
                            <TrendSection {...{ results, cell, figure }} />
                        </Later>
                    </Contained>
                    <Contained>
                        <MapPanel
                            cell={top}
                            {...{ values, figure, drawn }}
                            onOpen={open}
                        />
                    </Contained>
                </Stack>
            </Columns>
            {isLong && inequality}
            <AfterTheRest>
                <Contained>
                    <Later>
                        <CoverageTable
                            key={top.unit}
                            cell={top}
                            {...{ analysis, values, figure, onExplain }}
                            onOpen={open}
                        />
                    </Later>
                </Contained>
            </AfterTheRest>
        </>
    )
}
