// The two groups of a decision may take different sources, so its infants need not follow from its live births.
import type { Analysis } from '../analysis'
import type { Limits } from '../assumptions'
import { findDenominator } from '../denominators/find-denominator'
import type { Stage } from '../ids'
import type { Place } from '../indexing'

/** Infants due DPT1 for each live birth. More is impossible, beyond rounding, and no country loses a fifth of its newborns. */
export const INFANTS_PER_BIRTH: Limits = { low: 0.8, high: 1.01 }

export interface CascadeFault extends Place {
    kind: 'too-many-infants' | 'too-few-infants'
    liveBirths: number
    infants: number
}

/** Null where the decided cascade holds, and where either stage has no value. */
export const cascadeFault = (
    analysis: Analysis,
    { unit, year }: Place
): CascadeFault | null => {
    const sizeOf = (stage: Stage): number => {
        const chosen = findDenominator(analysis, {
            unit,
            year,
            stage,
            source: 'decided',
        })
        return typeof chosen === 'string' ? NaN : chosen.size
    }
    const liveBirths = sizeOf('liveBirths')
    const infants = sizeOf('infantsDpt1')
    const figures = { unit, year, liveBirths, infants }
    if (infants > INFANTS_PER_BIRTH.high * liveBirths) {
        return { kind: 'too-many-infants', ...figures }
    }
    return infants < INFANTS_PER_BIRTH.low * liveBirths
        ? { kind: 'too-few-infants', ...figures }
        : null
}

const distance = ({ infants, liveBirths }: CascadeFault): number =>
    Math.abs(Math.log(infants / liveBirths))

/** Each unit with a fault, or with one of this kind, once, in its worst year. The worst comes first. */
export const cascadeFaults = (
    analysis: Analysis,
    { units, years }: { units: number[]; years: number[] },
    kind?: CascadeFault['kind']
): CascadeFault[] => {
    const worstFirst = (faults: CascadeFault[]) =>
        faults.sort((a, b) => distance(b) - distance(a))
    return worstFirst(
        units.flatMap((unit) =>
            worstFirst(
                years
                    .flatMap(
                        (year) => cascadeFault(analysis, { unit, year }) ?? []
                    )
                    .filter((fault) => !kind || fault.kind === kind)
            ).slice(0, 1)
        )
    )
}
