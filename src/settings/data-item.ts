// What Setup needs to know of a server's data elements, operands, indicators and data sets.
import type { Indicator, NamedItem } from './schema'

export interface DataSet extends NamedItem {
    periodType: string
}

export interface Formula {
    numerator: string
    denominator: string
    /** That of the indicator type: 100 for a percentage. */
    factor: number
    annualized: boolean
}

export interface DataItem extends NamedItem {
    kind: 'element' | 'operand' | 'indicator'
    shortName: string
    code: string
    /** Null for an indicator. */
    aggregationType: string | null
    /** That of its most frequent data set. Null for an indicator, or an element in no data set. */
    periodType: string | null
    dataSets: DataSet[]
    zeroIsSignificant: boolean
    /** Empty for an indicator. */
    valueType: string
    /** DHIS2 gives no total over its categories. */
    skipTotal: boolean
    /** Null unless it is an indicator. */
    formula: Formula | null
    /** The data elements behind it: itself, or those in an indicator's numerator. */
    elementIds: string[]
}

/** By id: items, and the elements and indicators behind them, as far as the user may read them. */
export type Described = Map<string, DataItem>

/** By item id, then by year: the total over the roots. A year without data, or a dropped item, has no entry. */
export type YearTotals = Map<string, Map<number, number>>

/** All the data sets whose reports have carried an indicator. */
export const dataSetsOf = ({
    dataSet,
    otherDataSets = [],
}: Indicator): NamedItem[] => (dataSet ? [dataSet, ...otherDataSets] : [])
