// A fit reads every unit of the country. Made in steps beforehand, it is remembered, and holds up no page.
import { indicatorOf, type Analysis, type Cell } from '../analysis'
import { sourceFor } from '../denominators/find-denominator'
import { isSurveyed } from '../surveys/survey-values'
import { analysisUnits } from '../tree'
import { baselinesFor, isOwnDenominator, wholeYearsAround } from './facility'
import { modelsOf } from './models'

const UNITS_IN_STEP = 500

/** For the source of the first analysis unit at or below the cell's, which nearly all others share. */
export function* prepareFit(
    analysis: Analysis,
    cell: Omit<Cell, 'year'>
): Generator<void> {
    const indicator = indicatorOf(analysis, cell.indicator)
    const units = analysisUnits(analysis, cell.unit)
    const { stage } = indicator
    const source = sourceFor(analysis, { ...cell, unit: units[0], stage })
    const subject = { analysis, indicator, source }
    const surveys = analysis.assumptions.surveys.filter((survey) =>
        isSurveyed([survey], indicator.id)
    )
    if (surveys.length === 0 || isOwnDenominator(subject)) {
        return
    }
    for (const { referenceYear } of surveys) {
        const [year] = wholeYearsAround(analysis, referenceYear)
        const baselineOf = baselinesFor(subject, year ?? referenceYear)
        for (let first = 0; first < units.length; first += UNITS_IN_STEP) {
            units.slice(first, first + UNITS_IN_STEP).forEach(baselineOf)
            yield
        }
    }
    modelsOf(subject)
    yield
}
