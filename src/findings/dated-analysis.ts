import type { Analysis } from '../method/analysis'
import type { Periods } from '../periods/periods'

/** The app's results satisfy this. */
export interface DatedAnalysis {
    analysis: Analysis
    periods: Pick<Periods, 'yearLabel'>
}
