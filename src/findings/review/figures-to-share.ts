// The figures of one larger area that the national team may share for comparison.
import type { Analysis } from '../../method/analysis'
import { mayServeFor } from '../../method/values/trust'
import type { Periods } from '../../periods/periods'
import { reviewPeriods } from '../../periods/review-periods'
import type { SharedArea } from '../../settings/shared-figures'
import { periodKey } from './areas'
import { readingOf } from './reading'
import type { ReviewSubject } from './review'

// Districts load these on slow lines, and review the months of older years seldom.
const YEARS_BY_MONTH = 2

/** A region of one district is that district, whose figures are not shared. */
export const areasToShare = ({ units, children }: Analysis): number[] =>
    [...units.keys()].filter((unit) => children[unit].length > 1)

const rounded = (percent: number): number => Math.round(1000 * percent) / 1000

/** Only figures that may be compared, which leaves out any that approval has cut short. */
export const figuresToShare = (
    subject: ReviewSubject & { periods: Periods },
    unit: number
): SharedArea['figures'] => {
    const all = reviewPeriods(subject.periods)
    const figures: SharedArea['figures'] = {}
    for (const period of all) {
        const { year } = period
        if (period.kind !== 'year' && year <= all[0].year - YEARS_BY_MONTH) {
            continue
        }
        const reading = readingOf(subject, { year, period })
        const key = periodKey(
            period.kind === 'year' ? String(year) : period.id,
            period.months
        )
        for (const indicator of subject.analysis.indicators.keys()) {
            const value = reading.value({
                unit,
                year,
                indicator,
                source: 'decided',
            })
            const { coverage, interval, source } = value
            if (
                coverage !== null &&
                interval &&
                Number.isFinite(interval.high) &&
                mayServeFor('comparing', value)
            ) {
                figures[key] ??= {}
                figures[key][indicator] = [
                    rounded(coverage),
                    rounded(interval.low),
                    rounded(interval.high),
                    source,
                ]
            }
        }
    }
    return figures
}
