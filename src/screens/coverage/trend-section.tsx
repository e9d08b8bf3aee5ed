import { TrendChart } from '../../charts/trend/trend-chart'
import { coverageTrend } from '../../charts/trend/trend-data'
import { dropoutOnlyNote } from '../../findings/trend-note'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { Cell } from '../../method/analysis'
import type { SourceId } from '../../method/ids'
import { readValue } from '../../method/values/value'
import type { FigureId } from '../../settings/item-choice'
import type { Results } from '../../state/results-store'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { ChartFigure } from '../shared/chart-figure'

/** What heads the downloads of a chart over the years. */
export const captionOf = (
    { analysis, settings }: Results,
    heading: string,
    cell: Cell
): { title: string; source: SourceId } => {
    const indicator = indicatorName(cell.indicator, settings.indicators)
    return {
        title: [heading, indicator, analysis.units[cell.unit].name].join(', '),
        source: readValue(analysis, cell).source,
    }
}

export const TrendSection = ({
    results,
    cell,
    figure,
}: {
    results: Results
    cell: Cell
    figure: FigureId
}) => {
    const heading = i18n.t('Coverage over the years')
    const caption = captionOf(results, heading, cell)
    const data = coverageTrend(results, cell, figure)
    const note = dropoutOnlyNote(
        results.analysis,
        { ...cell, source: caption.source },
        indicatorName(cell.indicator, results.settings.indicators)
    )
    return (
        data.series.length > 0 && (
            <Section title={heading}>
                {note && <Note>{note}</Note>}
                <ChartFigure {...caption}>
                    {(width) => <TrendChart width={width} {...data} />}
                </ChartFigure>
            </Section>
        )
    )
}
