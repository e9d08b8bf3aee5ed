// One facility in one period, from its counts as reported.
import { MONTHS_IN_YEAR } from '../dataset'
import { countLimits } from '../intervals/chance'
import { mean, orNull, plus, sum } from '../numbers'
import { dropoutPercent, type Dropout } from '../values/dropout'
import { siteMonths, type SiteMonth } from './site-months'
import type { Site } from './sites'
import { suspectMonths, type Suspect } from './suspect-months'

export interface Question {
    indicator: string
    pair: { first: string; last: string } | null
    /** Positions in the sites' lists. Those under 12 have no last year. */
    months: number[]
    zerosDropped: string[]
}

/** Both years, over the months that are known in both and hold no spike. */
export interface LikeForLike {
    now: number
    before: number
    months: number
}

export interface FacilityFigures {
    site: Site
    /** As reported, so that the sites add up to the district. */
    count: number | null
    lastYear: number | null
    compared: LikeForLike | null
    dropout: Dropout | null
    /** The period's months, by what is wrong with them. */
    missing: number[]
    blank: number[]
    unconfirmed: number[]
    /** Of every loaded indicator, cut to the period. */
    suspects: (Suspect & { indicator: string })[]
    /** Set where it opened or closed between the start of last year's period and the end of this one. */
    event: { kind: 'opened' | 'closed'; month: number } | null
    /** The counts of the period's months in which it was open, where they are known and no spike. */
    soundCounts: number[]
    /** What it would start on the service in this period, at its mean of the twelve months to the period's end. */
    workload: number
}

export const reportedIn = (counts: number[], months: number[]): number | null =>
    orNull(months.map((month) => counts[month]).reduce(plus, NaN))

export const yearBefore = (months: number[]): number[] =>
    months.map((month) => month - MONTHS_IN_YEAR).filter((month) => month >= 0)

export const changeOf = ({ compared }: FacilityFigures): number | null =>
    compared && compared.now - compared.before

const readSeries = (site: Site, id: string, zerosDropped: string[]) => {
    const all = siteMonths(site, id, zerosDropped.includes(id))
    // The months of opening and closing are short, which is no collapse.
    const suspects = suspectMonths(
        all.map(({ state, count }, month) =>
            state === 'closed' || [site.opensIn, site.closesIn].includes(month)
                ? NaN
                : count
        )
    )
    const spikes = suspects.flatMap(({ kind, months }) =>
        kind === 'spike' ? months : []
    )
    const sound = all.map(({ count }, at) =>
        spikes.includes(at) ? NaN : count
    )
    return { all, suspects, sound }
}

/** The sums of the pairs in which both are known. */
const pairedSums = (pairs: number[][]) => {
    const known = pairs.filter((pair) => pair.every(Number.isFinite))
    const [first, second] = [0, 1].map((n) => sum(known.map((one) => one[n])))
    return { first, second, months: known.length }
}

const dropoutOf = (pairs: number[][]): Dropout | null => {
    const { first: started, second: finished } = pairedSums(pairs)
    if (!(started > 0 && finished >= 0)) {
        return null
    }
    const { low, high } = countLimits(finished, started)
    return {
        started,
        finished,
        percent: dropoutPercent(started, finished),
        interval: {
            low: dropoutPercent(started, high),
            high: dropoutPercent(started, low),
        },
    }
}

const eventOf = (
    { opensIn, closesIn }: Site,
    all: SiteMonth[],
    months: number[]
): FacilityFigures['event'] => {
    const from = yearBefore(months).at(0) ?? months[0]
    const to = months[months.length - 1]
    const isWithin = (month: number) => month >= from && month <= to
    if (isWithin(closesIn)) {
        return { kind: 'closed', month: closesIn }
    }
    const firstOpen = all.findIndex(({ state }) => state !== 'closed')
    return firstOpen > from && isWithin(firstOpen)
        ? { kind: 'opened', month: firstOpen }
        : isWithin(opensIn)
          ? { kind: 'opened', month: opensIn }
          : null
}

export const facilityFigures = (
    site: Site,
    { indicator, pair, months, zerosDropped }: Question
): FacilityFigures => {
    const reported = {
        site,
        count: reportedIn(site.counts[indicator], months),
        lastYear: reportedIn(site.counts[indicator], yearBefore(months)),
    }
    if (site.isArea) {
        return {
            ...reported,
            ...{ compared: null, dropout: null, event: null, workload: 0 },
            ...{ missing: [], blank: [], unconfirmed: [], suspects: [] },
            soundCounts: [],
        }
    }
    const series = Object.fromEntries(
        Object.keys(site.counts).map((id) => [
            id,
            readSeries(site, id, zerosDropped),
        ])
    )
    const { all, sound } = series[indicator]
    const monthsThatAre = (wanted: SiteMonth['state']) =>
        months.filter((month) => all[month].state === wanted)
    const isOpen = (month: number) => all[month].state !== 'closed'
    const openCounts = (counts: number[], some: number[]) =>
        some
            .filter(isOpen)
            .map((month) => counts[month])
            .filter(Number.isFinite)
    /** DHIS2 gives no row for a report of nothing but zeros. */
    const orZero = (count: number | null, some: number[]) =>
        count ?? (openCounts(sound, some).length > 0 ? 0 : null)

    const both = pairedSums(
        months.map((month) => [sound[month], sound[month - MONTHS_IN_YEAR]])
    )
    const end = months[months.length - 1] + 1
    const recent = [...sound.keys()].slice(0, end).slice(-MONTHS_IN_YEAR)
    const starts = series[pair?.first ?? indicator].sound
    return {
        site,
        count: orZero(reported.count, months),
        lastYear: orZero(reported.lastYear, yearBefore(months)),
        compared:
            both.months > 0
                ? { now: both.first, before: both.second, months: both.months }
                : null,
        dropout:
            pair &&
            dropoutOf(
                months.map((month) =>
                    [pair.first, pair.last].map((id) => series[id].sound[month])
                )
            ),
        missing: monthsThatAre('missing'),
        blank: monthsThatAre('blank'),
        unconfirmed: monthsThatAre('unconfirmed'),
        suspects: Object.entries(series).flatMap(([id, { suspects }]) =>
            suspects.flatMap((suspect) => {
                const within = suspect.months.filter((n) => months.includes(n))
                const count = reportedIn(site.counts[id], within) ?? 0
                return within.length > 0
                    ? { ...suspect, indicator: id, months: within, count }
                    : []
            })
        ),
        event: eventOf(site, all, months),
        soundCounts: openCounts(sound, months),
        workload:
            (mean(openCounts(starts, recent)) || 0) *
            months.filter(isOpen).length,
    }
}
