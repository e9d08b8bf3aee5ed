// Where the projection jumps from one year to the next.
import { partOfUnits } from '../language/counted'
import { formatPercent, formatSignedPercent } from '../language/format'
import { i18n } from '../language/i18n'
import { stageName } from '../language/names'
import {
    numberColumn,
    sortedColumn,
    wordColumn,
    type TextTable,
} from '../language/text-table'
import {
    JUMP_PERCENT,
    projectionJumps,
    type Jump,
} from '../method/checks/projection-checks'
import type { PopulationId } from '../method/dataset'
import type { DatedAnalysis } from './dated-analysis'

const POPULATION_NAMES: Record<PopulationId, () => string> = {
    total: () => i18n.t('Total population'),
    under1: () => i18n.t('Population under 1'),
    liveBirths: () => stageName('liveBirths'),
}

export const jumpsSentence = (jumps: Jump[], units: number): string => {
    const values = {
        limit: formatPercent(JUMP_PERCENT, 0),
        ...partOfUnits(new Set(jumps.map(({ unit }) => unit)).size, units),
    }
    return jumps.length > 0
        ? i18n.t(
              'The projection is suspect in {{some}}, where it jumps by over {{limit}} in a year.',
              values
          )
        : i18n.t(
              'No jump of over {{limit}} in a year was found in the projection.',
              values
          )
}

export const jumpTable = (
    { analysis, periods }: DatedAnalysis,
    top: number
): TextTable<Jump> => {
    const { units } = analysis
    return {
        label: i18n.t('Jumps in the projection'),
        rows: projectionJumps(analysis, top),
        rowKey: ({ unit, year, population }) => `${unit}/${year}/${population}`,
        columns: [
            wordColumn(i18n.t('Org unit'), ({ unit }) => units[unit].name),
            wordColumn(
                i18n.t('Part of'),
                ({ unit }) => units[units[unit].parent]?.name ?? ''
            ),
            wordColumn(i18n.t('Population'), ({ population }) =>
                POPULATION_NAMES[population]()
            ),
            wordColumn(i18n.t('Year'), ({ year }) => periods.yearLabel(year)),
            numberColumn(i18n.t('The year before'), ({ from }) => from),
            numberColumn(i18n.t('That year'), ({ to }) => to),
            sortedColumn(
                i18n.t('Difference'),
                ({ percent }) => percent,
                formatSignedPercent
            ),
        ],
    }
}
