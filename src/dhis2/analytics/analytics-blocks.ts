// Analytics has no paging, so a query is cut into blocks that the server can take.
import type { Params } from '../api'
import { digest } from '../cache'

export type Block = Record<'dx' | 'ou' | 'pe', string[]>

// 20,000 rows are about 1 MB, and quick to parse. Servers commonly allow 8,192 bytes for the URL and all headers.
export const LIMITS = { rows: 20_000, length: 5000 }
// A server that refuses even this little will not be satisfied by less.
export const LEAST = { rows: 12, length: 200 }
// As many items as the first screen needs, and a year of months.
const TOGETHER = { dx: 4, pe: 12 }

const DIMENSIONS = ['dx', 'ou', 'pe'] as const

export const rowsOf = ({ dx, ou, pe }: Block): number =>
    dx.length * ou.length * pe.length

// Each id is followed by an encoded semicolon.
const textLength = (ids: string[]): number =>
    ids.reduce((sum, id) => sum + id.length + 3, 0)

export const lengthOf = ({ dx, ou, pe }: Block): number =>
    textLength(dx) + textLength(ou) + textLength(pe)

/** The change of year that is nearest the middle, as DHIS2 keeps each year in a table of its own. */
const yearBreak = (pe: string[]): number | undefined =>
    [...pe.keys()]
        .filter((at) => at > 0 && pe[at].slice(0, 4) !== pe[at - 1].slice(0, 4))
        .sort(
            (a, b) => Math.abs(a - pe.length / 2) - Math.abs(b - pe.length / 2)
        )[0]

export const halve = (block: Block, dimension: keyof Block): Block[] => {
    const ids = block[dimension]
    const middle =
        (dimension === 'pe' && yearBreak(ids)) || Math.ceil(ids.length / 2)
    return [ids.slice(middle), ids.slice(0, middle)].map((half) => ({
        ...block,
        [dimension]: half,
    }))
}

/**
 * The cut that has the server do least twice. A few items share one pass over a year's table, and the
 * queries for expected reports, of which there is one for each period, are repeated by any other cut.
 * Undefined for a block that is as small as is worth trying.
 */
export const cheapestCut = ({ dx, ou, pe }: Block): keyof Block | undefined => {
    if (rowsOf({ dx, ou, pe }) <= LEAST.rows) {
        return undefined
    }
    if (dx.length > TOGETHER.dx) {
        return 'dx'
    }
    if (pe.length > TOGETHER.pe) {
        return 'pe'
    }
    return dx.length > 1 ? 'dx' : 'ou'
}

export const dimensionToSplit = (
    block: Block,
    limits: typeof LIMITS
): keyof Block | undefined => {
    const { dx, ou, pe } = block
    const isTooLong = lengthOf(block) > limits.length
    const core = {
        dx: dx.slice(0, TOGETHER.dx),
        ou,
        pe: pe.slice(0, TOGETHER.pe),
    }
    // Org units stay together if the cuts for rows may yet make room for them.
    if (
        rowsOf(block) > limits.rows &&
        !(isTooLong && lengthOf(core) > limits.length)
    ) {
        return cheapestCut(block)
    }
    return isTooLong
        ? DIMENSIONS.filter((name) => block[name].length > 1).sort(
              (a, b) => textLength(block[b]) - textLength(block[a])
          )[0]
        : undefined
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
