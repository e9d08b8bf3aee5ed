// What is stored with a decision, so that a user who sees one district can work out its estimate.
import type { SourceId } from '../ids'
import type { Line } from './regression'

/** A survey area of several analysis units. An area that is one unit needs nothing but its own counts. */
export interface AreaFit {
    /** Its position among the survey's values for the indicator. */
    position: number
    /** ln(facility coverage) of the whole area. */
    x: number
    /** c: the logit of a unit whose facility coverage is the area's. */
    offset: number
    units: number
}

export interface Fit {
    indicator: string
    source: SourceId
    surveyId: string
    /** The whole year of counts that stands for the survey's: its reference year, or the nearest. */
    year: number
    line: Line
    areas: AreaFit[]
}

export interface Alignment {
    /** False when the decision keeps verdicts on the facility figures. */
    forVerdicts: boolean
    /** The decision's, while the settings are those that it rests on. Every user then reads these. */
    fits: Fit[]
}
