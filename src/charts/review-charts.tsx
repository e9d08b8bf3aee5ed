// The charts of a review, for every medium.
import type { ReactElement } from 'react'
import {
    GOOD_ACCESS,
    HIGH_DROPOUT,
    type Access,
} from '../findings/review/access'
import type { ReviewChart } from '../findings/review/blocks'
import type { Review } from '../findings/review/review'
import { i18n } from '../language/i18n'
import type { Cell } from '../method/analysis'
import { kindOf } from '../method/values/trust'
import { AccessChart, type AccessChartData } from './access-chart'
import {
    IntervalChart,
    type IntervalChartData,
} from './interval/interval-chart'
import { intervalRow } from './interval/interval-data'
import { MonitoringChart } from './monitoring/monitoring-chart'

/** For `IntervalChart`: what the table's bars show. Rows are named by indicator id. */
const indicatorIntervals = (review: Review): IntervalChartData<string> => ({
    rows: review.indicators.map(
        ({ cell, name, value, judged, target, surveyPoint }) => ({
            ...intervalRow(cell.indicator, name, { ...value, ...judged }),
            target,
            comparisons: [surveyPoint?.percent ?? null],
        })
    ),
    comparisons: [i18n.t('Survey')],
})

/** For `AccessChart`. Units that lack either figure, or only borrow their access, are left out. */
const accessMarks = ({ own, below }: Access): AccessChartData => ({
    goodAccess: GOOD_ACCESS,
    highDropout: HIGH_DROPOUT,
    marks: [own, ...below].flatMap(
        ({ cell, label, penta1, dropout, access }) =>
            penta1.coverage !== null &&
            dropout &&
            (access || kindOf(penta1) !== 'assumed')
                ? {
                      unit: cell.unit,
                      label,
                      kind: kindOf(penta1),
                      coverage: penta1.coverage,
                      dropout: dropout.percent,
                      isOwn: cell.unit === own.cell.unit,
                  }
                : []
    ),
})

interface Room {
    width: number
    /** Left out where the medium scrolls. */
    height?: number
}

// In pixels. Axes and legends take their share of the height first.
const AROUND_ROWS = 75
const THINNEST_ROW = 16
const THICKEST_ROW = 40
const ACCESS_LEGEND = 30
const MONITORING_LEGEND = 44
const USUAL_HEIGHT = 370

const rowHeightIn = (height: number, rows: number): number =>
    Math.max(
        THINNEST_ROW,
        Math.min(THICKEST_ROW, (height - AROUND_ROWS) / rows)
    )

export const drawReviewChart = (
    chart: ReviewChart,
    { width, height }: Room,
    onExplain?: (cell: Cell) => void
): ReactElement => {
    switch (chart.of) {
        case 'indicators': {
            const { unit, year, indicators } = chart.review
            return (
                <IntervalChart
                    {...indicatorIntervals(chart.review)}
                    width={width}
                    rowHeight={height && rowHeightIn(height, indicators.length)}
                    onRowClick={
                        onExplain &&
                        ((indicator: string) =>
                            onExplain({
                                unit,
                                year,
                                indicator,
                                source: 'decided',
                            }))
                    }
                />
            )
        }
        case 'monitoring':
            return (
                <MonitoringChart
                    monitoring={chart.monitoring}
                    width={width}
                    height={height && height - MONITORING_LEGEND}
                />
            )
        case 'access':
            return (
                <AccessChart
                    {...accessMarks(chart.access)}
                    width={width}
                    height={(height ?? USUAL_HEIGHT) - ACCESS_LEGEND}
                    onMarkClick={
                        onExplain &&
                        ((unit) =>
                            onExplain({ ...chart.access.own.cell, unit }))
                    }
                />
            )
    }
}
