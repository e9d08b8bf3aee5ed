// From a survey of Kenya's regions, or of the country alone, to its counties.
import path from 'node:path'
import { judgedFigure } from '../../../src/method/aligned/judged'
import { surveyPoints } from '../../../src/method/aligned/survey-points'
import { analyse } from '../../../src/method/analyse'
import type { Analysis, Cell } from '../../../src/method/analysis'
import type { CleaningRule } from '../../../src/method/assumptions'
import { mayServeFor } from '../../../src/method/values/trust'
import { readValue } from '../../../src/method/values/value'
import type { Settings } from '../../../src/settings/schema'
import { loadWorkbook } from '../../analyse/analyse-workbook'
import { trial, type Trial, type Unseen } from './trial'

export const REGIONS_FILE = 'survey-2022-regions.csv'
const YEAR = 2021
const INDICATORS = ['anc4', 'instlivebirths', 'penta3', 'measles1']
const EVERY_TARGET = [50, 55, 60, 65, 70, 75, 80, 85, 90, 95]

export interface Verdicts {
    figure: 'aligned' | 'facility'
    targets: 'default' | '50% to 95%'
    asked: number
    /** Those where the whole range or interval lies on one side of the target. */
    firm: number
    /** Firm ones with the county's survey value on the other side. */
    wrong: number
}

export interface KenyaTrials {
    fromRegions: Trial[]
    fromNation: Trial[]
    /** From the regions. */
    verdicts: Verdicts[]
}

const countVerdicts = (
    analysis: Analysis,
    unseen: Unseen[],
    targetsOf: (indicator: string) => number[]
): Pick<Verdicts, 'asked' | 'firm' | 'wrong'> => {
    const counts = { asked: 0, firm: 0, wrong: 0 }
    for (const { cell, value } of unseen) {
        const judged = judgedFigure(analysis, cell)
        const limits = mayServeFor('judging', judged) && judged.interval
        for (const target of targetsOf(cell.indicator)) {
            counts.asked++
            if (limits && (limits.low >= target || limits.high < target)) {
                counts.firm++
                counts.wrong += Number(
                    limits.low >= target !== value.percent >= target
                )
            }
        }
    }
    return counts
}

const verdictsOn = (
    analysis: Analysis,
    unseen: Unseen[],
    { targets }: Settings
): Verdicts[] =>
    (['aligned', 'facility'] as const).flatMap((figure) => {
        const decided = {
            ...analysis,
            alignment: { forVerdicts: figure === 'aligned', fits: [] },
        }
        return [
            {
                figure,
                targets: 'default',
                ...countVerdicts(decided, unseen, (id) =>
                    id in targets ? [targets[id]] : []
                ),
            },
            {
                figure,
                targets: '50% to 95%',
                ...countVerdicts(decided, unseen, () => EVERY_TARGET),
            },
        ]
    })

const trialsOn = (analysis: Analysis, unseen: Unseen[]): Trial[] =>
    INDICATORS.map((name) =>
        trial(
            analysis,
            unseen.filter(({ cell }) => cell.indicator === name),
            {
                name,
                baselines: {
                    'The survey that was fitted': (cell: Cell) =>
                        surveyPoints(analysis, cell)[0].percent,
                    'Facility figure': (cell: Cell) =>
                        readValue(analysis, cell).coverage ?? NaN,
                },
            }
        )
    )

/** On the Penta1 source. No county's survey value reaches the fit, not even through its anchor. */
export const kenyaTrials = async (
    folder: string
): Promise<Record<CleaningRule, KenyaTrials>> => {
    const load = (survey: string) =>
        loadWorkbook(
            {
                workbook: path.join(folder, 'countdown-workbook.xlsx'),
                survey: path.join(folder, survey),
                referenceYear: YEAR,
                multipleBirths: 'countdown',
                adjust: 'cautious',
            },
            () => undefined
        )
    const { dataset, settings } = await load(REGIONS_FILE)
    const [regional] = settings.surveys
    const national = {
        ...regional,
        values: regional.values.filter(
            ({ orgUnitIds }) => orgUnitIds.length === 0
        ),
    }
    const [byCounty] = (await load('survey-2022.csv')).settings.surveys

    const under = (rule: CleaningRule): KenyaTrials => {
        const cleaning = { ...settings.cleaning, rule }
        const [fromRegions, fromNation] = [regional, national].map((survey) =>
            analyse(dataset, { ...settings, cleaning, surveys: [survey] })
        )
        const { units, children, indexById } = fromRegions
        const counties = byCounty.values.flatMap((value): Unseen[] => {
            const unit = indexById.get(value.orgUnitIds[0])
            const { indicator } = value
            return unit !== undefined && INDICATORS.includes(indicator)
                ? [
                      {
                          value,
                          cell: {
                              unit,
                              year: YEAR,
                              indicator,
                              source: 'penta1',
                          },
                      },
                  ]
                : []
        })
        // A county that is a region by itself was seen by the fit.
        const unseen = counties.filter(
            ({ cell }) => children[units[cell.unit].parent].length > 1
        )
        return {
            fromRegions: trialsOn(fromRegions, unseen),
            fromNation: trialsOn(fromNation, counties),
            verdicts: verdictsOn(fromRegions, unseen, settings),
        }
    }
    return { countdown: under('countdown'), cautious: under('cautious') }
}
