// Rates are stored as proportions, and typed per 1,000, as surveys and the UN give them.
import { formatExact } from '../language/format'
import { i18n } from '../language/i18n'
import { rateName } from '../language/names'
import type { RateId } from '../method/ids'
import { rateProblem } from './number-checks'

// 0.0231 × 1000 is 23.099999999999998.
const tidy = (value: number): number => Number(value.toPrecision(12))

export const perThousand = (rate: number): number => tidy(rate * 1000)

const asProportion = (typed: number): number => tidy(typed / 1000)

export const typedRateName = (id: RateId): string =>
    i18n.t('{{rate}} (per 1,000)', { rate: rateName(id) })

// No country has a rate as low as this.
const LEAST_PER_THOUSAND = 0.3

const typedProblem = (id: RateId, typed: number): string | null =>
    typed > 0 && typed < LEAST_PER_THOUSAND
        ? i18n.t(
              'This looks like a proportion. For {{rate}} per 1,000, enter {{rate}}.',
              { rate: formatExact(perThousand(typed)) }
          )
        : rateProblem(id)(asProportion(typed))

/** What a number field needs to edit a stored rate. */
export const rateField = (
    id: RateId,
    rate: number,
    onChange: (rate: number) => void
) => ({
    value: perThousand(rate),
    // A stored rate stands, however low.
    problemWith: (typed: number) =>
        typed === perThousand(rate) ? null : typedProblem(id, typed),
    onChange: (typed: number | null) =>
        onChange(typed === null ? rate : asProportion(typed)),
})
