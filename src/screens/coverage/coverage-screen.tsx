import { lazy, useMemo, useState } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import { IntervalChart, LONG_CHART } from '../../charts/interval/interval-chart'
import { unitIntervals } from '../../charts/interval/interval-data'
import { placedTitle, spreadFinding } from '../../findings/coverage'
import { rangeFinding } from '../../findings/range'
import { commonSource, unitValues } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName } from '../../language/names'
import { indicatorOf, type Cell } from '../../method/analysis'
import { sourceFor } from '../../method/denominators/find-denominator'
import { offeredSources } from '../../method/denominators/offered-sources'
import { useResults } from '../../state/results'
import { useSelect, useSelection } from '../../state/selection'
import { Contained } from '../../ui/contained'
import { ErrorNotice } from '../../ui/error-notice'
import { Columns, Note, Stack } from '../../ui/layout'
import { Screen, Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { useAction } from '../../ui/use-action'
import { AfterTheRest } from '../shared/after-the-rest'
import { ChartFigure } from '../shared/chart-figure'
import { CsvButton } from '../shared/csv-button'
import { LevelField, useListing, useOpenUnit } from '../shared/listing'
import { CoverageTable } from './coverage-table'
import { Summary } from './summary'
import { InequalitySection, TrendSection } from './trend-sections'

const ExplainDialog = lazy(async () => ({
    default: (await import('../shared/explain/explain-dialog')).ExplainDialog,
}))

// Neither the map's code nor its boundaries may compete with the first coverage.
const MapPanel = lazy(async () => {
    await letBrowserPaint()
    return { default: (await import('./map-panel')).MapPanel }
})

const SourceField = ({ cell }: { cell: Cell }) => {
    const { analysis, decision } = useResults()
    const select = useSelect()
    const { stage } = indicatorOf(analysis, cell.indicator)
    const usual = sourceFor(analysis, { ...cell, stage, source: 'decided' })
    return (
        <SelectField
            label={i18n.t('Source')}
            value={cell.source}
            options={[
                {
                    value: 'decided',
                    label: `${decision ? sourceName('decided') : i18n.t('Default')} (${sourceName(usual)})`,
                },
                ...offeredSources(analysis).map((value) => ({
                    value,
                    label: sourceName(value),
                })),
            ]}
            onChange={(source) => select({ source })}
        />
    )
}

export const CoverageScreen = () => {
    const results = useResults()
    const { analysis, settings } = results
    const cell = useSelection()
    const open = useOpenUnit()
    const listing = useListing(cell.unit)
    const csv = useAction()
    const [explained, setExplained] = useState<Cell | null>(null)

    const { top, values, chart, spread } = useMemo(() => {
        const top = { ...cell, unit: listing.top }
        const values = unitValues(analysis, cell, listing.units)
        return {
            top,
            values,
            chart: unitIntervals(analysis, top, values),
            spread:
                top.unit === cell.unit && values.length > 1
                    ? spreadFinding(values)
                    : '',
        }
    }, [analysis, cell, listing])

    const name = indicatorName(cell.indicator, settings.indicators)

    const explain = (unit: number) => setExplained({ ...cell, unit })
    const typical = values.find(({ value }) => value.range) ?? values[0]
    // The trend fills whichever column is the shorter.
    const trend = <TrendSection cell={cell} />
    const isLong = values.length > 2 * LONG_CHART

    return (
        <Screen
            title={i18n.t('Coverage')}
            actions={
                <>
                    <SourceField cell={cell} />
                    <LevelField listing={listing} />
                    <CsvButton action={csv} />
                </>
            }
        >
            <ErrorNotice
                title={i18n.t('The download failed')}
                error={csv.error}
            />
            <Summary
                cell={cell}
                spread={spread}
                onExplain={() => explain(cell.unit)}
            />
            <Columns>
                <Stack>
                    <Section title={placedTitle(name, results, top)}>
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
                            )}{' '}
                            {rangeFinding(
                                analysis,
                                cell.indicator,
                                typical.value
                            )}
                        </Note>
                    </Section>
                    {!isLong && trend}
                </Stack>
                <Stack>
                    <Section title={i18n.t('Map')}>
                        <MapPanel cell={top} values={values} onOpen={open} />
                    </Section>
                    {isLong && trend}
                </Stack>
            </Columns>
            {analysis.children[cell.unit].length > 0 && (
                <InequalitySection cell={cell} />
            )}
            <AfterTheRest>
                <CoverageTable
                    key={top.unit}
                    values={values}
                    onOpen={open}
                    onExplain={explain}
                />
            </AfterTheRest>
            {explained && (
                <Contained>
                    <ExplainDialog
                        cell={explained}
                        onClose={() => setExplained(null)}
                    />
                </Contained>
            )}
        </Screen>
    )
}
