import { useCallback } from 'react'
import { TrendChart } from '../../charts/trend/trend-chart'
import { begunYears, sourcesTrend } from '../../charts/trend/trend-data'
import { projectionCaveat, restsOnProjection } from '../../findings/range'
import { i18n } from '../../language/i18n'
import { stageName } from '../../language/names'
import type { Analysis, StageCell } from '../../method/analysis'
import { readDenominator } from '../../method/values/value'
import { useResults } from '../../state/results'
import { Note } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { AfterTheRest } from '../shared/after-the-rest'
import { ChartFigure } from '../shared/chart-figure'
import { useGroundwork } from '../shared/use-groundwork'
import { SourcesTable } from './denominator-tables'

interface Props {
    cell: StageCell
    onExplain: (cell: StageCell) => void
}

/** Each source and year of a parent is a sum over all its units, which is remembered. */
function* readEach(
    analysis: Analysis,
    { unit, stage }: Pick<StageCell, 'unit' | 'stage'>
): Generator<void> {
    for (const source of analysis.sources) {
        for (const year of begunYears(analysis)) {
            readDenominator(analysis, { unit, stage, source, year })
            yield
        }
    }
}

const Figures = ({ cell, onExplain, title }: Props & { title: string }) => {
    const results = useResults()
    const trend = sourcesTrend(results, cell)
    return (
        <>
            {trend.series.length > 0 && (
                <ChartFigure
                    title={`${title}, ${results.analysis.units[cell.unit].name}`}
                >
                    {(width) => (
                        <TrendChart width={width} height={280} {...trend} />
                    )}
                </ChartFigure>
            )}
            <AfterTheRest>
                <SourcesTable cell={cell} onExplain={onExplain} />
            </AfterTheRest>
        </>
    )
}

export const SourcesOverYears = (props: Props) => {
    const { analysis } = useResults()
    const { unit, stage } = props.cell
    const isReady = useGroundwork(
        { analysis, unit },
        useCallback(
            () => readEach(analysis, { unit, stage }),
            [analysis, unit, stage]
        )
    )
    const title = `${i18n.t('All sources over the years')}, ${stageName(stage)}`
    return (
        <Section title={title}>
            {isReady ? <Figures {...props} title={title} /> : <Loading />}
            <Note>
                {i18n.t('Under each figure is its 95% interval.')}{' '}
                {analysis.sources.some(restsOnProjection) && projectionCaveat()}
            </Note>
        </Section>
    )
}
