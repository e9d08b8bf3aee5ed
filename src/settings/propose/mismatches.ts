// Says when the items that were chosen cannot belong together.
import { formatLimits, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Limits } from '../../method/assumptions'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import type { Periods } from '../../periods/periods'
import { isPopulation } from './choices'
import { LONGEST_LAG, ratioOf, stretchOf, type Months } from './evidence'
import { expectedSize, isWithin, PAIRS } from './expected-sizes'
import { TARGETS } from './names/senses'
import { yardstickAmong } from './yardstick'

export interface Chosen {
    target: string
    title: string
    months?: Months
}

type Calendar = Pick<Periods, 'years' | 'monthLabel'>

export const monthName = (
    { years, monthLabel }: Calendar,
    at: number
): string =>
    monthLabel(years[Math.floor(at / MONTHS_IN_YEAR)], at % MONTHS_IN_YEAR)

/** Two digits that matter, however small it is. */
export const formatRatio = (ratio: number): string =>
    formatNumber(
        ratio,
        ratio >= 10
            ? 0
            : ratio >= 0.1 || ratio === 0
              ? 2
              : Math.min(1 - Math.floor(Math.log10(ratio)), 6)
    )

const wrongSize = (
    one: Chosen,
    other: Chosen | undefined,
    limits: Limits
): string | null => {
    const ratio =
        one.months && other?.months && ratioOf(one.months, other.months)
    return other && ratio && !isWithin(ratio, limits)
        ? i18n.t(
              'This is {{ratio}} times {{other}}, where {{limits}} is expected. Check that both are the right items, and that the same facilities report them.',
              {
                  ratio: formatRatio(ratio),
                  other: other.title,
                  limits: formatLimits(
                      limits,
                      limits.low > 0 && limits.low < 0.01 ? 3 : 2
                  ),
              }
          )
        : null
}

const wrongYears = (
    months: Months,
    yardstick: Chosen & { months: Months },
    calendar: Calendar
): string | null => {
    const [own, other] = [stretchOf(months), stretchOf(yardstick.months)]
    if (!own || !other) {
        return null
    }
    if (own.last < other.last - LONGEST_LAG) {
        return i18n.t(
            'This stops in {{month}}, while {{other}} goes on. If another item replaced it, add that one.',
            { month: monthName(calendar, own.last), other: yardstick.title }
        )
    }
    return own.first > other.first + LONGEST_LAG
        ? i18n.t(
              'This starts in {{month}}, later than {{other}}. If it replaced another item, add that one.',
              { month: monthName(calendar, own.first), other: yardstick.title }
          )
        : null
}

/** The warnings about one of `all`. An indicator that users added has no expected size, and may be new. */
export const mismatchesOf = (
    one: Chosen,
    all: Chosen[],
    calendar: Calendar
): string[] => {
    const target = TARGETS.find((id) => id === one.target)
    if (!target || !one.months) {
        return []
    }
    const { months } = one
    const yardstick = yardstickAmong(all)
    const sizes = [
        wrongSize(one, yardstick, expectedSize(target)),
        ...PAIRS.filter(([first]) => first === target).map(
            ([, second, limits]) => {
                const other = all.find((chosen) => chosen.target === second)
                const isSound =
                    other && !wrongSize(other, yardstick, expectedSize(second))
                return isSound ? wrongSize(one, other, limits) : null
            }
        ),
    ]
    // The yardstick itself may be the one that starts late, so the years are set against each anchor.
    const years = all
        .flatMap((other) =>
            isPopulation(target) ? [] : (yardstickAmong([other]) ?? [])
        )
        .map((anchor) => wrongYears(months, anchor, calendar))
    return [sizes, years].flatMap((found) => found.find(Boolean) ?? [])
}
