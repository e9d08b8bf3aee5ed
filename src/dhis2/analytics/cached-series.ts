import type { Values } from '../../method/dataset'
import type { Api } from '../api'
import { digest, type Cache } from '../cache'
import { isUnreachable } from '../errors'
import { fetchSeries, type FetchOptions, type Series } from './analytics'
import type { Block } from './analytics-blocks'

// An empty buffer stands for a dropped item.
const pack = (values: Values | null): ArrayBuffer => {
    if (!values) {
        return new ArrayBuffer(0)
    }
    const { buffer, byteLength } = values
    const isWhole = buffer.byteLength === byteLength
    return isWhole ? (buffer as ArrayBuffer) : values.slice().buffer
}

const unpack = (bytes: ArrayBuffer, size: number): Values | undefined => {
    const Packed = bytes.byteLength === size * 4 ? Float32Array : Float64Array
    return bytes.byteLength === size * Packed.BYTES_PER_ELEMENT
        ? new Packed(bytes)
        : undefined
}

/** Makes rows for more org units out of those that were fetched. They are cached so, and need not be copied when read. */
export interface Extension {
    /** The same only for the same change. */
    key: string
    rows: number
    extend: (values: Values) => Values
}

/** As `fetchSeries`, fetching only the items that the cache lacks. The cache may share the arrays, so leave them unchanged. */
export const cachedSeries = async (
    api: Api,
    block: Block,
    {
        cache,
        extension,
        ...options
    }: FetchOptions & { cache?: Cache; extension?: Extension }
): Promise<Series> => {
    const size = block.ou.length * block.pe.length
    const extended = (values: Values | null): Values | null =>
        values && extension ? extension.extend(values) : values
    if (!cache || size === 0) {
        const fetched = await fetchSeries(api, block, options)
        return new Map([...fetched].map(([id, one]) => [id, extended(one)]))
    }
    const rows = extension?.rows ?? block.ou.length
    const columns = options.withDenominators ? 2 : 1
    const scope = digest(
        [
            cache.reader,
            options.aggregationType,
            ...block.ou,
            ...block.pe,
            ...(extension ? [extension.key] : []),
        ].join()
    )
    const key = (id: string) => `series ${id} ${columns} ${scope}`
    const series: Series = new Map()
    await Promise.all(
        block.dx.map(async (id) => {
            const bytes = await cache.read(key(id))
            if (bytes) {
                series.set(
                    id,
                    unpack(bytes, rows * block.pe.length * columns) ?? null
                )
            }
        })
    )
    // A dropped item is asked for again, because sharing it takes no analytics run.
    const dx = block.dx.filter((id) => !series.get(id))
    options.onCells?.((block.dx.length - dx.length) * size)
    // Each item is kept once it is whole, so that a load that fails need not start over.
    const onItem = (id: string, fetched: Values | null) => {
        const values = extended(fetched)
        series.set(id, values)
        return cache.write(key(id), pack(values))
    }
    const { analyticsRun, reader } = cache
    try {
        await fetchSeries(
            api,
            { ...block, dx },
            { ...options, analyticsRun, reader, onItem }
        )
    } catch (error) {
        if (!isUnreachable(error) || dx.some((id) => !series.has(id))) {
            throw error
        }
    }
    return series
}
