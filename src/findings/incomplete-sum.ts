// Names the units that make a sum incomplete.
import { i18n } from '../language/i18n'
import type { Analysis, Cell, StageCell } from '../method/analysis'
import type { Place } from '../method/indexing'
import {
    unitsLacking,
    unitsLackingDenominator,
    type LackingUnit,
} from '../method/sums/incomplete-sum'
import { unitsBarringDropout, type DropoutPair } from '../method/values/dropout'
import { readDenominator } from '../method/values/value'
import { unitNames } from './unit-names'

const LACKS: Record<LackingUnit['lacks'], (units: string) => string> = {
    count: (units) =>
        i18n.t('The count is missing for {{units}}, which lowers the total.', {
            units,
        }),
    denominator: (units) =>
        i18n.t(
            'The denominator is missing for {{units}}, so that of the total is too small.',
            { units }
        ),
    both: (units) =>
        i18n.t('The total leaves out {{units}}, for lack of figures.', {
            units,
        }),
}

const lackingText = (analysis: Analysis, lacking: LackingUnit[]): string =>
    Object.entries(LACKS)
        .flatMap(([kind, sentence]) => {
            const units = lacking
                .filter(({ lacks }) => lacks === kind)
                .map(({ unit }) => unit)
            return units.length > 0 ? sentence(unitNames(analysis, units)) : []
        })
        .join(' ')

/** Empty unless the figure is an incomplete sum. */
export const incompleteSumText = (analysis: Analysis, cell: Cell): string =>
    lackingText(analysis, unitsLacking(analysis, cell))

export const incompleteDenominatorText = (
    analysis: Analysis,
    cell: StageCell
): string => {
    const { denominator } = readDenominator(analysis, cell)
    return denominator === null
        ? ''
        : lackingText(
              analysis,
              unitsLackingDenominator(analysis, cell, denominator)
          )
}

/** Why a sum has no dropout although it has both counts. Empty otherwise. */
export const noDropoutText = (
    analysis: Analysis,
    place: Place,
    pair: DropoutPair
): string => {
    const units = unitsBarringDropout(analysis, place, pair)
    return units.length > 0
        ? i18n.t('One of the two counts is missing for {{units}}.', {
              units: unitNames(analysis, units),
          })
        : ''
}
