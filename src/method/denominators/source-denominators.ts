import type { Denominators, SourceInputs } from '../analysis'
import type { SourceId } from '../ids'
import { derivedSource } from './derived-source'
import { projectionSource, unSource } from './projected-source'
import { SOURCE_TABLE } from './sources'

/** Null when the settings and data cannot give this source anywhere. */
export const denominatorsOf = (
    inputs: SourceInputs,
    source: SourceId
): Denominators | null => {
    const row = SOURCE_TABLE[source]
    switch (row.kind) {
        case 'derived':
        case 'growth':
            return derivedSource(inputs, source, row.anchor)
        case 'projected':
            return projectionSource(inputs)
        case 'national-estimate':
            return unSource(inputs)
    }
}
