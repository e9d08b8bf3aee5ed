// This year's and next year's target populations, in words.
import { formatLimits, formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { stageName } from '../../language/names'
import {
    wordColumn,
    type TextColumn,
    type TextTable,
} from '../../language/text-table'
import type { Analysis } from '../../method/analysis'
import { INFANTS_PER_BIRTH } from '../../method/checks/decided-cascade'
import { forPartYear } from '../../method/denominators/entry-size'
import { STAGES, type Stage } from '../../method/ids'
import type { UnitStage } from '../../method/targets/history'
import {
    targetPopulation,
    type TargetBasis,
    type TargetPopulation,
} from '../../method/targets/target-population'
import type { Periods } from '../../periods/periods'

/** The app's results satisfy this. */
export interface PlanningSubject {
    analysis: Analysis
    periods: Pick<Periods, 'currentYear' | 'yearLabel'>
}

/** This year and the next. */
export const plannedYears = ({
    currentYear,
}: Pick<Periods, 'currentYear'>): number[] => [currentYear, currentYear + 1]

const BASES: Record<TargetBasis, () => string> = {
    decided: () => i18n.t('As decided'),
    forecast: () => i18n.t('Forecast'),
    'months-so-far': () => i18n.t('From the months so far'),
}
export const targetBasisName = (basis: TargetBasis): string => BASES[basis]()

/** The figure, its range and a month's share. */
export const targetTexts = ({ size, range }: TargetPopulation): string[] => [
    formatNumber(size),
    formatLimits(range, 0),
    i18n.t('{{number}} a month', {
        number: formatNumber(forPartYear(size, 1), size < 120 ? 1 : 0),
    }),
]

export const plannedTargets = (
    { analysis, periods }: PlanningSubject,
    place: UnitStage
): (TargetPopulation | null)[] =>
    plannedYears(periods).map((year) =>
        targetPopulation(analysis, { ...place, year })
    )

/** For print and slides: a row for each target population that the unit has. */
export const targetPopulationsTable = (
    subject: PlanningSubject,
    unit: number
): TextTable<Stage> => {
    const targetsOf = (stage: Stage) => plannedTargets(subject, { unit, stage })
    return {
        label: i18n.t('Target populations'),
        rows: STAGES.filter((stage) => targetsOf(stage).some(Boolean)),
        rowKey: (stage) => stage,
        columns: [
            wordColumn(i18n.t('Target population'), stageName),
            ...plannedYears(subject.periods).map(
                (year, index): TextColumn<Stage> => ({
                    ...wordColumn(
                        subject.periods.yearLabel(year),
                        (stage: Stage) => {
                            const target = targetsOf(stage)[index]
                            if (!target) {
                                return formatNumber(null)
                            }
                            const [size, range, month] = targetTexts(target)
                            return `${size} (${range}), ${month}`
                        }
                    ),
                    numeric: true,
                })
            ),
        ],
    }
}

export const forecastSentence = (): string =>
    i18n.t(
        'A forecast follows the trend of the decided denominator over the last five finished years, and passes over a year that lies far from it. Its range allows for the denominator’s own errors too. Each month takes a twelfth.'
    )

/** The two groups may take different sources, and a planner should not have to spot that they clash. */
const hasTooManyInfants = (subject: PlanningSubject, unit: number): boolean => {
    const [births, infants] = (['liveBirths', 'infantsDpt1'] as const).map(
        (stage) => plannedTargets(subject, { unit, stage })
    )
    return births.some(
        (born, index) =>
            born !== null &&
            (infants[index]?.size ?? 0) > INFANTS_PER_BIRTH.high * born.size
    )
}

/** How the unit's target populations came about, or why it has none. */
export const targetNotes = (
    subject: PlanningSubject,
    unit: number
): string[] => {
    const targets = STAGES.flatMap((stage) =>
        plannedTargets(subject, { unit, stage })
    ).filter((target) => target !== null)
    if (targets.length === 0) {
        return [
            i18n.t(
                'There is no recent denominator here to forecast from. Check the years in Setup, and the latest reports.'
            ),
        ]
    }
    const setAside = [
        ...new Set(targets.flatMap(({ trend }) => trend?.setAside ?? [])),
    ].sort()
    const latest = Math.max(
        ...targets.map(({ restsOn }) => restsOn.onSource.year)
    )
    const has = (basis: TargetBasis): boolean =>
        targets.some((target) => target.basis === basis)
    return [
        hasTooManyInfants(subject, unit) &&
            i18n.t(
                'Infants outnumber live births here, so the two cannot both be right. They rest on different counts. Check both before planning on them.'
            ),
        forecastSentence(),
        setAside.length > 0 &&
            i18n.t('Passed over here for some or all figures – {{years}}.', {
                years: formatList(setAside.map(subject.periods.yearLabel)),
            }),
        latest < subject.periods.currentYear - 1 &&
            i18n.t('The trend ends in {{year}}, so the ranges are wider.', {
                year: subject.periods.yearLabel(latest),
            }),
        has('decided') &&
            i18n.t(
                'Where the decided source already gives the whole of this year, that figure stands.'
            ),
        has('months-so-far') &&
            i18n.t(
                'With no finished year to go by, this year’s months so far are scaled up. A strike or a season can move them.'
            ),
    ].filter((note) => note !== false)
}
