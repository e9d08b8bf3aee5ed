// The aligned estimate's tables, as docs/validation.md has them.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { markdownTable, percent, type Columns } from '../markdown-table'
import { kenyaTrials, REGIONS_FILE, type Verdicts } from './kenya'
import { againstTruth, type AgainstTruth } from './known-truth'
import { NEXT_SURVEY, nextSurveyTrial } from './next-survey'
import type { Trial } from './trial'

const trialTable = (trials: Trial[]): string =>
    markdownTable<Trial>(
        {
            ' ': ({ name }) => name,
            Aligned: ({ gap }) => gap.toFixed(1),
            ...Object.fromEntries(
                Object.keys(trials[0].baselines).map((title) => [
                    title,
                    ({ baselines }: Trial) => baselines[title].toFixed(1),
                ])
            ),
            'Range holds': ({ held, areas }) => `${held} of ${areas}`,
            'Median width': ({ medianWidth }) => medianWidth.toFixed(1),
        },
        trials
    )

const VERDICT_COLUMNS: Columns<Verdicts> = {
    Figure: ({ figure }) => figure,
    Targets: ({ targets }) => targets,
    Firm: ({ firm, asked }) => `${firm} of ${asked}`,
    'On the wrong side': ({ wrong, firm }) =>
        `${wrong} (${percent(wrong / firm)})`,
}

const TRUTH_COLUMNS: Columns<AgainstTruth> = {
    Indicator: ({ indicator }) => indicator,
    Source: ({ source }) => source,
    'Range holds': ({ held, districtYears }) =>
        `${percent(held)} of ${districtYears}`,
    'Mean error': ({ error }) => error.toFixed(1),
    'Facility figure': ({ facilityError }) => facilityError.toFixed(1),
}

const section = (title: string, table: string): void =>
    console.log(`\n${title}\n\n${table}`)

const isThere = (file: string): boolean => {
    const found = existsSync(file)
    if (!found) {
        console.log(`\n${file} does not exist, so its study is left out.`)
    }
    return found
}

/** India's and Malawi's folders lie beside Kenya's. */
export const reportAligned = async (kenya: string): Promise<void> => {
    console.log(
        '\nThe survey-aligned estimate: mean gaps, in points, to values that its fit did not see.'
    )
    if (isThere(path.join(kenya, REGIONS_FILE))) {
        for (const [rule, trials] of Object.entries(await kenyaTrials(kenya))) {
            section(
                `Kenya, ${rule} rule, from regions to counties`,
                trialTable(trials.fromRegions)
            )
            section(
                'Its verdicts',
                markdownTable(VERDICT_COLUMNS, trials.verdicts)
            )
            section(
                `Kenya, ${rule} rule, from the national value alone`,
                trialTable(trials.fromNation)
            )
        }
    }
    const trials: Trial[] = []
    for (const [name, design] of Object.entries(NEXT_SURVEY)) {
        const folder = path.join(kenya, '..', name)
        if (isThere(folder)) {
            trials.push(await nextSurveyTrial(folder, design))
        }
    }
    if (trials.length > 0) {
        section(
            'Institutional births, from one survey to the next',
            trialTable(trials)
        )
    }
    section(
        'The invented country, against its truth',
        markdownTable(TRUTH_COLUMNS, againstTruth())
    )
}
