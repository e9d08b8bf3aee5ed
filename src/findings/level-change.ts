import { formatList, formatPercent } from '../language/format'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import type { LevelChange } from '../method/checks/level-change'

const MOST_SHIFTS = 3

/** What was done with the survey's values, and which figures move most. */
export const levelChangeSentences = (
    { surveys, shifts }: LevelChange,
    yearLabel: (year: number) => string
): string[] =>
    [
        surveys.some(({ values }) => values.some(({ pooled }) => pooled)) &&
            i18n.t(
                'The survey values of smaller areas are pooled for this level, weighted by births. They are kept, and serve again if you go back.'
            ),
        shifts.length > 0 &&
            i18n.t('The largest changes for {{year}} are {{changes}}.', {
                year: yearLabel(shifts[0].year),
                changes: formatList(
                    shifts
                        .slice(0, MOST_SHIFTS)
                        .map(({ unitName, indicator, before, after }) =>
                            i18n.t(
                                '{{indicator}} in {{unit}} from {{before}} to {{after}}',
                                {
                                    indicator: indicatorName(indicator),
                                    unit: unitName,
                                    before: formatPercent(before),
                                    after: formatPercent(after),
                                }
                            )
                        )
                ),
            }),
    ].flatMap((sentence) => sentence || [])
