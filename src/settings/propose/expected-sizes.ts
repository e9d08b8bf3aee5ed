// How large one count can be beside another. The limits are wide: they catch a wrong item, not poor coverage.
import type { Limits } from '../../method/assumptions'
import type { Target } from './names/senses'

/** Nearly every child or mother has these, so each is about a year's births. The likeliest to be right comes first. */
export const YARDSTICKS = ['penta1', 'anc1', 'bcg'] as const
export type Yardstick = (typeof YARDSTICKS)[number]

const BESIDE_YARDSTICK: Record<Target, [low: number, high: number]> = {
    anc1: [0.5, 2],
    anc_1trimester: [0.02, 1.5],
    anc4: [0.08, 1.7],
    ipt2: [0.03, 1.7],
    ipt3: [0.02, 1.6],
    instdeliveries: [0.12, 1.8],
    csection: [0.002, 0.8],
    instbirths: [0.12, 1.8],
    instlivebirths: [0.12, 1.8],
    sba: [0.08, 1.8],
    pnc48h: [0.02, 1.8],
    bcg: [0.5, 2],
    penta1: [0.5, 2],
    penta3: [0.35, 1.7],
    measles1: [0.35, 1.8],
    measles2: [0.03, 1.6],
    total: [12, 250],
    under1: [0.5, 3],
    liveBirths: [0.5, 3],
}

export const expectedSize = (target: Target): Limits => {
    const [low, high] = BESIDE_YARDSTICK[target]
    return { low, high }
}

/** The first is a part of the second, or follows from it. */
export const PAIRS: [Target, Target, Limits][] = [
    ['anc_1trimester', 'anc1', { low: 0, high: 1 }],
    ['anc4', 'anc1', { low: 0, high: 1.15 }],
    ['ipt3', 'ipt2', { low: 0, high: 1.5 }],
    ['csection', 'instdeliveries', { low: 0, high: 0.8 }],
    ['instlivebirths', 'instdeliveries', { low: 0.7, high: 1.3 }],
    ['penta3', 'penta1', { low: 0.4, high: 1.15 }],
    ['measles2', 'measles1', { low: 0, high: 1.2 }],
    ['under1', 'total', { low: 0.005, high: 0.06 }],
    ['liveBirths', 'total', { low: 0.005, high: 0.07 }],
    ['under1', 'liveBirths', { low: 0.7, high: 1.3 }],
]

export const isWithin = (ratio: number, { low, high }: Limits): boolean =>
    ratio >= low && ratio <= high
