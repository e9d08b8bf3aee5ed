import type { Explanation } from './explain'

export type Cause =
    | 'referral'
    | 'outside-clients'
    | 'double-counting'
    | 'campaign'
    | 'anchor-under-reported'
    | 'projection-too-low'

// No miscount of residents gives twice as many clients as there are people.
const REFERRAL_COVERAGE = 200

/** What to check when coverage is over 100%. Causes that the figures point to come first. */
export const likelyCauses = ({
    value,
    count,
    derivation,
}: Explanation): Cause[] => {
    if (!value.flags.includes('over-100') || !derivation) {
        return []
    }
    const anchor = derivation.anchor?.count
    const anchorReportsLess =
        anchor &&
        (anchor.missing > count.missing ||
            (anchor.reportingRate ?? 1) < (count.reportingRate ?? 1))
    const pointedTo: (Cause | false | undefined)[] = [
        count.outliers > 0 && 'campaign',
        anchor &&
            (value.coverage ?? 0) > REFERRAL_COVERAGE &&
            !value.flags.includes('level-break') &&
            'referral',
        anchorReportsLess && 'anchor-under-reported',
        (!anchor || derivation.growth !== null) && 'projection-too-low',
    ]
    const always: Cause[] = [
        'outside-clients',
        'double-counting',
        'campaign',
        anchor ? 'anchor-under-reported' : 'projection-too-low',
    ]
    return [
        ...new Set([...pointedTo.flatMap((cause) => cause || []), ...always]),
    ]
}
