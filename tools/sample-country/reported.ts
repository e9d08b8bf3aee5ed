// What the facilities report of the truth, month by month.
import { MONTHS_IN_YEAR } from '../../src/method/dataset'
import { isMainAnchor } from '../../src/method/ids'
import { blanks } from '../../src/method/numbers'
import {
    ALL_SERVICES,
    formOf,
    FORMS,
    type Form,
    type Service,
} from '../country/catalogue'
import type { Places } from './places'
import type { Random } from './random'
import {
    STAGE_OF,
    YEAR_COUNT,
    type Anchors,
    type Measure,
    type Truth,
} from './truth'

export interface FormReports {
    form: Form
    expected: Float64Array
    received: Float64Array
    counts: Map<Service, Float64Array>
}

export interface Reporting {
    places: Places
    truth: Truth
    anchors: Anchors
    monthCount: number
}

// How much a silent facility does, compared with one that reports.
const SILENT_ACTIVITY = 0.25
const WEAK_ANCHOR_MISCOUNT = 0.1

const isMeasure = (service: string): service is Measure => service in STAGE_OF

/** For each unit, how a year's clients fall over its months. Each year adds up to 1. */
const drawSeasons = (unitCount: number, random: Random): number[][] =>
    Array.from({ length: unitCount * YEAR_COUNT }, () => {
        const weights = Array.from({ length: MONTHS_IN_YEAR }, () =>
            random.between(0.85, 1.15)
        )
        const total = weights.reduce((sum, weight) => sum + weight)
        return weights.map((weight) => weight / total)
    })

export const drawReports = (
    { places, truth, anchors, monthCount }: Reporting,
    random: Random
): FormReports[] => {
    const seasons = drawSeasons(places.units.length, random)
    const cells = () => blanks(places.units.length * monthCount)
    const countedPopulation = (measure: Measure) => {
        const actual = truth.denominators[STAGE_OF[measure]]
        if (anchors !== 'weak' || !isMainAnchor(measure)) {
            return actual
        }
        const errors = places.units.map(() =>
            Math.exp(WEAK_ANCHOR_MISCOUNT * random.normal())
        )
        return actual.map(
            (size, at) => size * errors[Math.floor(at / YEAR_COUNT)]
        )
    }

    return FORMS.map((form) => {
        const [expected, received] = [cells(), cells()]
        const series = ALL_SERVICES.filter(
            (service) => formOf(service) === form
        ).flatMap((service) => {
            const stillborn = service === 'stillbirths'
            const measure = stillborn ? 'instbirths' : service
            return isMeasure(measure)
                ? {
                      service,
                      population: countedPopulation(measure),
                      coverage: truth.coverage[measure],
                      scale: (stillborn ? truth.rates.stillbirths : 1) / 100,
                      counts: cells(),
                  }
                : []
        })

        for (const site of places.sites) {
            for (let month = 0; month < monthCount; month++) {
                const share = site.share(form, month)
                if (share === 0) {
                    continue
                }
                const at = site.unit * monthCount + month
                expected[at] = site.reports
                received[at] = random.binomial(site.reports, site.reportingRate)
                if (received[at] === 0) {
                    continue
                }
                const year = Math.floor(month / MONTHS_IN_YEAR)
                const season = seasons[site.unit * YEAR_COUNT + year]
                const unseen =
                    (site.reports / received[at] - 1) * SILENT_ACTIVITY
                const seen =
                    (share * season[month % MONTHS_IN_YEAR]) / (1 + unseen)
                const area = site.area * YEAR_COUNT + year
                for (const { population, coverage, scale, counts } of series) {
                    // DHIS2 stores no zeros unless an element asks for it.
                    counts[at] =
                        random.binomial(
                            population[area] * seen,
                            coverage[area] * scale
                        ) || NaN
                }
            }
        }
        return {
            form,
            expected,
            received,
            counts: new Map(series.map((one) => [one.service, one.counts])),
        }
    })
}
