import path from 'node:path'
import { analyse } from '../../src/method/analyse'
import type { CleaningRule } from '../../src/method/assumptions'
import { loadWorkbook } from '../analyse/analyse-workbook'
import { spikesUndone, strikeErrors, type Country } from './planted'
import { study, type Finding } from './study'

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
    /** Shares of trials, for a month at 3 and at 10 times its value. */
    tripled: number
    tenfold: number
    /** The worst strike's error in the national count, as a share. */
    strike: number
}

export interface RuleStudy {
    findings: Finding[]
    planted: Planted[]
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

/** Under each rule: facility year 2021 against the 2022 survey, with each county's own anchor coverage, and planted faults. */
export const kenyaStudy = async (
    folder: string
): Promise<Record<CleaningRule, RuleStudy>> => {
    const { dataset, settings } = await loadWorkbook(
        {
            workbook: path.join(folder, 'countdown-workbook.xlsx'),
            survey: path.join(folder, 'survey-2022.csv'),
            referenceYear: 2021,
            multipleBirths: 'countdown',
            adjust: 'cautious',
        },
        console.error
    )
    const under = (rule: CleaningRule) =>
        studyOf({
            dataset,
            settings: { ...settings, cleaning: { ...settings.cleaning, rule } },
        })
    return { cautious: under('cautious'), countdown: under('countdown') }
}
