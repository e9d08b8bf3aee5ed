// Ranks the choices for each target by their names, then by what their figures say.
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { idsOf, isPopulation, type Choice } from './choices'
import {
    fullMonth,
    LONGEST_LAG,
    ratioOf,
    stretchOf,
    sumOf,
    takesOver,
    totalOver,
    type Months,
    type Stretch,
} from './evidence'
import { expectedSize, isWithin, type Yardstick } from './expected-sizes'
import { yardsticksOf } from './yardstick'

export interface Evidence {
    /** By item id. One that could not be read has no entry. */
    months: Map<string, Months>
    /** By item id, the areas that have a value in one recent year. */
    reporters?: Map<string, string[]>
}

interface Measured extends Choice {
    /** Undefined where the figures are not known. */
    months?: Months
    /** Null for no data. */
    stretch?: Stretch | null
}

export interface RankedChoice extends Measured {
    /** How many times the yardstick it is, and whether that can be. */
    size?: { ratio: number; yardstick: Yardstick; fits: boolean }
    /** How many areas report it. */
    reporters?: number
    /** For `infants`: their part of the element's total. */
    share?: number
    /** The doubt of its name, and that which the evidence adds. */
    score: number
}

const measure = (choice: Choice, { months: known }: Evidence): Measured => {
    const months = sumOf(idsOf(choice), known)
    return { ...choice, months, stretch: months && stretchOf(months) }
}

/** Each choice together with those that it replaced, one after another. */
const successions = (choices: Measured[], evidence: Evidence): Measured[] =>
    choices.flatMap((newer) => {
        const older = choices.find(
            (one) =>
                one.target === newer.target &&
                ![one.kind, newer.kind].includes('part') &&
                // Older children must not be counted in some years only, where that can be helped.
                !choices.some(({ allAgesId }) =>
                    [one, newer].some(({ items }) => items[0].id === allAgesId)
                ) &&
                !isPopulation(one.target) &&
                one.months &&
                newer.months &&
                takesOver(newer.months, one.months)
        )
        if (!older) {
            return []
        }
        const both = measure(
            {
                target: newer.target,
                items: [...older.items, ...newer.items],
                // The figures vouch for the worse name, which may well say "old".
                doubt: Math.min(older.doubt, newer.doubt) - 0.1,
                kind: 'succession',
            },
            evidence
        )
        const earlier = choices.filter(
            ({ stretch }) =>
                stretch && older.stretch && stretch.last < older.stretch.last
        )
        const longer = successions([both, ...earlier], evidence).filter(
            ({ items }) => items.at(-1) === both.items.at(-1)
        )
        return longer.length > 0 ? longer : [both]
    })

/** The least over the years: values entered under options that have since been replaced show in the total alone. */
const leastShare = (months: Months, all: Months): number =>
    Math.min(
        ...Array.from({ length: all.length / MONTHS_IN_YEAR }, (_, year) => {
            const whole = {
                first: year * MONTHS_IN_YEAR,
                last: (year + 1) * MONTHS_IN_YEAR - 1,
            }
            const total = totalOver(all, whole)
            return total >= fullMonth(all)
                ? totalOver(months, whole) / total
                : 1
        })
    )

const LEAST_INFANT_SHARE = 0.6

const PENALTY = {
    noData: 5,
    wrongSize: 3,
    fewReport: 2,
    stopped: 1.5,
    unknown: 1,
    shorter: 0.6,
}

const lengthOf = ({ stretch }: Measured) =>
    stretch ? stretch.last - stretch.first + 1 : 0

const penaltyOf = (
    choice: Omit<RankedChoice, 'score'>,
    rivals: Omit<RankedChoice, 'score'>[]
): number => {
    const { stretch, size, reporters } = choice
    if (!stretch) {
        return stretch === null
            ? PENALTY.noData
            : rivals.some((one) => one.stretch)
              ? PENALTY.unknown
              : 0
    }
    const sound = [choice, ...rivals.filter((one) => one.size?.fits !== false)]
    const most = (of: (one: typeof choice) => number | undefined) =>
        Math.max(...sound.map((one) => of(one) ?? 0))
    const hasStopped =
        stretch.last < most((one) => one.stretch?.last) - LONGEST_LAG
    const mostReporters = most((one) => one.reporters)
    return (
        (size?.fits === false ? PENALTY.wrongSize : 0) +
        (hasStopped ? PENALTY.stopped : 0) +
        (reporters === undefined || hasStopped || mostReporters === 0
            ? 0
            : PENALTY.fewReport * (1 - reporters / mostReporters)) +
        PENALTY.shorter * (1 - lengthOf(choice) / most(lengthOf))
    )
}

/** The best first. */
export const rankChoices = (
    choices: Choice[],
    evidence: Evidence
): RankedChoice[] => {
    const allAges = ({ allAgesId = '' }: Choice) =>
        evidence.months.get(allAgesId)
    const measured = choices
        .map((choice) => measure(choice, evidence))
        .filter((choice) => {
            const all = allAges(choice)
            return (
                !all ||
                !choice.months ||
                leastShare(choice.months, all) >= LEAST_INFANT_SHARE
            )
        })
    const all = [...measured, ...successions(measured, evidence)]
    const yardstickFor = yardsticksOf(all)

    const judged = all.map((choice) => {
        const { target, months } = choice
        const yardstick = yardstickFor(target)
        const ratio = yardstick && months && ratioOf(months, yardstick.months)
        const [whole, lists] = [
            allAges(choice),
            idsOf(choice).map((id) => evidence.reporters?.get(id)),
        ]
        return {
            ...choice,
            size:
                yardstick && ratio
                    ? {
                          ratio,
                          yardstick: yardstick.target,
                          fits: isWithin(ratio, expectedSize(target)),
                      }
                    : undefined,
            reporters: lists.every(Boolean)
                ? new Set(lists.flat()).size
                : undefined,
            share: (whole && months && ratioOf(months, whole)) ?? undefined,
        }
    })
    return judged
        .map((choice) => ({
            ...choice,
            score:
                choice.doubt +
                penaltyOf(
                    choice,
                    judged.filter(({ target }) => target === choice.target)
                ),
        }))
        .sort((a, b) => a.score - b.score)
}
