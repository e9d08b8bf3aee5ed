// The count against which the size of every other is judged.
import { isPopulation, type Choice } from './choices'
import { fullMonth, LONGEST_LAG, stretchOf, type Months } from './evidence'
import { isWithin, YARDSTICKS, type Yardstick } from './expected-sizes'
import { DOUBT } from './names/match-name'

const level = ({ months }: { months: Months }) => fullMonth(months)

const ALIKE = { low: 0.7, high: 1.4 }

/** Of ANC1, Penta1 and BCG the one of middle size, since any one of them may be the wrong item. */
export const yardstickAmong = <One extends { target: string; months?: Months }>(
    choices: One[]
): (One & { target: Yardstick; months: Months }) | undefined => {
    const largest = YARDSTICKS.flatMap((target) =>
        choices
            .flatMap((one) =>
                one.target === target && one.months && stretchOf(one.months)
                    ? [{ ...one, target, months: one.months }]
                    : []
            )
            .sort((a, b) => level(b) - level(a))
            .slice(0, 1)
    )
    const middle = largest.map(level).sort((a, b) => a - b)[
        Math.floor(largest.length / 2)
    ]
    return largest.find((one) => isWithin(level(one) / middle, ALIKE))
}

/** For each target, from the well-named choices still in use. An anchor gets another anchor, if one is alike. */
export const yardsticksOf = (choices: (Choice & { months?: Months })[]) => {
    const named = choices.filter(
        ({ target, kind, doubt, items }) =>
            !isPopulation(target) &&
            kind !== 'part' &&
            doubt < DOUBT.sure &&
            !choices.some(({ allAgesId }) => allAgesId === items[0].id)
    )
    const ends = named.map(({ months = [] }) => stretchOf(months)?.last ?? 0)
    const inUse = named.filter(
        (_, at) => ends[at] >= Math.max(...ends) - LONGEST_LAG
    )
    const usual = yardstickAmong(inUse)
    const other = yardstickAmong(
        inUse.filter(({ target }) => target !== usual?.target)
    )
    const isAlike =
        usual && other && isWithin(level(other) / level(usual), ALIKE)
    return (target: string) =>
        isAlike && target === usual.target ? other : usual
}
