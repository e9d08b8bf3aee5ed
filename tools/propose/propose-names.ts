// The proposals for a list of names, with no server and so no evidence.
import { decodeText } from '../../src/language/decode-text'
import { UserError } from '../../src/language/user-error'
import { DOUBT, rankByName } from '../../src/settings/propose/names/match-name'
import { TARGETS, type Target } from '../../src/settings/propose/names/senses'

const BEST = 3

// A spreadsheet puts quotes around a name with a comma, and may add empty cells after it.
const unquoted = (line: string): string => {
    const cell = line.replace(/[,;\t]+$/, '')
    return /^"([^"]|"")*"$/.test(cell)
        ? cell.slice(1, -1).replaceAll('""', '"').trim()
        : cell
}

export const readNames = (bytes: Uint8Array): string[] => {
    const text = decodeText(bytes)
    // eslint-disable-next-line no-control-regex -- no text file holds these
    if (/[\0-\x08]/.test(text) || text.startsWith('%PDF')) {
        throw new UserError(
            'This is not a text file. Save the names as plain text, one on each line.'
        )
    }
    if (/^\s*(\{\s*"|\[\s*[{"]|<[?!a-z])/i.test(text)) {
        throw new UserError(
            'This is JSON, XML or HTML. Save the names alone as plain text, one on each line.'
        )
    }
    const names = text
        .split(/[\r\n]+/)
        .map((line) => unquoted(line.trim()))
        .filter(Boolean)
    if (names.length === 0) {
        throw new UserError('The file holds no names. Put one on each line.')
    }
    return [...new Set(names)]
}

/** For every target, up to three names, the best first. */
export const proposeNames = (names: string[]): Record<Target, string[]> => {
    const ranked = rankByName(names.map((name) => ({ name }))).filter(
        ({ doubt }) => doubt < DOUBT.likely
    )
    const bestOf = (wanted: Target) =>
        ranked
            .filter(({ target }) => target === wanted)
            .slice(0, BEST)
            .map(({ item }) => item.name)
    return Object.fromEntries(
        TARGETS.map((target) => [target, bestOf(target)])
    ) as Record<Target, string[]>
}
