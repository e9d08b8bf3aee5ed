// Which results a CSV file holds: a row for each combination.
import type { Analysis, Cell } from '../method/analysis'
import type { SourceChoice } from '../method/ids'
import { subtree } from '../method/tree'

export interface CsvScope {
    units: number[]
    years: number[]
    indicators: string[]
    sources: SourceChoice[]
}

export const everything = (analysis: Analysis): CsvScope => ({
    units: [...analysis.units.keys()],
    years: analysis.years,
    indicators: [...analysis.indicators.keys()],
    sources: analysis.sources,
})

export const decidedBelow = (analysis: Analysis, unit: number): CsvScope => ({
    ...everything(analysis),
    units: subtree(analysis, unit),
    sources: ['decided'],
})

export const viewOf = (analysis: Analysis, cell: Cell): CsvScope => ({
    units: subtree(analysis, cell.unit),
    years: [cell.year],
    indicators: [cell.indicator],
    sources: [cell.source],
})

export const rowCount = ({
    units,
    years,
    indicators,
    sources,
}: CsvScope): number =>
    units.length * years.length * indicators.length * sources.length
