// Which service or population a name is about. Each sense carries the doubt that its grammar leaves.
import { POPULATIONS } from '../../../method/dataset'
import { STANDARD_INDICATORS } from '../../../method/ids'
import { isInfancy } from './parts'
import type { Reading } from './read-name'
import type { Meaning } from './vocabulary'

export const TARGETS = [...STANDARD_INDICATORS, ...POPULATIONS] as const
export type Target = (typeof TARGETS)[number]

export interface Sense {
    target: Target
    doubt: number
    /** The age or time in the name is the service's own, and makes no part of it. */
    explains?: ('age' | 'weeks')[]
}

interface Name extends Reading {
    has: (...any: Meaning[]) => boolean
    /** Of the dose or visit. */
    number?: number
}

const when = (condition: unknown, target: Target, doubt = 0): Sense[] =>
    condition ? [{ target, doubt }] : []

const population = ({ has, age, number }: Name): Sense[] => {
    if (
        number !== undefined ||
        has(
            'anc',
            'pnc',
            'ipt',
            'bcg',
            'dpt',
            'measles',
            'measlesVaccine',
            'delivery',
            'caesarean',
            'pregnant',
            'woman'
        )
    ) {
        return []
    }
    if (has('birth')) {
        return when(!age, 'liveBirths', has('live') ? 0 : 0.2)
    }
    if (
        age
            ? age.low === 0 && age.high >= 11 && isInfancy(age)
            : has('surviving')
    ) {
        return [{ target: 'under1', doubt: age ? 0 : 0.2, explains: ['age'] }]
    }
    return when(
        has('population') && !age && !has('child'),
        'total',
        has('total') ? 0 : 0.2
    )
}

const measles = ({ has, age, number }: Name): Target | null => {
    if (number !== undefined) {
        return number === 1 ? 'measles1' : number === 2 ? 'measles2' : null
    }
    if (
        has('booster') ||
        (age &&
            age.low >= 12 &&
            age.low <= 18 &&
            age.high <= 36 &&
            has('dose', 'given', 'measlesVaccine'))
    ) {
        return 'measles2'
    }
    // "Measles" alone counts cases.
    return has('dose', 'given', 'measlesVaccine') || age?.low === 9
        ? 'measles1'
        : null
}

const vaccineOf = (name: Name): Target | null => {
    const { has, number } = name
    if (has('bcg')) {
        return (number ?? 1) === 1 && !has('dpt', 'measles') ? 'bcg' : null
    }
    if (!has('dpt')) {
        return measles(name)
    }
    return has('measles', 'measlesVaccine', 'booster')
        ? null
        : number === 1
          ? 'penta1'
          : number === 3
            ? 'penta3'
            : null
}

// A dose in the second year with no number may be a late first dose.
const UNNUMBERED_DOUBT: Partial<Record<Target, number>> = {
    measles1: 0.3,
    measles2: 1,
}

const doubtOfName = ({ has, words }: Name): number => {
    // "VAS" is the measles vaccine in Portuguese, and vitamin A in English.
    if (words.includes('vas') && !has('measles')) {
        return 0.5
    }
    // Plain DPT may be the vaccine that the pentavalent one replaced.
    const isPlain =
        !has('antigen') && words.some((word) => /^d(pt|tp|tc)$/.test(word))
    return isPlain ? 0.05 : 0
}

const vaccine = (name: Name): Sense[] => {
    const { has, age, weeks, number } = name
    const target = vaccineOf(name)
    // A child may receive a dose, but doses received with no child in sight came from the store.
    const isFromStore =
        has('received') && !has('child') && !age && number === undefined
    if (!target || isFromStore || has('illness', 'anc', 'pnc', 'pregnant')) {
        return []
    }
    const isDue =
        age &&
        (target === 'measles2' ? age.low < 24 && age.high > 12 : isInfancy(age))
    const doubt =
        // Coverage is of infants, so an item that says so comes before one for all ages.
        (isDue ? 0 : age ? 2 : 0.1) +
        // A vaccine's bare name may be a line of the stock report.
        (age || has('given', 'child', 'received') ? 0 : 0.2) +
        doubtOfName(name) +
        (number === undefined ? (UNNUMBERED_DOUBT[target] ?? 0) : 0)
    return [
        {
            target,
            doubt,
            explains: isDue || (weeks && !age) ? ['age', 'weeks'] : [],
        },
    ]
}

const antenatal = ({ has, number, trimester, weeks }: Name): Sense[] => {
    const doubt = has('anc') ? 0 : 0.5
    const isFirst = (number ?? 1) === 1
    if (
        isFirst &&
        (trimester === 1 || has('early') || (weeks && weeks.high <= 17))
    ) {
        // The first trimester ends at 12 to 14 weeks, though some forms count up to 16.
        const isLate = weeks && weeks.high > 15
        return [
            {
                target: 'anc_1trimester',
                doubt: doubt + (isLate ? 0.9 : 0),
                explains: ['weeks'],
            },
        ]
    }
    const narrowed = doubt + (trimester === undefined ? 0 : 2.5)
    return [
        ...when(number === 1, 'anc1', narrowed),
        ...when(number === undefined && has('new'), 'anc1', narrowed + 0.2),
        ...when(number === 4, 'anc4', narrowed),
    ]
}

const postnatal = ({ has, hours, weeks, number }: Name): Sense[] => {
    const forBaby = has('child') && !has('woman') ? 0.5 : 0
    if (!hours) {
        return when(!weeks && number === 1, 'pnc48h', 4)
    }
    const days = Math.floor(hours.high / 24)
    // "Within 2 days" ends as the third day does, and "within 48 hours" an hour into it.
    const isTwoDays = days === 2 || hours.high === 72
    return when(
        hours.low <= 48 && days <= 4,
        'pnc48h',
        forBaby + (isTwoDays ? 0 : days === 0 ? 4 : 2)
    )
}

const childbirth = ({ has, number }: Name): Sense[] => {
    if (has('home', 'new') || number !== undefined) {
        return []
    }
    const doubt = has('facility') ? 0 : has('total') ? 0.1 : 0.3
    const narrowed = has('mode') ? 4 : 0
    if (has('skilled')) {
        return when(true, 'sba', narrowed + (has('live') ? 0.5 : 0))
    }
    if (has('live')) {
        return when(
            true,
            'instlivebirths',
            doubt + narrowed + (has('birth') ? 0 : 0.4)
        )
    }
    // "Women who gave birth" are deliveries, and "infants delivered" births.
    const isDelivery = has('woman') || (has('delivery') && !has('child'))
    return [
        ...when(has('attended'), 'sba', narrowed + 0.5),
        ...when(
            true,
            isDelivery ? 'instdeliveries' : 'instbirths',
            doubt +
                narrowed +
                (has('attended') ? 0.6 : 0) +
                (has('woman', 'child') ? 0.3 : 0)
        ),
    ]
}

/** The narrower subject comes first: IPT is given at ANC, and a caesarean is a delivery. */
export const sensesOf = (reading: Reading): Sense[] => {
    const has = (...any: Meaning[]) =>
        any.some((meaning) => reading.meanings.has(meaning))
    if (reading.numbers.size > 1 || has('rate', 'stock', 'other')) {
        return []
    }
    const [number] = reading.numbers
    const name: Name = { ...reading, has, number }
    if (has('population', 'expected', 'surviving')) {
        return population(name)
    }
    if (has('bcg', 'dpt', 'measles', 'measlesVaccine')) {
        return vaccine(name)
    }
    if (has('ipt')) {
        return has('child')
            ? []
            : [...when(number === 2, 'ipt2'), ...when(number === 3, 'ipt3')]
    }
    if (has('caesarean')) {
        return when(true, 'csection', has('mode', 'live') ? 2 : 0)
    }
    if (has('pnc')) {
        return postnatal(name)
    }
    if (
        has('anc') ||
        (has('pregnant') && has('visit', 'new') && !has('delivery', 'birth'))
    ) {
        return has('dose', 'delivery', 'birth', 'male') ? [] : antenatal(name)
    }
    return has('delivery', 'birth') && !has('dose') ? childbirth(name) : []
}
