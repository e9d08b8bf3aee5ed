import type { Periods } from '../dhis2/periods'
import type { Analysis } from '../method/analysis'

/** The app's results satisfy this. */
export interface DatedAnalysis {
    analysis: Analysis
    periods: Pick<Periods, 'yearLabel'>
}
