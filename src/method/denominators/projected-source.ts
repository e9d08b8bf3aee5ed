// Denominators from live births that someone has projected: DHIS2's own, or the UN's.
import type { Denominators, SourceInputs } from '../analysis'
import { REASONS } from '../ids'
import { parentAt, yearIndexAt, yearlyAt, yearlyLength } from '../indexing'
import { blanks, plus, TOLERANCE } from '../numbers'
import { birthsFromBirthRate, forPartYear } from './entry-size'
import { projectionDoubts } from './projection-doubts'
import { keepServed } from './served-projection'
import { throughCascade } from './through-cascade'

const forFinishedMonths = (
    inputs: SourceInputs,
    yearly: Float64Array
): Float64Array =>
    yearly.map((births, at) =>
        forPartYear(births, inputs.finishedMonths[yearIndexAt(inputs, at)])
    )

/** Null when neither live births nor a total population with a birth rate is set up. */
export const projectionSource = (inputs: SourceInputs): Denominators | null => {
    const { population } = inputs
    const birthRate = inputs.assumptions.population.crudeBirthRate ?? NaN
    if (!population.liveBirths && !(population.total && birthRate)) {
        return null
    }
    const unsummed = blanks(yearlyLength(inputs))
    const below = blanks(unsummed.length)
    const wholeYears = blanks(unsummed.length)
    // Each unit keeps what it has beyond the units below it, so that summing upward counts nobody twice.
    for (let at = unsummed.length - 1; at >= 0; at--) {
        const held =
            population.liveBirths?.[at] ||
            birthsFromBirthRate(population.total?.[at] ?? NaN, birthRate)
        const beyond = held - (below[at] || 0)
        unsummed[at] = beyond > Math.abs(held) * TOLERANCE ? beyond : NaN
        wholeYears[at] = plus(unsummed[at], below[at])
        const above = parentAt(inputs, at)
        if (above !== null) {
            below[above] = plus(below[above], wholeYears[at])
        }
    }
    const held = forFinishedMonths(inputs, unsummed)
    const sizes = forFinishedMonths(inputs, wholeYears)
    const { serves } = inputs
    const undivided = serves && keepServed(inputs, serves, { held, sizes })
    const { entrySizes, rateSets, rateSetOf } = throughCascade(
        inputs,
        'projection',
        held
    )
    return {
        entrySizes,
        rateSets,
        rateSetOf,
        reasons: new Uint8Array(unsummed.length).fill(
            REASONS.indexOf('no-projection')
        ),
        anchor: null,
        doubts: projectionDoubts(inputs, { wholeYears, sizes }),
        serves,
        undivided,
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
    const unsummed = blanks(yearlyLength(inputs))
    const reasons = new Uint8Array(unsummed.length).fill(
        REASONS.indexOf('national-only')
    )
    units.forEach(({ level }, unit) => {
        if (level === 1 && inputs.serves?.[unit] !== 0) {
            const first = yearlyAt(inputs, unit, 0)
            unsummed.set(births, first)
            reasons.fill(
                REASONS.indexOf('no-un-estimate'),
                first,
                first + years.length
            )
        }
    })
    const { entrySizes, rateSets, rateSetOf } = throughCascade(
        inputs,
        'un',
        forFinishedMonths(inputs, unsummed)
    )
    return {
        entrySizes,
        rateSets,
        rateSetOf,
        reasons,
        anchor: null,
        doubts: null,
        serves: undefined,
        undivided: undefined,
    }
}
