// The props of a review's two charts.
import {
    GOOD_ACCESS,
    HIGH_DROPOUT,
    type Access,
} from '../findings/review/access'
import type { Review } from '../findings/review/review'
import type { AccessChartData } from './access-chart'
import type { IntervalChartData } from './interval/interval-chart'
import { intervalRow } from './interval/interval-data'
import { kindOf } from './parts/value-kind'

/** For `IntervalChart`. Rows are named by indicator id. */
export const indicatorIntervals = (
    review: Review
): IntervalChartData<string> => ({
    rows: review.indicators.map(
        ({ cell, name, value, target, lastYear, parent }) => ({
            ...intervalRow(cell.indicator, name, value),
            // Targets are judged by the interval, and a second band would muddle that.
            range: null,
            target,
            comparisons: [parent, lastYear].map(
                (other) => other?.value.coverage ?? null
            ),
        })
    ),
    comparisons: [review.parentName ?? '', review.lastYearName ?? ''],
})

/** For `AccessChart`. Units that lack either figure are left out. */
export const accessMarks = ({ own, below }: Access): AccessChartData => ({
    goodAccess: GOOD_ACCESS,
    highDropout: HIGH_DROPOUT,
    marks: [own, ...below].flatMap(({ cell, label, penta1, dropout }) =>
        penta1.coverage !== null && dropout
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
