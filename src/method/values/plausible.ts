import type { StandardIndicatorId } from '../ids'

/** In percent. Kenya's measles 2 item, which misses most doses, reaches 12% in one county. */
export const LOWEST_PLAUSIBLE = 15

// IPTp and caesarean sections can truly be rare, and so can later visits and facility births.
const ROUTINE_EVERYWHERE: ReadonlySet<string> = new Set<StandardIndicatorId>([
    'anc1',
    'bcg',
    'penta1',
    'penta3',
    'measles1',
    'measles2',
])

/**
 * A first visit or a routine vaccine under 15% more likely shows a wrong data item than a real gap.
 * @example Measles 2 at 2.8% is implausible, and IPTp3 at 4% is not.
 */
export const isImplausiblyLow = (
    indicator: string,
    coverage: number
): boolean => coverage < LOWEST_PLAUSIBLE && ROUTINE_EVERYWHERE.has(indicator)
