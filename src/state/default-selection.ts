// What is shown until the user chooses otherwise.
import type { User } from '../dhis2/user'
import type { Analysis } from '../method/analysis'
import { isMainAnchor } from '../method/ids'
import { isWholeYear, yearlyIndex } from '../method/indexing'

/** Of these ids, the first that measures something: an anchor's own coverage is only assumed. */
export const defaultIndicator = (ids: string[]): string =>
    ['penta3', 'anc4', 'measles1'].find((id) => ids.includes(id)) ??
    ids.find((id) => !isMainAnchor(id)) ??
    ids[0]

/** The user's own org unit, or the nearest above it that is analysed. */
export const homeUnit = (
    { indexById }: Analysis,
    { homeUnitId, captureRoots }: User
): number =>
    (
        captureRoots.find(({ id }) => id === homeUnitId)?.path.split('/') ?? [
            homeUnitId ?? '',
        ]
    )
        .flatMap((id) => indexById.get(id) ?? [])
        .at(-1) ?? 0

/** The years in which anything loaded was reported. */
export const yearsWithData = (analysis: Analysis): number[] => {
    const tops = analysis.units.flatMap(({ parent }, unit) =>
        parent < 0 ? [unit] : []
    )
    return analysis.years.filter((year) =>
        [...analysis.indicators.values()].some(({ reported }) =>
            tops.some(
                (unit) => reported[yearlyIndex(analysis, { unit, year })] >= 0
            )
        )
    )
}

/** The latest whole year with data, else the latest with any. */
export const defaultYear = (analysis: Analysis): number => {
    const years = yearsWithData(analysis)
    const isWhole = (year: number) => isWholeYear(analysis, year)
    return years.findLast(isWhole) ?? years.at(-1) ?? analysis.years[0]
}
