// The ids of the fixture. fixture.ts says what each holds.
/** A valid id that can be read in a failure. `name` has at most 9 letters and digits. */
export const uid = (name) => `Fc${name}`.padEnd(11, '0')

const idsOf = (names) =>
    Object.fromEntries(
        names.split(' ').map((name) => [name, uid(name.slice(0, 9))])
    )

export const UNIT = idsOf('root north south northA northB southA opened closed')

export const FORM = idsOf(
    'monthly quarterly yearly district revised byPartner byFunder approved unshared'
)

export const ELEMENT = idsOf(
    'count split skipTotal zero keptZero above hidden text approvable ' +
        'quarterSum quarterAvg popYearly popMonthly popBoth popLast popMean popSum'
)

export const INDICATOR = idsOf(
    'ratio annual sum ofHidden ofSkipTotal days wholeYear'
)

export const COMBO = idsOf('young older skipA skipB')

export const ref = (id) => ({ id })
export const refs = (...ids) => ids.map(ref)
