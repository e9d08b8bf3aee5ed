// A projection that copies the facility births, or that a parent holds on top of its units'.
import { partOfUnits } from '../language/counted'
import { formatList, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import {
    copiesFacilityBirths,
    EXCESS_RATIO,
    ratiosToUnits,
} from '../method/denominators/projection-doubts'
import { yearlyIndex } from '../method/indexing'
import { analysisUnits, subtree } from '../method/tree'
import type { DatedAnalysis } from './dated-analysis'
import { unitNames } from './unit-names'

// Fewer may be chance.
const SHARE_OF_COPIES = 0.1

export const copiesSentence = (
    { analysis, periods }: DatedAnalysis,
    top: number
): string | false => {
    const isCopy = copiesFacilityBirths(analysis)
    const units = analysisUnits(analysis, top)
    const years = analysis.years
        .map((year) => ({
            year,
            copies: units.filter((unit) =>
                isCopy(yearlyIndex(analysis, { unit, year }))
            ),
        }))
        .filter(({ copies }) => copies.length >= SHARE_OF_COPIES * units.length)
    return (
        years.length > 0 &&
        i18n.t(
            'For {{years}}, the projected live births equal the births reported by facilities in {{some}}. That is no projection, as it leaves out births at home.',
            {
                years: formatList(
                    years.map(({ year }) => periods.yearLabel(year))
                ),
            },
            partOfUnits(
                new Set(years.flatMap(({ copies }) => copies)).size,
                units.length
            )
        )
    )
}

export const excessSentence = (
    { analysis }: DatedAnalysis,
    top: number
): string | false => {
    const sizes = analysis.denominators.projection?.entrySizes
    if (!sizes) {
        return false
    }
    const ratios = ratiosToUnits(analysis, sizes)
    const parents = subtree(analysis, top)
        .map((unit) => ({
            unit,
            ratio: Math.max(
                ...analysis.years.map(
                    (year) => ratios[yearlyIndex(analysis, { unit, year })] || 0
                )
            ),
        }))
        .filter(({ ratio }) => ratio >= EXCESS_RATIO)
        .sort((a, b) => b.ratio - a.ratio)
    return (
        parents.length > 0 &&
        i18n.t(
            'The projection for {{units}} is up to {{ratio}} times the sum of the org units below. It may have been entered at two levels, which DHIS2 adds together.',
            {
                units: unitNames(
                    analysis,
                    parents.map(({ unit }) => unit)
                ),
                ratio: formatNumber(parents[0].ratio, 1),
            }
        )
    )
}
