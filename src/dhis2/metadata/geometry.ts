import * as v from 'valibot'
import type { UnitGeometry } from '../../charts/map/unit-geometry'
import type { Api } from '../api'
import { ApiError } from '../errors'
import { readReply } from '../reply'

const featuresSchema = v.array(
    v.object({ id: v.string(), co: v.nullish(v.string(), '') })
)

const isPosition = (value: unknown): value is number[] =>
    Array.isArray(value) && value.length >= 2 && value.every(Number.isFinite)

const listOf =
    <T>(isItem: (value: unknown) => value is T) =>
    (value: unknown): value is T[] =>
        Array.isArray(value) && value.length > 0 && value.every(isItem)

const isPolygon = listOf(listOf(isPosition))
const isMultiPolygon = listOf(isPolygon)

// DHIS2 gives polygons and multipolygons one type code, so the depth of nesting tells them apart.
const toGeometry = (json: string): UnitGeometry | null => {
    const parsed = v.safeParse(v.pipe(v.string(), v.parseJson()), json)
    const coordinates = parsed.success ? parsed.output : null
    if (isPosition(coordinates)) {
        return { type: 'Point', coordinates }
    }
    if (isPolygon(coordinates)) {
        return { type: 'Polygon', coordinates }
    }
    return isMultiPolygon(coordinates)
        ? { type: 'MultiPolygon', coordinates }
        : null
}

/** By org unit id, with rings wound as DHIS2 holds them. A unit without usable geometry is left out. */
export const loadGeometry = async (
    api: Api,
    {
        rootId,
        level,
        signal,
    }: { rootId: string; level: number; signal?: AbortSignal }
): Promise<Map<string, UnitGeometry>> => {
    const params = {
        ou: `ou:${rootId};LEVEL-${level}`,
        displayProperty: 'NAME',
    }
    const reply = await api
        .get('geoFeatures', { params, signal })
        .catch((error: unknown) => {
            // Older servers answer so when the level has no units below the root.
            if (error instanceof ApiError && error.errorCode === 'E7143') {
                return []
            }
            throw error
        })
    return new Map(
        readReply(featuresSchema, reply).flatMap(({ id, co }) => {
            const geometry = toGeometry(co)
            return geometry ? [[id, geometry] as const] : []
        })
    )
}
