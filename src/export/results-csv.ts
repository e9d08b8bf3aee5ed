// Every result as CSV, for the app's download and the command line. Other programs read it, so
// it has ids and decimal points whatever the user's language.
import Papa from 'papaparse'
import { readAligned, type Aligned } from '../method/aligned/aligned'
import type { Analysis } from '../method/analysis'
import type { Limits } from '../method/assumptions'
import { calibratedRange } from '../method/intervals/calibrated-range'
import { readValue, type Value } from '../method/values/value'
import { everything } from './csv-scope'

const HEADER =
    'level,org_unit,org_unit_id,year,indicator,source,numerator,denominator,coverage,ci_low,ci_high,range_low,range_high,flags,reason,reported_numerator,reported_denominator,reported_coverage,aligned,aligned_low,aligned_high\n'
const DECIMALS = 6

// A leading apostrophe stops a spreadsheet from running a name as a formula.
export const textCells = (cells: string[]): string =>
    Papa.unparse([cells], {
        escapeFormulae: /^\s*[=+\-@]/,
        quotes: (cell: string) => /[;\t]/.test(cell),
    })

export const figureCell = (figure: number | null | undefined): string =>
    typeof figure === 'number' && Number.isFinite(figure)
        ? figure.toFixed(DECIMALS)
        : ''

const valueCells = (
    value: Value,
    range: Limits | null,
    aligned: Aligned | null
): string =>
    [
        value.numerator,
        value.denominator,
        value.coverage,
        value.interval?.low,
        value.interval?.high,
        range?.low,
        range?.high,
    ]
        .map(figureCell)
        .concat(
            value.flags.join(';'),
            value.reason ?? '',
            [
                value.reportedNumerator,
                value.reportedDenominator,
                value.reportedCoverage,
                aligned?.percent,
                aligned?.range.low,
                aligned?.range.high,
            ].map(figureCell)
        )
        .join(',')

/**
 * The header, then one chunk for each unit, computed when it is asked for: a caller can give the
 * browser a turn between chunks. Excel needs a byte-order mark before it to read accents.
 */
export function* resultsCsv(
    analysis: Analysis,
    scope = everything(analysis)
): Generator<string> {
    yield HEADER
    for (const unit of scope.units) {
        const { id, name, level } = analysis.units[unit]
        const place = `${level},${textCells([name, id])}`
        const rows: string[] = []
        for (const year of scope.years) {
            for (const indicator of scope.indicators) {
                for (const source of scope.sources) {
                    const cell = { unit, year, indicator, source }
                    const value = readValue(analysis, cell)
                    rows.push(
                        `${place},${year},${indicator},${value.mixed ? 'mixed' : value.source},${valueCells(value, calibratedRange(analysis, cell), readAligned(analysis, cell))}\n`
                    )
                }
            }
        }
        yield rows.join('')
    }
}
