import { i18n } from '../../../language/i18n'
import { MONTHS_IN_YEAR } from '../../../method/dataset'
import type { Periods } from '../../../periods/periods'
import {
    LONGEST_LAG,
    stretchOf,
    type Months,
} from '../../../settings/propose/evidence'
import { monthName } from '../../../settings/propose/mismatches'

/** "2021 to 2025", with the month where an item starts or stops within a year. */
export const yearsText = (months: Months, periods: Periods): string => {
    const stretch = stretchOf(months)
    if (!stretch) {
        return i18n.t('No data')
    }
    const { first, last } = stretch
    const finished = periods.finishedMonths.reduce((a, b) => a + b, 0)
    const label = (at: number, isWholeYear: boolean) =>
        isWholeYear
            ? periods.yearLabel(periods.years[Math.floor(at / MONTHS_IN_YEAR)])
            : monthName(periods, at)
    const low = label(first, first % MONTHS_IN_YEAR === 0)
    const high = label(
        last,
        (last + 1) % MONTHS_IN_YEAR === 0 || last >= finished - LONGEST_LAG
    )
    return low === high ? low : i18n.t('{{low}} to {{high}}', { low, high })
}
