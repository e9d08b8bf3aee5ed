import type { Assumptions, RateOverride, Rates } from '../assumptions'
import type { Dataset } from '../dataset'
import { yearlyAt } from '../indexing'

const overridden = (
    rates: Rates,
    overrides: RateOverride[] | undefined,
    year: number
): Rates => {
    if (!overrides) {
        return rates
    }
    const applying = [
        ...overrides.filter((override) => override.year === null),
        ...overrides.filter((override) => override.year === year),
    ]
    return {
        ...rates,
        ...Object.fromEntries(applying.map(({ rate, value }) => [rate, value])),
    }
}

/**
 * The rates of each unit and year. The nearest override wins, and at one unit a year's own beats
 * one for every year. Units with the same rates share one object.
 */
export const unitRates = (
    grid: Pick<Dataset, 'units' | 'years'>,
    { rates, rateOverrides }: Assumptions
): Rates[] => {
    const byUnitId = new Map<string | null, RateOverride[]>()
    for (const override of rateOverrides) {
        byUnitId.set(override.orgUnitId, [
            ...(byUnitId.get(override.orgUnitId) ?? []),
            override,
        ])
    }
    const all: Rates[] = []
    for (const { id, parent, ancestorIds } of grid.units) {
        grid.years.forEach((year, yearIndex) => {
            const inherited =
                parent >= 0
                    ? all[yearlyAt(grid, parent, yearIndex)]
                    : [null, ...ancestorIds].reduce(
                          (above, owner) =>
                              overridden(above, byUnitId.get(owner), year),
                          rates
                      )
            all.push(overridden(inherited, byUnitId.get(id), year))
        })
    }
    return all
}
