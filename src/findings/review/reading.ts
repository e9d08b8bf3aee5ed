// How a review reads its figures: those of a year, as every screen has them, or those of some of its months.
import type { Analysis, Cell } from '../../method/analysis'
import { countQuality } from '../../method/cleaning/count-quality'
import type { Dataset } from '../../method/dataset'
import { hasYear, isWholeYear } from '../../method/indexing'
import { difference, type Difference } from '../../method/intervals/difference'
import {
    changeOnLastYear,
    periodDifference,
} from '../../method/months/period-change'
import { periodDropout } from '../../method/months/period-dropout'
import { readPeriod } from '../../method/months/period-value'
import type { MonthSpan } from '../../method/months/span'
import {
    readDropout,
    type Dropout,
    type DropoutPair,
} from '../../method/values/dropout'
import { dropoutDoubts } from '../../method/values/dropout-doubts'
import {
    sameMonthsLastYear,
    type SameMonths,
} from '../../method/values/same-months'
import { doubtsAbout, mayServeFor } from '../../method/values/trust'
import { readValue, type Value } from '../../method/values/value'
import type { ReviewPeriod } from '../../periods/review-periods'

/** Another figure, beside a cell's. */
export interface Other {
    value: Pick<Value, 'source' | 'flags'>
    /** The figure that is compared: for a part year, last year's in the same months. */
    coverage: number | null
    /** Null unless both values may be compared, and rest on the same source. */
    difference: Difference | null
    /** For some months against last year's: the change in the count, in percent. It needs no denominator. */
    countPercent?: number | null
}

export type ReadDropout = Dropout & DropoutPair & { isDoubtful: boolean }

export interface Reading {
    analysis: Analysis
    year: number
    value: (cell: Cell) => Value
    /** Null in the first year of the analysis. */
    lastYear: (cell: Cell) => Other | null
    otherUnit: (cell: Cell, unit: number) => Other
    dropout: (unit: number, pair: DropoutPair) => ReadDropout | null
    /** 0 to 1. */
    reportingRate: (cell: Cell) => number | null
}

const ofYear = (analysis: Analysis, year: number): Reading => {
    /** `part` is null where the other cell has no figure for the months that are needed. */
    const compare = (
        cell: Cell,
        other: Cell,
        part?: SameMonths | null
    ): Other => {
        const [own, value] = [cell, other].map((one) =>
            readValue(analysis, one)
        )
        // A sum over several sources is the same sum each year, whichever of them gives most.
        const isSameSource =
            own.source === value.source ||
            (own.mixed && value.mixed && other.unit === cell.unit)
        const isFair =
            part !== null &&
            isSameSource &&
            [own, value].every((one) => mayServeFor('comparing', one))
        return {
            value,
            coverage:
                part === undefined ? value.coverage : (part?.coverage ?? null),
            difference: isFair
                ? difference(analysis, cell, { ...other, part })
                : null,
        }
    }
    return {
        analysis,
        year,
        value: (cell) => readValue(analysis, cell),
        lastYear: (cell) =>
            hasYear(analysis, year - 1)
                ? compare(
                      cell,
                      { ...cell, year: year - 1 },
                      isWholeYear(analysis, year)
                          ? undefined
                          : sameMonthsLastYear(analysis, cell)
                  )
                : null,
        otherUnit: (cell, unit) => compare(cell, { ...cell, unit }),
        dropout: (unit, pair) => {
            const counted = readDropout(analysis, { unit, year }, pair)
            if (!counted) {
                return null
            }
            const dropout = { ...counted, ...pair }
            const doubts = dropoutDoubts(analysis, { unit, year }, dropout)
            return { ...dropout, isDoubtful: doubts.length > 0 }
        },
        reportingRate: (cell) => countQuality(analysis, cell).reportingRate,
    }
}

/** Only some months need the dataset. */
export interface Readable {
    analysis: Analysis
    dataset?: Dataset
}

const ofMonths = (subject: Required<Readable>, period: MonthSpan): Reading => {
    const value = (cell: Cell) => readPeriod(subject, { ...cell, period })
    return {
        analysis: subject.analysis,
        year: period.year,
        value,
        lastYear: (cell) => {
            const change = changeOnLastYear(subject, { ...cell, period })
            return change && { ...change, coverage: change.value.coverage }
        },
        otherUnit: (cell, unit) => {
            const other = value({ ...cell, unit })
            return {
                value: other,
                coverage: other.coverage,
                difference: periodDifference(
                    subject,
                    { ...cell, period },
                    { ...cell, period, unit }
                ),
            }
        },
        dropout: (unit, pair) => {
            const counted = periodDropout(subject, { unit, period }, pair)
            if (!counted) {
                return null
            }
            // A wrong data item shows in the year, where a stock-out does not look like one.
            const isImplausible = value({
                unit,
                year: period.year,
                indicator: pair.last,
                source: 'decided',
            }).flags.includes('implausibly-low')
            const isDoubtful = isImplausible || doubtsAbout(counted).length > 0
            return { ...counted, ...pair, isDoubtful }
        },
        reportingRate: (cell) => value(cell).reportingRate,
    }
}

/** A year, or with `period` some of its months. */
export interface When {
    year: number
    period?: ReviewPeriod | null
}

/** Null where the period is the year, finished or not. */
export const monthsUnderReview = ({ period }: When): ReviewPeriod | null =>
    period && period.kind !== 'year' ? period : null

export const readingOf = (
    { analysis, dataset }: Readable,
    when: When
): Reading => {
    const months = monthsUnderReview(when)
    if (!months) {
        return ofYear(analysis, when.year)
    }
    if (!dataset) {
        throw new RangeError('Months cannot be read without the dataset')
    }
    return ofMonths({ analysis, dataset }, months)
}
