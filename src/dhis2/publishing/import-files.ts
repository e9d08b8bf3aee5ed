// The same metadata and values as files, for someone who has the authority to load them in the Import/Export app.
import type { Metadata } from './load-metadata'
import type { Plan } from './plan'
import { planMetadata, type MetadataWanted } from './plan-metadata'
import { asWrite } from './publish'
import { metadataSet } from './save-metadata'
import { valueSet } from './write-values'

/** Importing it must not give whoever downloaded it the right to write. */
export const metadataFile = (
    metadata: Metadata,
    wanted: MetadataWanted
): string =>
    JSON.stringify(
        metadataSet(planMetadata(metadata, { ...wanted, writerId: null })),
        null,
        2
    )

export const valuesFile = (
    { batches }: Plan,
    { defaultCombo }: Metadata
): string =>
    JSON.stringify(valueSet(batches.flat().map(asWrite), defaultCombo.id))
