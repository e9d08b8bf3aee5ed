// The estimates of WHO and UNICEF rest partly on the facility counts themselves, so they are kept apart from surveys.
import { cellText } from '../../../language/cell-text'
import { i18n } from '../../../language/i18n'
import type { WuenicValue } from '../preview'
import type { Findings } from '../problems'
import { valued, type Figure } from './figures'
import { tidyNumber } from './scales'

export const wuenicIdentity = ({ indicator, year }: WuenicValue): string =>
    `${indicator} ${year}`

export const wuenicValues = (
    figures: Figure[],
    { errors, notes }: Findings
): WuenicValue[] => {
    const given = valued(figures, 'wuenic')
    const scale = given.every(
        ({ reading }) => !reading.percent && reading.value <= 1
    )
        ? 100
        : 1
    return given.flatMap(({ measure, year, orgUnitIds, reading }) => {
        const rows = [reading.row]
        if (orgUnitIds.length > 0) {
            notes.add(
                i18n.t(
                    'UN estimates are for the whole country, so those of smaller areas are left out.'
                ),
                rows
            )
        } else if (year === null) {
            errors.add(
                i18n.t(
                    'A UN estimate needs its year. Fill it in on every row.'
                ),
                rows
            )
        } else if (reading.value < 0 || reading.value > 100) {
            errors.add(
                i18n.t(
                    '{{text}} cannot be a WUENIC estimate, which lies between 0 and 100.',
                    {
                        text: cellText(reading.cell),
                    }
                ),
                rows
            )
        } else {
            const indicator = measure.replace('wuenic.', '')
            return [
                { indicator, year, percent: tidyNumber(scale * reading.value) },
            ]
        }
        return []
    })
}
