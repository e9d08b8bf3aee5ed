// The values of a plan as org units by years, and what each is set against.
import { stageOfElement } from '../../../../dhis2/publishing/ids'
import {
    isFlagged,
    type Decided,
    type Row,
} from '../../../../dhis2/publishing/plan'
import { isForecast } from '../../../../dhis2/publishing/values/forecasts'
import type { StageCell } from '../../../../method/analysis'
import { yearlyIndex } from '../../../../method/indexing'
import { coveragePercent } from '../../../../method/values/coverage'
import { isOver100 } from '../../../../method/values/flags'
import { readDenominator } from '../../../../method/values/value'

export type GridSubject = Pick<Decided, 'analysis'> & {
    periods: Pick<Decided['periods'], 'yearId'>
}

export interface GridLine {
    orgUnit: string
    byPeriod: Map<string, Row>
}

/** `rows` are of one denominator. Org units with a flag come first. */
export const gridOf = (
    rows: Row[]
): { periods: string[]; lines: GridLine[] } => {
    const lines = new Map<string, GridLine>()
    const flagged = new Set<string>()
    for (const row of rows) {
        const { orgUnit, period } = row
        const line = lines.get(orgUnit) ?? { orgUnit, byPeriod: new Map() }
        line.byPeriod.set(period, row)
        lines.set(orgUnit, line)
        if (isFlagged(row)) {
            flagged.add(orgUnit)
        }
    }
    const rank = ({ orgUnit }: GridLine) => Number(!flagged.has(orgUnit))
    return {
        periods: [...new Set(rows.map(({ period }) => period))].sort(),
        lines: [...lines.values()].sort((a, b) => rank(a) - rank(b)),
    }
}

/** Null for a value outside the analysis, a forecast, or one that stays from an earlier publication. */
const cellOf = (
    { analysis, periods }: GridSubject,
    row: Row
): StageCell | null => {
    const unit = analysis.indexById.get(row.orgUnit)
    const year = analysis.years.find(
        (one) => periods.yearId(one) === row.period
    )
    const stage = stageOfElement(row.dataElement)
    return unit === undefined ||
        !year ||
        !stage ||
        row.kind === 'kept' ||
        isForecast(row.after)
        ? null
        : { unit, year, stage, source: 'decided' }
}

/** In percent of the projection. Null where there is none. */
export const changeFromProjection = (
    subject: GridSubject,
    row: Row
): number | null => {
    const { analysis } = subject
    const cell = cellOf(subject, row)
    if (!cell || !row.after || !analysis.sources.includes('projection')) {
        return null
    }
    const { denominator } = readDenominator(analysis, {
        ...cell,
        source: 'projection',
    })
    return denominator
        ? 100 * (Number(row.after.value) / denominator - 1)
        : null
}

export interface Excess {
    row: Row
    indicator: string
    percent: number
}

/** The indicators whose count is larger than this denominator. */
export const excessesOver = (subject: GridSubject, row: Row): Excess[] => {
    const { analysis } = subject
    const cell = row.flags.includes('over-100') && cellOf(subject, row)
    const size = cell && readDenominator(analysis, cell).denominator
    if (!cell || !size) {
        return []
    }
    const at = yearlyIndex(analysis, cell)
    return [...analysis.indicators.values()].flatMap(({ id, stage, used }) => {
        const percent = coveragePercent(used[at], size)
        return stage === cell.stage && isOver100(percent)
            ? { row, indicator: id, percent }
            : []
    })
}

/** For each indicator, the highest value of each org unit that is over 100%, highest first. */
export const worstExcesses = (
    subject: GridSubject,
    rows: Row[]
): Map<string, Excess[]> => {
    const all = rows
        .flatMap((row) => excessesOver(subject, row))
        .sort((a, b) => b.percent - a.percent)
    const worst = new Map<string, Excess[]>()
    const seen = new Set<string>()
    for (const excess of all) {
        const key = `${excess.indicator}/${excess.row.orgUnit}`
        if (!seen.has(key)) {
            seen.add(key)
            const known = worst.get(excess.indicator) ?? []
            known.push(excess)
            worst.set(excess.indicator, known)
        }
    }
    return worst
}
