// The indicators that a document shows unit by unit, and their map.
import type { ReactElement } from 'react'
import { ChoroplethMap } from '../../charts/map/choropleth-map'
import { coverageTheme, mapData } from '../../charts/map/map-data'
import type { UnitGeometry } from '../../charts/map/unit-geometry'
import type { UnitValue } from '../../findings/unit-values'
import { formatNumber } from '../../language/format'
import { i18n, language } from '../../language/i18n'
import type { Analysis, Cell } from '../../method/analysis'
import { INSTITUTIONAL_BIRTHS } from '../../method/surveys/survey-values'
import { listedUnits, MOST_DOCUMENT_UNITS, type Report } from './report'

/** By org unit id. */
export type Boundaries = Map<string, UnitGeometry>

const MAIN = [['anc4'], INSTITUTIONAL_BIRTHS, ['penta3'], ['measles1']]

/** Those that are checked against the survey. A country with none of them gets its first few. */
export const mainIndicators = ({ indicators }: Analysis): string[] => {
    const main = MAIN.flatMap(
        (ids) => ids.find((id) => indicators.has(id)) ?? []
    )
    return main.length > 0 ? main : [...indicators.keys()].slice(0, MAIN.length)
}

export const cellOf = ({ place }: Report, indicator: string): Cell => ({
    ...place,
    indicator,
    source: 'decided',
})

/** The lowest level below the selected unit that a document has room for. */
export const documentUnits = (report: Report): number[] =>
    listedUnits(report, MOST_DOCUMENT_UNITS).levels.at(-1) ?? []

/** Null where no unit has a boundary. `note` is empty unless some have none. */
export const coverageMap = (
    { analysis }: Report,
    values: UnitValue[],
    {
        boundaries,
        ...size
    }: { boundaries: Boundaries; width: number; maxHeight: number }
): { chart: ReactElement; note: string } | null => {
    const { unmapped, ...data } = mapData(analysis, values, {
        theme: coverageTheme(values),
        geometry: boundaries,
    })
    return data.areas.length > 0
        ? {
              chart: <ChoroplethMap {...size} {...data} />,
              note:
                  unmapped.length > 0
                      ? i18n.t(
                            'Org units without boundaries in DHIS2 ({{number}})',
                            { number: formatNumber(unmapped.length) }
                        )
                      : '',
          }
        : null
}

export const byLabel = (a: { label: string }, b: { label: string }): number =>
    a.label.localeCompare(b.label, language(), { numeric: true })
