import { TrendChart } from '../charts/trend/trend-chart'
import { coverageTrend } from '../charts/trend/trend-data'
import { standingText } from '../findings/review/indicator-table'
import { indicatorReview } from '../findings/review/review'
import { formatTarget } from '../findings/review/review-text'
import { i18n } from '../language/i18n'
import type { Cell } from '../method/analysis'
import { ChartFigure } from '../screens/shared/chart-figure'
import type { FigureId } from '../settings/item-choice'
import { targetFor } from '../settings/targets'
import { useResults } from '../state/results'
import styles from './plugin.module.css'

/** For an org unit with none below it: its years against its target, with the review's verdict. */
const UnitTrend = ({ cell, figure }: { cell: Cell; figure?: FigureId }) => {
    const results = useResults()
    const { analysis, periods, settings } = results
    const { unit, year, indicator } = cell
    const review = indicatorReview(results, { unit, year }, indicator)
    const trend = coverageTrend(results, cell, figure)
    const targets = trend.years.map(({ label }) => {
        const shown = analysis.years.find(
            (one) => periods.yearLabel(one) === label
        )
        return shown === undefined
            ? null
            : targetFor(settings, analysis.units[unit], {
                  indicator,
                  year: shown,
              })
    })
    const title = i18n.t('{{indicator}}, {{unit}}, by year', {
        indicator: review.name,
        unit: analysis.units[unit].name,
    })
    return (
        <>
            {review.standing && (
                <p className={styles.finding}>
                    {i18n.t('Target {{target}} – {{result}}', {
                        target: formatTarget(review.target),
                        result: standingText(review),
                    })}
                </p>
            )}
            {trend.series.length > 0 && (
                <ChartFigure title={title} withoutDownloads>
                    {(width) => (
                        <TrendChart
                            {...trend}
                            targets={targets}
                            width={width}
                            height={190}
                        />
                    )}
                </ChartFigure>
            )}
        </>
    )
}

// `lazy` takes a default export.
export default UnitTrend
