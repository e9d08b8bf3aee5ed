// The aligned estimate of listed units, for tables, and in the form that charts and maps draw.
import {
    findAligned,
    readAligned,
    type Aligned,
} from '../../method/aligned/aligned'
import type { Analysis, Cell } from '../../method/analysis'
import { alignedFlags } from '../../method/values/trust'
import type { Value } from '../../method/values/value'
import { alignedStatus } from '../aligned/status'
import type { UnitValue } from '../unit-values'

export type AlignedRow = UnitValue & { aligned: Aligned | null }

/** The rows of a coverage table that has both figures. An estimate is read when it is asked for, so a paged table reads only its page. */
export const withAligned = (
    analysis: Analysis,
    cell: Cell,
    values: UnitValue[]
): AlignedRow[] =>
    values.map(({ unit, label, value }) => ({
        unit,
        label,
        value,
        get aligned() {
            return readAligned(analysis, { ...cell, unit })
        },
    }))

/** The estimate in the place of the facility figure. Only its coverage, interval and flags are the estimate's. */
export const asAligned = (value: Value, aligned: Aligned | null): Value => {
    if (!aligned) {
        return {
            ...value,
            coverage: null,
            interval: null,
            flags: ['no-denominator'],
        }
    }
    return {
        ...value,
        coverage: aligned.percent,
        interval: aligned.range,
        // An estimate is never over 100%. One from a facility figure far over it is drawn as doubtful.
        flags: alignedFlags(value).map((flag) =>
            flag === 'over-100' ? 'over-100-certain' : flag
        ),
    }
}

/** Null where none of the units has an estimate. */
export const alignedValues = (
    analysis: Analysis,
    cell: Cell,
    values: UnitValue[]
): UnitValue[] | null => {
    const drawn = values.map(({ unit, label, value }): UnitValue => {
        const found = findAligned(analysis, { ...cell, unit })
        return typeof found === 'string'
            ? {
                  unit,
                  label,
                  value: asAligned(value, null),
                  note: alignedStatus(found) ?? undefined,
              }
            : { unit, label, value: asAligned(value, found) }
    })
    return drawn.some(({ value }) => value.coverage !== null) ? drawn : null
}
