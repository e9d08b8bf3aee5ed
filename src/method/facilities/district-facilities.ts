// A district's facilities in one period: who lost most, and which few account for the change.
import { MONTHS_IN_YEAR } from '../dataset'
import { sum } from '../numbers'
import { coveragePercent } from '../values/coverage'
import {
    changeOf,
    facilityFigures,
    reportedIn,
    yearBefore,
    type FacilityFigures,
    type Question,
} from './facility-figures'
import type { DistrictSites, Site } from './sites'

export interface Facility extends FacilityFigures {
    /** Its own catchment's target population for the period, where DHIS2 holds one. */
    catchment: number | null
    /** On that catchment, over its sound months. Never on a planning target, which would echo its own counts. */
    coverage: number | null
    /** Without a catchment: its share of the district's target population, by workload. */
    planningTarget: number | null
}

export interface Change {
    /** Like for like, of the facilities that fell and of those that rose. */
    lost: number
    gained: number
    /** The fewest that make up over half of the larger of those two, the largest first. */
    drivers: Facility[]
    /** What is left of the district's reported change: missing reports, spikes and entries above facilities. */
    rest: number
}

export interface DistrictFacilities {
    count: number | null
    lastYear: number | null
    /** By children lost, then those that cannot be compared, then the areas. */
    facilities: Facility[]
    /** Null where no facility can be compared with last year. */
    change: Change | null
}

export interface Targets {
    /** The district's target population for the period. */
    district: number | null
    /** A whole year's. */
    catchmentOf: (site: Site) => number | null
}

const takesPart = (one: FacilityFigures): boolean =>
    one.count !== null ||
    one.lastYear !== null ||
    one.missing.length > 0 ||
    // A unit that never had this service is not a facility with blanks.
    (one.blank.length > 0 && one.workload > 0)

const byChildrenLost = (a: Facility, b: Facility): number =>
    Number(a.site.isArea) - Number(b.site.isArea) ||
    Number(!a.compared) - Number(!b.compared) ||
    (changeOf(a) ?? 0) - (changeOf(b) ?? 0)

const changeIn = (ranked: Facility[], reported: number): Change | null => {
    const size = (one: Facility) => Math.abs(changeOf(one) ?? 0)
    const fell = ranked.filter((one) => (changeOf(one) ?? 0) < 0)
    const rose = ranked.filter((one) => (changeOf(one) ?? 0) > 0).reverse()
    const [lost, gained] = [fell, rose].map((some) => sum(some.map(size)))
    const drivers: Facility[] = []
    for (const one of lost >= gained ? fell : rose) {
        if (sum(drivers.map(size)) <= Math.max(lost, gained) / 2) {
            drivers.push(one)
        }
    }
    return ranked.some(({ compared }) => compared)
        ? { lost, gained, drivers, rest: reported - (gained - lost) }
        : null
}

export const districtFacilities = (
    { sites, totals, zerosDropped }: DistrictSites,
    question: Omit<Question, 'zerosDropped'>,
    targets: Targets
): DistrictFacilities => {
    const { indicator, months } = question
    const figures = sites
        .map((site) => facilityFigures(site, { ...question, zerosDropped }))
        .filter(takesPart)
    const workload = sum(figures.map((one) => one.workload))
    const facilities = figures
        .map((one): Facility => {
            const yearly = one.site.isArea
                ? null
                : targets.catchmentOf(one.site)
            const monthly = yearly && yearly / MONTHS_IN_YEAR
            const { soundCounts } = one
            return {
                ...one,
                catchment: monthly ? monthly * months.length : null,
                coverage:
                    monthly && soundCounts.length > 0
                        ? coveragePercent(
                              sum(soundCounts),
                              monthly * soundCounts.length
                          )
                        : null,
                planningTarget:
                    !monthly && targets.district && one.workload > 0
                        ? (targets.district * one.workload) / workload
                        : null,
            }
        })
        .sort(byChildrenLost)
    const count = reportedIn(totals[indicator], months)
    const lastYear = reportedIn(totals[indicator], yearBefore(months))
    return {
        count,
        lastYear,
        facilities,
        change:
            lastYear === null
                ? null
                : changeIn(facilities, (count ?? 0) - lastYear),
    }
}
