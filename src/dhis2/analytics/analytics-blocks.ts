// Analytics has no paging, so a query is cut into blocks that the server can take.
import type { Params } from '../api'
import { digest } from '../cache'

export type Block = Record<'dx' | 'ou' | 'pe', string[]>

// 20,000 rows are about 1 MB, and quick to parse. Servers commonly allow 8,192 bytes for the URL and all headers.
export const LIMITS = { rows: 20_000, length: 5000 }
// A server that refuses even this little will not be satisfied by less.
export const LEAST = { rows: 12, length: 200 }

const DIMENSIONS = ['dx', 'ou', 'pe'] as const

export const rowsOf = ({ dx, ou, pe }: Block): number =>
    dx.length * ou.length * pe.length

// Each id is followed by an encoded semicolon.
const textLength = (ids: string[]): number =>
    ids.reduce((sum, id) => sum + id.length + 3, 0)

export const lengthOf = ({ dx, ou, pe }: Block): number =>
    textLength(dx) + textLength(ou) + textLength(pe)

export const halve = (block: Block, dimension: keyof Block): Block[] => {
    const ids = block[dimension]
    const middle = Math.ceil(ids.length / 2)
    return [ids.slice(middle), ids.slice(0, middle)].map((half) => ({
        ...block,
        [dimension]: half,
    }))
}

export const dimensionToSplit = (
    block: Block,
    limits: typeof LIMITS
): keyof Block | undefined => {
    const divisible = DIMENSIONS.filter((name) => block[name].length > 1)
    if (lengthOf(block) > limits.length) {
        return divisible.sort(
            (a, b) => textLength(block[b]) - textLength(block[a])
        )[0]
    }
    return rowsOf(block) > limits.rows ? divisible[0] : undefined
}

const dimensionsOf = (block: Block, salt: string): string[] =>
    DIMENSIONS.map((name) => {
        const ids = block[name]
            .map((id) => [digest(salt + id), id])
            .sort(([a], [b]) => (a < b ? -1 : 1))
        return `${name}:${ids.map(([, id]) => id).join(';')}`
    })

/** A floor far below any figure, and a different one for each salt. It is exact as a double. */
const floorOf = (salt: string): number => {
    const [, a, b] = digest(salt).split('-').map(Number)
    return -(2 ** 52 + a * 2 ** 20 + (b >>> 12))
}

/**
 * Browsers and proxies keep a reply by its URL, on some servers for weeks, and DHIS2 hands its own copy to
 * any user, though data approval shows them different figures. So each `salt`, which names the user and the
 * analytics run, gets a query of its own with the same meaning: its own order of ids and, since a few ids
 * have few orders, its own floor.
 */
export const paramsOf = (block: Block, salt: string): Params => ({
    dimension: dimensionsOf(block, salt),
    measureCriteria: `GT:${floorOf(salt)}`,
    skipRounding: true,
})
