// All that a preview needs to know of DHIS2.
import type { Indicator } from '../../settings/schema'
import type { Api } from '../api'
import { describeItems } from '../metadata/data-items'
import { loadPeriodTypesOn } from '../metadata/item-facts'
import { loadServer } from '../server'
import { loadUser } from '../user'
import { indicatorIdentity } from './ids'
import { loadMetadata, type Metadata } from './load-metadata'
import { loadOpenings, type Openings } from './opening-dates'
import type { Decided } from './plan'
import type { MetadataWanted } from './plan-metadata'
import { readEverything, type Held } from './read-values'
import { blindSpot, isWithin, pathOf, readableParts } from './sight'

export interface Target {
    metadata: Metadata
    held: Held
    /** The org units at the analysis level whose values `held` says nothing about. */
    unseen: Set<string>
    /** Why there are any. */
    whyUnseen: string | null
    openings: Openings
    /** Analytics gives nothing for this kind of year. */
    isPeriodTypeOff: boolean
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
    { settings, roots, analysis, periods }: Decided,
    signal?: AbortSignal
): Promise<Target> => {
    // Read afresh, so that trying again finds the rights that an administrator has just given.
    const [user, server, metadata, indicators] = await Promise.all([
        loadUser(api),
        loadServer(api),
        loadMetadata(
            api,
            settings.indicators.map(({ id }) => indicatorIdentity(id).id)
        ),
        withNumerators(api, settings.indicators, signal),
    ])
    const reader = { user, server }
    const elementIds = metadata.elements.map(({ id }) => id)
    // Data elements that do not exist hold nothing anywhere.
    const seen =
        elementIds.length > 0 ? readableParts(reader, metadata, roots) : roots
    const unseen = analysis.units.filter(
        (unit) =>
            unit.level === settings.analysisLevel &&
            !isWithin(pathOf(unit), seen)
    )
    const rootIds = seen.map(({ id }) => id)
    const [held, openings, periodTypes] = await Promise.all([
        readEverything(api, { elementIds, rootIds }, signal),
        loadOpenings({ api, server }, settings.analysisLevel),
        loadPeriodTypesOn(api, { signal }),
    ])
    return {
        metadata,
        held,
        unseen: new Set(unseen.map(({ id }) => id)),
        whyUnseen:
            unseen.length > 0
                ? blindSpot(reader, metadata, unseen.map(pathOf))
                : null,
        openings,
        isPeriodTypeOff: periodTypes?.includes(periods.periodType) === false,
        indicators,
    }
}
