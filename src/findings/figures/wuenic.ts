import { formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Analysis, Cell } from '../../method/analysis'
import type { Periods } from '../../periods/periods'
import type { Settings } from '../../settings/schema'
import type { KeyFigure } from '../coverage'

interface Subject {
    analysis: { units: Pick<Analysis['units'][number], 'level'>[] }
    settings: Pick<Settings, 'wuenic'>
    periods: Pick<Periods, 'yearFromGregorian'>
}

// Some calendars cannot convert a distant year, and their years keep a fixed distance from the Gregorian ones.
const ANY_YEAR = 2020

/** The estimate of WHO and UNICEF for the same year, if the cell is the country's. */
export const wuenicFigure = (
    { analysis, settings, periods }: Subject,
    cell: Pick<Cell, 'unit' | 'year' | 'indicator'>
): KeyFigure | null => {
    const gregorian = cell.year + ANY_YEAR - periods.yearFromGregorian(ANY_YEAR)
    const found = settings.wuenic.find(
        ({ indicator, year }) =>
            indicator === cell.indicator && year === gregorian
    )
    return found && analysis.units[cell.unit].level === 1
        ? {
              label: i18n.t('WHO and UNICEF (WUENIC)'),
              figure: formatPercent(found.percent, 0),
              note: i18n.t('Their estimate for {{year}}, as a reference only', {
                  year: found.year,
              }),
          }
        : null
}
