// Denominators from live births that someone has projected: DHIS2's own, or the UN's.
import type { Denominators, SourceInputs } from '../analysis'
import { MONTHS_IN_YEAR } from '../dataset'
import { REASONS } from '../ids'
import { blanks, plus, TOLERANCE } from '../numbers'
import { throughCascade } from './through-cascade'

const forFinishedMonths = (
    yearly: Float64Array,
    finishedMonths: number[]
): Float64Array =>
    yearly.map(
        (births, at) =>
            (births * finishedMonths[at % finishedMonths.length]) /
            MONTHS_IN_YEAR
    )

/** Null when neither live births nor a total population with a birth rate is set up. */
export const projectionSource = (inputs: SourceInputs): Denominators | null => {
    const { units, years, population } = inputs
    const birthRate =
        (inputs.assumptions.population.crudeBirthRate ?? NaN) / 1000
    if (!population.liveBirths && !(population.total && birthRate)) {
        return null
    }
    const own = blanks(units.length * years.length)
    const below = blanks(own.length)
    for (let at = own.length - 1; at >= 0; at--) {
        const held =
            population.liveBirths?.[at] ||
            (population.total?.[at] ?? NaN) * birthRate
        const beyond = held - (below[at] || 0)
        own[at] = beyond > Math.abs(held) * TOLERANCE ? beyond : NaN
        const { parent } = units[Math.floor(at / years.length)]
        if (parent >= 0) {
            const above = parent * years.length + (at % years.length)
            below[above] = plus(below[above], plus(own[at], below[at]))
        }
    }
    return {
        ...throughCascade(
            inputs,
            'projection',
            forFinishedMonths(own, inputs.finishedMonths)
        ),
        reasons: new Uint8Array(own.length).fill(
            REASONS.indexOf('no-projection')
        ),
        anchor: null,
    }
}

/** Null when no UN estimate gives live births. */
export const unSource = (inputs: SourceInputs): Denominators | null => {
    const { units, years } = inputs
    const births = years.map(
        (year) =>
            inputs.assumptions.unEstimates.find((un) => un.year === year)
                ?.liveBirths ?? NaN
    )
    if (births.every(Number.isNaN)) {
        return null
    }
    const own = blanks(units.length * years.length)
    const reasons = new Uint8Array(own.length).fill(
        REASONS.indexOf('national-only')
    )
    units.forEach(({ level }, unit) => {
        if (level === 1) {
            own.set(births, unit * years.length)
            reasons.fill(
                REASONS.indexOf('no-un-estimate'),
                unit * years.length,
                (unit + 1) * years.length
            )
        }
    })
    return {
        ...throughCascade(
            inputs,
            'un',
            forFinishedMonths(own, inputs.finishedMonths)
        ),
        reasons,
        anchor: null,
    }
}
