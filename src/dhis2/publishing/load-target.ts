// All that a preview needs to know of DHIS2.
import type { Indicator } from '../../settings/schema'
import type { Api } from '../api'
import { describeItems } from '../metadata/data-items'
import { indicatorIdentity } from './ids'
import { loadMetadata, type Metadata } from './load-metadata'
import type { Decided } from './plan'
import type { MetadataWanted } from './plan-metadata'
import { readEverything, type Held } from './read-values'

export interface Target {
    metadata: Metadata
    held: Held
    indicators: MetadataWanted['indicators']
}

const withNumerators = async (
    api: Api,
    indicators: Indicator[],
    signal?: AbortSignal
): Promise<Target['indicators']> => {
    const ids = indicators.flatMap(({ items }) => items.map(({ id }) => id))
    const nested = (await describeItems(api, ids, signal))
        .filter(({ kind }) => kind === 'indicator')
        .map(({ id }) => id)
    return indicators.map((indicator) => ({
        ...indicator,
        numerator: indicator.items
            .map(({ id }) => `${nested.includes(id) ? 'N' : '#'}{${id}}`)
            .join(' + '),
    }))
}

/** Read the journal first, so that a publication that begins meanwhile is noticed. */
export const loadTarget = async (
    api: Api,
    { settings, roots }: Pick<Decided, 'settings' | 'roots'>,
    signal?: AbortSignal
): Promise<Target> => {
    const [metadata, indicators] = await Promise.all([
        loadMetadata(
            api,
            settings.indicators.map(({ id }) => indicatorIdentity(id).id)
        ),
        withNumerators(api, settings.indicators, signal),
    ])
    const elementIds = metadata.elements.map(({ id }) => id)
    const rootIds = roots.map(({ id }) => id)
    const held = await readEverything(api, { elementIds, rootIds }, signal)
    return { metadata, held, indicators }
}
