import { lazy, useMemo, useState } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import { IntervalChart, LONG_CHART } from '../../charts/interval/interval-chart'
import {
    unitIntervals,
    withProjection,
} from '../../charts/interval/interval-data'
import { placedTitle, spreadFinding } from '../../findings/coverage'
import { commonSource, unitValues } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { Cell } from '../../method/analysis'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Contained } from '../../ui/contained'
import { Columns, Note, Stack } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { AfterTheRest } from '../shared/after-the-rest'
import { ChartFigure } from '../shared/chart-figure'
import { useListing, useOpenUnit } from '../shared/listing'
import styles from './coverage.module.css'
import { Summary } from './summary'
import { TrendSection } from './trend-section'

const ExplainDialog = lazy(async () => ({
    default: (await import('../shared/explain/explain-dialog')).ExplainDialog,
}))

// What lies below the fold must not compete with the first coverage.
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

export const CoverageScreen = () => {
    const results = useResults()
    const { analysis, settings } = results
    const cell = useSelection()
    const open = useOpenUnit()
    const listing = useListing(cell.unit)
    const [explained, setExplained] = useState<Cell | null>(null)

    const { top, values, chart, spread } = useMemo(() => {
        const top = { ...cell, unit: listing.top }
        const values = unitValues(analysis, cell, listing.units)
        return {
            top,
            values,
            chart: withProjection(
                analysis,
                top,
                unitIntervals(analysis, top, values)
            ),
            spread:
                top.unit === cell.unit && values.length > 1
                    ? spreadFinding(values)
                    : '',
        }
    }, [analysis, cell, listing])

    const name = indicatorName(cell.indicator, settings.indicators)
    const explain = (unit: number) => setExplained({ ...cell, unit })
    // It fills whichever column is the shorter.
    const inequality = analysis.children[cell.unit].length > 0 && (
        <Contained>
            <InequalitySection cell={cell} />
        </Contained>
    )
    const isLong = values.length > 3 * LONG_CHART

    return (
        <Stack>
            <h1 className={styles.title}>{i18n.t('Coverage')}</h1>
            <Summary cell={cell} onExplain={() => explain(cell.unit)} />
            <Columns>
                <Stack>
                    <Section title={placedTitle(name, results, top)}>
                        {spread && <Note>{spread}</Note>}
                        <ChartFigure
                            title={placedTitle(
                                `${i18n.t('Coverage')}, ${name}`,
                                results,
                                top
                            )}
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
                                    onValueClick={explain}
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
                    <TrendSection cell={cell} />
                    <Contained>
                        <MapPanel cell={top} values={values} onOpen={open} />
                    </Contained>
                    {isLong && inequality}
                </Stack>
            </Columns>
            <AfterTheRest>
                <Contained>
                    <CoverageTable
                        key={top.unit}
                        analysis={analysis}
                        cell={top}
                        values={values}
                        onOpen={open}
                        onExplain={explain}
                    />
                </Contained>
            </AfterTheRest>
            {explained && (
                <Contained>
                    <ExplainDialog
                        cell={explained}
                        onClose={() => setExplained(null)}
                    />
                </Contained>
            )}
        </Stack>
    )
}
