import { useCallback } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import { TrendChart } from '../../charts/trend/trend-chart'
import { begunYears, inequalityTrend } from '../../charts/trend/trend-data'
import { unitsName } from '../../language/counted'
import { i18n } from '../../language/i18n'
import type { Cell } from '../../method/analysis'
import { inequality, type Inequality } from '../../method/values/inequality'
import type { FigureId } from '../../settings/item-choice'
import { useResults } from '../../state/results'
import { ErrorNotice } from '../../ui/error-notice'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { useAsync } from '../../ui/use-async'
import { ChartFigure } from '../shared/chart-figure'
import styles from './coverage.module.css'
import { captionOf } from './trend-section'

// Beyond this ratio to the weighted mean, the plain one says more about a few units than about the rest.
const DOMINATED = 3

export const InequalitySection = ({
    cell,
    figure,
}: {
    cell: Cell
    figure: FigureId
}) => {
    const results = useResults()
    const { analysis } = results
    const heading = i18n.t('Inequality between {{level}}', {
        level: unitsName(),
    })
    const caption = captionOf(results, heading, cell)
    // Each year reads every analysis unit, so the browser gets a turn before each.
    const {
        value: gaps,
        error,
        loading,
    } = useAsync(
        useCallback(
            async (signal) => {
                const found: (Inequality | null)[] = []
                for (const year of begunYears(analysis)) {
                    await letBrowserPaint()
                    signal.throwIfAborted()
                    found.push(inequality(analysis, { ...cell, year }))
                }
                return found
            },
            [analysis, cell]
        )
    )
    return (
        <Section title={heading}>
            <Note>
                {i18n.t(
                    'How far the {{level}} lie from {{unit}} on average, in percentage points. Lower is more equal. Values that are over 100% or doubtful are left out.',
                    { level: unitsName(), unit: analysis.units[cell.unit].name }
                )}{' '}
                {figure === 'aligned' &&
                    i18n.t('These are the facility figures.')}{' '}
                {gaps?.some(
                    (gap) => gap && gap.plain > DOMINATED * gap.weighted
                ) &&
                    i18n.t(
                        'Small {{level}} with extreme values raise the unweighted line.',
                        { level: unitsName() }
                    )}
            </Note>
            {loading && <div className={styles.chartToCome} />}
            <ErrorNotice error={error} />
            {gaps?.every((gap) => !gap) && (
                <Note>
                    {i18n.t(
                        'This needs a measured value in at least two {{level}}.',
                        { level: unitsName() }
                    )}
                </Note>
            )}
            {gaps?.some(Boolean) && (
                <ChartFigure {...caption}>
                    {(width) => (
                        <TrendChart
                            width={width}
                            height={180}
                            {...inequalityTrend(results, cell, gaps)}
                        />
                    )}
                </ChartFigure>
            )}
        </Section>
    )
}
