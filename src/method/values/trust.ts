// What a value may be used for. Every screen, sentence and file asks here, so that none contradicts another.
import type { FlagId } from '../ids'

/** Called lowest or highest; judged against a target; set against another unit or year. Any value may be shown. */
export type Use = 'ranking' | 'judging' | 'comparing'

const EVERY_USE: readonly Use[] = ['ranking', 'judging', 'comparing']
const ONLY_SHOWN: readonly Use[] = []

/** The uses that each flag leaves. A flag that casts doubt on a count or a denominator leaves none. */
const USES_LEFT: Record<FlagId, readonly Use[]> = {
    'over-100': ONLY_SHOWN,
    'over-100-certain': ONLY_SHOWN,
    circular: ONLY_SHOWN,
    // The interval already allows for these two.
    'weak-anchor': EVERY_USE,
    'borrowed-survey': EVERY_USE,
    'low-reporting': ONLY_SHOWN,
    // Chance alone puts small units at both ends of a ranking.
    'small-count': ['judging', 'comparing'],
    // It is compared with the same months of another year.
    'partial-year': EVERY_USE,
    'level-break': ONLY_SHOWN,
    'no-denominator': ONLY_SHOWN,
    'incomplete-sum': ONLY_SHOWN,
    'heavily-adjusted': ONLY_SHOWN,
    'anchor-shift': ONLY_SHOWN,
    // A large correction is heavily adjusted too. A small one leaves a value near 100%, which is not to be called best.
    'over-100-reported': ['judging', 'comparing'],
    'doubtful-projection': ONLY_SHOWN,
    'approved-only': ONLY_SHOWN,
    'implausibly-low': ONLY_SHOWN,
    // Season or catching up can explain it, so it is no fault. Nor is it a success.
    'over-100-months': ['judging', 'comparing'],
}

interface Flagged {
    flags: readonly FlagId[]
}

/** The flags that bar a use. */
export const obstaclesTo = (use: Use, { flags }: Flagged): FlagId[] =>
    flags.filter((flag) => !USES_LEFT[flag].includes(use))

export const mayServeFor = (use: Use, { flags }: Flagged): boolean =>
    flags.every((flag) => USES_LEFT[flag].includes(use))

const NO_FAULT: readonly FlagId[] = ['circular', 'no-denominator']

/** The flags that ask for the data to be checked. Being assumed or missing is no fault of a figure. */
export const doubtsAbout = (value: Flagged): FlagId[] =>
    obstaclesTo('judging', value).filter((flag) => !NO_FAULT.includes(flag))

// These explain the other flags that a value has, so they are named first.
const ROOT_CAUSES: readonly FlagId[] = [
    'approved-only',
    'incomplete-sum',
    'implausibly-low',
    'low-reporting',
]

/** The one doubt to name, where there is room for one. */
export const mainDoubt = (value: Flagged): FlagId | undefined =>
    ROOT_CAUSES.find((flag) => value.flags.includes(flag)) ??
    doubtsAbout(value)[0]

/** An assumed value measures nothing, but it is what the survey found, unless it is borrowed from a larger area. */
export const isSurveysOwn = ({ flags }: Flagged): boolean =>
    flags.includes('circular') && !flags.includes('borrowed-survey')

const BREAKS: readonly FlagId[] = [
    'level-break',
    'low-reporting',
    'doubtful-projection',
]

/** A figure that is off the unit's own level, so that no change may be measured from it. */
export const isBroken = ({ flags }: Flagged): boolean =>
    flags.some((flag) => BREAKS.includes(flag))

/** In percent. Up to here, a facility figure over 100% is the kind of error that aligning corrects. */
export const MOST_CORRECTED = 125

/** An aligned estimate inherits the doubts about its facility figure, but for being somewhat over 100%. */
export const alignedFlags = ({
    flags,
    coverage,
}: Flagged & { coverage: number | null }): FlagId[] =>
    coverage !== null && coverage > MOST_CORRECTED
        ? [...flags]
        : flags.filter((flag) => !flag.startsWith('over-100'))

export type ValueKind =
    'measured' | 'doubtful' | 'over-100' | 'assumed' | 'missing'

/** How a value is drawn. */
export const kindOf = (value: Flagged): ValueKind => {
    const { flags } = value
    if (flags.includes('no-denominator')) {
        return 'missing'
    }
    if (flags.includes('over-100')) {
        return 'over-100'
    }
    if (flags.includes('circular')) {
        return 'assumed'
    }
    return mayServeFor('judging', value) ? 'measured' : 'doubtful'
}
