// The figures as people lay them out by hand: org units down, and indicators or years across.
import { yearName } from '../../findings/coverage'
import { asAligned } from '../../findings/figures/aligned-values'
import { figureName } from '../../findings/figures/figure'
import { flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { indicatorName, stageName } from '../../language/names'
import { readAligned } from '../../method/aligned/aligned'
import type { Cell } from '../../method/analysis'
import { STAGES, type FlagId } from '../../method/ids'
import { finishedMonthsIn } from '../../method/indexing'
import { kindOf, mainDoubt } from '../../method/values/trust'
import { readDenominator, readValue } from '../../method/values/value'
import type { FigureId } from '../../settings/item-choice'
import { cellOf } from '../report/main-results'
import type { Report } from '../report/report'
import {
    figure,
    listSheet,
    unitCells,
    unitColumns,
    WHOLE,
    type Column,
    type Sheet,
    type SheetCell,
} from './sheet'

interface Entry {
    number: number | null
    flags: FlagId[]
}

const FIGURES: FigureId[] = ['facility', 'aligned']

const obstacleIn = (entry: Entry): FlagId | undefined =>
    entry.number === null
        ? undefined
        : kindOf(entry) === 'assumed'
          ? 'circular'
          : mainDoubt(entry)

/** A figure that may not be judged is marked, and the last cell says why. */
const markedCells = (
    entries: Entry[],
    titles: string[],
    format: string
): SheetCell[] => [
    ...entries.map((entry) => ({
        ...figure(entry.number, format),
        isDoubtful: Boolean(obstacleIn(entry)),
    })),
    entries
        .flatMap((entry, index) => {
            const obstacle = obstacleIn(entry)
            return obstacle ? `${titles[index]} – ${flagName(obstacle)}` : []
        })
        .join('; ') || null,
]

const markedColumns = (titles: string[]): Column[] => [
    ...titles.map((title): Column => [title, 15]),
    [i18n.t('Why a cell is shaded'), 60],
]

const coverageEntry = (
    { analysis }: Report,
    cell: Cell,
    id: FigureId
): Entry => {
    const own = readValue(analysis, cell)
    const { coverage, flags } =
        id === 'aligned' ? asAligned(own, readAligned(analysis, cell)) : own
    return { number: coverage, flags }
}

/** An aligned row without any estimate is left out. */
const isListed = (id: FigureId, entries: Entry[]): boolean =>
    id === 'facility' || entries.some(({ number }) => number !== null)

const figureColumn = (): Column => [i18n.t('Coverage (%)'), 34]

export const byIndicatorSheet = (report: Report, units: number[]): Sheet => {
    const ids = [...report.analysis.indicators.keys()]
    const titles = ids.map((id) =>
        indicatorName(id, report.settings.indicators)
    )
    return listSheet(
        i18n.t('Coverage by indicator'),
        [...unitColumns(), figureColumn(), ...markedColumns(titles)],
        FIGURES.flatMap((id) =>
            units.flatMap((unit) => {
                const entries = ids.map((indicator) =>
                    coverageEntry(
                        report,
                        { ...cellOf(report, indicator), unit },
                        id
                    )
                )
                return isListed(id, entries)
                    ? [
                          [
                              ...unitCells(report, unit),
                              figureName(id),
                              ...markedCells(entries, titles, '0.0'),
                          ],
                      ]
                    : []
            })
        )
    )
}

const yearsOf = (report: Report): { years: number[]; titles: string[] } => {
    const years = report.analysis.years.filter(
        (year) => finishedMonthsIn(report.analysis, year) > 0
    )
    return { years, titles: years.map((year) => yearName(report, year)) }
}

export const byYearSheet = async (
    report: Report,
    units: number[],
    pause: () => Promise<void>
): Promise<Sheet> => {
    const { years, titles } = yearsOf(report)
    const rows: SheetCell[][] = []
    for (const indicator of report.analysis.indicators.keys()) {
        await pause()
        const name = indicatorName(indicator, report.settings.indicators)
        for (const id of FIGURES) {
            for (const unit of units) {
                const entries = years.map((year) =>
                    coverageEntry(
                        report,
                        { unit, year, indicator, source: 'decided' },
                        id
                    )
                )
                if (isListed(id, entries)) {
                    rows.push([
                        ...unitCells(report, unit),
                        name,
                        figureName(id),
                        ...markedCells(entries, titles, '0.0'),
                    ])
                }
            }
        }
    }
    return listSheet(
        i18n.t('Coverage by year'),
        [
            ...unitColumns(),
            [i18n.t('Indicator'), 32],
            figureColumn(),
            ...markedColumns(titles),
        ],
        rows
    )
}

export const denominatorsByYearSheet = (
    report: Report,
    units: number[]
): Sheet => {
    const { years, titles } = yearsOf(report)
    return listSheet(
        i18n.t('Denominators by year'),
        [
            ...unitColumns(),
            [i18n.t('Population'), 32],
            ...markedColumns(titles),
        ],
        STAGES.flatMap((stage) =>
            units.map((unit) => {
                const entries = years.map((year) => {
                    const { denominator, flags } = readDenominator(
                        report.analysis,
                        { unit, year, stage, source: 'decided' }
                    )
                    return { number: denominator, flags }
                })
                return [
                    ...unitCells(report, unit),
                    stageName(stage),
                    ...markedCells(entries, titles, WHOLE),
                ]
            })
        )
    )
}
