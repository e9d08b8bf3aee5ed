import { cellText } from '../../../language/cell-text'
import { i18n } from '../../../language/i18n'
import { UN_COUNTS, UN_FIELDS, type UnField } from '../../../language/measures'
import type { UnEstimate } from '../../../method/assumptions'
import type { ImportContext } from '../preview'
import type { Findings } from '../problems'
import { valued, type Figure } from './figures'
import { tidyNumber } from './scales'

const POSSIBLE: Record<UnField, [number, number]> = {
    totalPopulation: [500, 2e10],
    liveBirths: [1, 2e8],
    crudeBirthRate: [1, 100],
    crudeDeathRate: [0.5, 100],
    growthPercent: [-20, 20],
}

export const unValues = (
    figures: Figure[],
    { yearFromGregorian }: ImportContext,
    { errors, notes }: Findings
): UnEstimate[] => {
    const given = valued(figures, 'un')

    const byYear = new Map<number, UnEstimate>()
    for (const { measure, year, orgUnitIds, reading } of given) {
        const field = UN_FIELDS.find((name) => measure === `un.${name}`)
        const rows = [reading.row]
        if (!field || orgUnitIds.length > 0) {
            notes.add(
                i18n.t(
                    'UN estimates are for the whole country, so those of smaller areas are left out.'
                ),
                rows
            )
            continue
        }
        if (year === null) {
            errors.add(
                i18n.t(
                    'A UN estimate needs its year. Fill it in on every row.'
                ),
                rows
            )
            continue
        }
        const inThousands = UN_COUNTS.includes(measure) && reading.inThousands
        const value = tidyNumber(reading.value * (inThousands ? 1000 : 1))
        const [least, most] = POSSIBLE[field]
        // The UN's own series hold such figures for years of war, which must not stop the others.
        if (value < least || value > most) {
            notes.add(
                i18n.t(
                    '{{text}} is left out, because it is outside the range that "{{indicator}}" can have. Check its scale.',
                    { text: cellText(reading.cell), indicator: reading.label }
                ),
                rows
            )
            continue
        }
        const estimate = byYear.get(year) ?? { year: yearFromGregorian(year) }
        estimate[field] = value
        byYear.set(year, estimate)
        const birthRate =
            (1000 * (estimate.liveBirths ?? NaN)) /
            (estimate.totalPopulation ?? NaN)
        if (birthRate < 1 || birthRate > 100) {
            errors.add(
                i18n.t(
                    'The births do not fit the population. If one of them is in thousands, write "(thousands)" in its header.'
                ),
                rows
            )
        }
    }
    return [...byYear.values()].sort((a, b) => a.year - b.year)
}
