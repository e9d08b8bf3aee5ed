// Seeded random countries with the gaps of real ones, for property tests.
import { seededRandom } from '../../tools/sample-country/random'
import { smallDataset, smallSettings, survey, YEAR } from './small-analysis'

export const RANDOM_YEARS = [YEAR, YEAR + 1, YEAR + 2]

/** Roughly what share of a unit's births each count comes to. */
const TYPICAL = {
    anc1: 1.03,
    anc4: 0.65,
    instlivebirths: 0.75,
    csection: 0.08,
    bcg: 0.92,
    penta1: 0.92,
    penta3: 0.85,
    measles1: 0.8,
}
export const RANDOM_INDICATORS = Object.keys(TYPICAL)

const SOURCES = [
    'anc1',
    'penta1',
    'bcg',
    'anc1-growth',
    'penta1-growth',
    'projection',
    'instlivebirths',
]
const MONTHS = RANDOM_YEARS.length * 12

const drawsOf = (seed) => {
    const { between } = seededRandom(seed)
    const whole = (low, high) => Math.floor(between(low, high + 1))
    return {
        between,
        whole,
        chance: (share) => between(0, 1) < share,
        pick: (list) => list[whole(0, list.length - 1)],
    }
}

const randomDistrict = ({ between, whole, chance }, faults) => {
    const hasFault = (share) => chance(share * faults)
    const isHospital = hasFault(0.08)
    const births = Math.exp(between(Math.log(300), Math.log(20_000)))
    const closedFrom = hasFault(0.06) ? whole(1, 2) * 12 : MONTHS
    const received = hasFault(0.12) ? 12 : whole(18, 20)
    const monthly = (value) =>
        Array.from({ length: MONTHS }, (_, month) =>
            month < closedFrom ? value(Math.floor(month / 12)) : null
        )
    const counts = Object.entries(TYPICAL).map(([id, typical]) => {
        const isFirstContact = id === 'anc1' || id === 'penta1'
        const level =
            (births / 12) *
            typical *
            between(0.8, 1.05) *
            (isHospital && isFirstContact ? 0.02 : 1)
        const blankYear = hasFault(0.06) ? whole(0, 2) : -1
        const brokenYear = hasFault(0.06) ? whole(0, 2) : -1
        const isGiven = !hasFault(id === 'csection' ? 0.4 : 0.02)
        return [
            id,
            monthly((year) =>
                !isGiven || year === blankYear || hasFault(0.02)
                    ? null
                    : Math.round(
                          level *
                              between(0.95, 1.05) *
                              (year === brokenYear ? 0.3 : 1)
                      )
            ),
        ]
    })
    const jump = hasFault(0.06) ? 2 : 1
    return {
        ...Object.fromEntries(counts),
        expected: monthly(() => 20),
        received: monthly(() => received),
        births:
            isHospital || hasFault(0.05)
                ? []
                : [1, 1.03, 1.06 * jump].map((by) => Math.round(births * by)),
    }
}

const randomChoices = ({ chance, pick, whole }, ids) => {
    const sources = () => {
        const subnational = pick(SOURCES)
        return {
            national: chance(0.15) ? pick(SOURCES) : subnational,
            subnational,
        }
    }
    const exceptions = ['maternal', 'child'].flatMap((group) =>
        [...new Set(Array.from({ length: whole(0, 3) }, () => pick(ids)))].map(
            (orgUnitId) => ({
                orgUnitId,
                orgUnitName: orgUnitId,
                group,
                source: pick(SOURCES),
            })
        )
    )
    return { sources: { maternal: sources(), child: sources() }, exceptions }
}

/**
 * A country of two to four regions with one to five districts each, over three years, and a decision
 * with exceptions. Use `analysed(dataset, settings, { choices })`. `faults` scales how often a count,
 * a projection or a survey value is missing or broken: 0 gives a sound country.
 */
export const randomCountry = (seed, { faults = 1 } = {}) => {
    const draws = drawsOf(seed)
    const { between, whole, chance, pick } = draws
    const places = { Land: {} }
    for (let region = whole(2, 4); region > 0; region--) {
        // A hospital may report straight to its region.
        places[`Land/R${region}`] = chance(0.15 * faults)
            ? { penta1: Array(MONTHS).fill(9), penta3: Array(MONTHS).fill(8) }
            : {}
        for (let district = whole(1, 5); district > 0; district--) {
            places[`Land/R${region}/D${region}${district}`] = randomDistrict(
                draws,
                faults
            )
        }
    }
    const dataset = smallDataset(places, {
        years: RANDOM_YEARS.length,
        finishedMonths: [12, 12, chance(0.3) ? whole(3, 11) : 12],
    })
    const ids = dataset.units.slice(1).map(({ id }) => id)
    const values = {}
    for (const id of RANDOM_INDICATORS) {
        const percent = () =>
            Math.min(99, 100 * TYPICAL[id] * between(0.9, 1.1))
        if (!chance(0.1 * faults)) {
            values[id] = percent()
        }
        for (const area of ids.filter(() => chance(0.6))) {
            values[`${id}@${area}`] = percent()
        }
    }
    const settings = smallSettings(
        {},
        {
            surveys: [survey(values)],
            rateOverrides: chance(0.3)
                ? [
                      {
                          orgUnitId: pick(ids),
                          year: null,
                          rate: 'neonatalMortality',
                          value: 0.06,
                      },
                  ]
                : [],
            ...(chance(0.5) && { cleaning: {} }),
        }
    )
    return { dataset, settings, choices: randomChoices(draws, ids) }
}

/** What a user loads who may see only one org unit and those below it. */
export const subtreeOf = (dataset, topId) => {
    const kept = [...dataset.units.keys()].filter((unit) => {
        const { id, ancestorIds } = dataset.units[unit]
        return id === topId || ancestorIds.includes(topId)
    })
    const cut = (values) => {
        const width = values.length / dataset.units.length
        return Float64Array.from(
            kept.flatMap((unit) => [
                ...values.subarray(unit * width, (unit + 1) * width),
            ])
        )
    }
    const each = (record, change) =>
        Object.fromEntries(
            Object.entries(record).map(([key, value]) => [key, change(value)])
        )
    return {
        ...dataset,
        units: kept.map((unit) => ({
            ...dataset.units[unit],
            parent: kept.indexOf(dataset.units[unit].parent),
        })),
        counts: each(dataset.counts, cut),
        reports: each(dataset.reports, (reports) => each(reports, cut)),
        population: each(dataset.population, cut),
    }
}
