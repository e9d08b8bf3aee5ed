import path from 'node:path'
import { analyse } from '../../src/method/analyse'
import type { CleaningRule } from '../../src/method/assumptions'
import {
    monthInSeries,
    seriesStart,
    yearIndexOf,
} from '../../src/method/indexing'
import { allAnalysisUnits, treeOf } from '../../src/method/tree'
import { loadWorkbook } from '../analyse/analyse-workbook'
import {
    cleanerOf,
    spikesUndone,
    strikeErrors,
    undoneIfTold,
    type Country,
} from './planted'
import { study, type Finding } from './study'

const REFERENCE_YEAR = 2021
/** Counts slumped and rebounded in January to March of that year. */
const SLUMP_MONTHS = 3

const PLANTED_IN = [
    'anc1',
    'anc4',
    'instlivebirths',
    'penta1',
    'penta3',
    'measles1',
]

export interface Planted {
    indicator: string
    /** Shares of months undone, at 3 and at 10 times their value. */
    tripled: number
    tenfold: number
    /** The worst strike's error in the national count, as a share. */
    strike: number
}

export interface RuleStudy {
    findings: Finding[]
    planted: Planted[]
}

export interface KenyaStudy extends Record<CleaningRule, RuleStudy> {
    /** The cautious rule's findings, had it treated the slump's months as Countdown's does. */
    slumpErased: Finding[]
    /** By indicator: the share of spikes that the cautious rule would undo if it found them all. */
    ifTold: Record<string, number>
}

const withSlumpErased = (cautious: Country, countdown: Country): Finding[] => {
    const { dataset, settings } = cautious
    const first = monthInSeries(yearIndexOf(dataset, REFERENCE_YEAR), 0)
    const counts = { ...dataset.counts }
    for (const indicator of PLANTED_IN) {
        const mixed = Float64Array.from(counts[indicator])
        const keep = cleanerOf(cautious, indicator)
        const erase = cleanerOf(countdown, indicator)
        for (const unit of allAnalysisUnits(treeOf(dataset.units))) {
            const start = seriesStart(dataset, unit)
            mixed.set(keep(unit).series.adjusted, start)
            mixed.set(
                erase(unit).series.adjusted.subarray(
                    first,
                    first + SLUMP_MONTHS
                ),
                start + first
            )
        }
        counts[indicator] = mixed
    }
    const cleaning = { ...settings.cleaning, enabled: false }
    return study(analyse({ ...dataset, counts }, { ...settings, cleaning }))
}

const studyOf = (country: Country): RuleStudy => ({
    findings: study(analyse(country.dataset, country.settings)),
    planted: PLANTED_IN.map((indicator) => ({
        indicator,
        tripled: spikesUndone(country, indicator, 3),
        tenfold: spikesUndone(country, indicator, 10),
        strike: Math.max(...strikeErrors(country, indicator)),
    })),
})

/** With each county's own survey values, under the cautious rule. */
export const loadKenya = (folder: string): Promise<Country> =>
    loadWorkbook(
        {
            workbook: path.join(folder, 'countdown-workbook.xlsx'),
            survey: path.join(folder, 'survey-2022.csv'),
            referenceYear: REFERENCE_YEAR,
            multipleBirths: 'countdown',
            adjust: 'cautious',
        },
        console.error
    )

/** Under each rule: facility year 2021 against the 2022 survey, with each county's own anchor coverage, and planted faults. */
export const kenyaStudy = async (folder: string): Promise<KenyaStudy> => {
    const { dataset, settings } = await loadKenya(folder)
    const under = (rule: CleaningRule): Country => ({
        dataset,
        settings: { ...settings, cleaning: { ...settings.cleaning, rule } },
    })
    const [cautious, countdown] = [under('cautious'), under('countdown')]
    return {
        cautious: studyOf(cautious),
        countdown: studyOf(countdown),
        slumpErased: withSlumpErased(cautious, countdown),
        ifTold: Object.fromEntries(
            PLANTED_IN.map((id) => [id, undoneIfTold(cautious, id)])
        ),
    }
}
