// What Setup needs to know of a server's data elements, operands, indicators and data sets.
import type { NamedItem } from './schema'

export interface DataSet extends NamedItem {
    periodType: string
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
    /** The data elements behind it: itself, or those in an indicator's numerator. */
    elementIds: string[]
}

/** By item id, then by year: the total over the roots. A year without data, or a dropped item, has no entry. */
export type YearTotals = Map<string, Map<number, number>>
