import type { Analysis, StageCell } from '../analysis'
import { groupOfStage, SOURCES, type SourceId } from '../ids'

export interface PartSources {
    /** The same for all sums whose parts are on the same sources. */
    key: string
    of: (unit: number) => SourceId
}

/** The source on which each unit below counts in a sum. A country that stands apart takes them all on its own. */
export const partSources = (
    { decided }: Analysis,
    { unit, stage, source }: Omit<StageCell, 'year'>
): PartSources => {
    if (source !== 'decided') {
        return { key: source, of: () => source }
    }
    const group = groupOfStage(stage)
    const { mixed, source: codes } = decided[group]
    const own = SOURCES[codes[unit]]
    return mixed[unit]
        ? { key: group, of: (part) => SOURCES[codes[part]] }
        : { key: own, of: () => own }
}
