import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import { checkAsDeclared, checkUnpackedSize } from './limits'

// Deflate expands about a thousandfold at most, so one step overshoots by 16 MB at most.
const STEP = 16 * 1024

const declaredSize = (zip: Uint8Array): number => {
    let declared = 0
    unzipSync(zip, {
        filter: ({ originalSize }) => {
            declared += originalSize
            return false
        },
    })
    return declared
}

/** The XML parts of a zip, by path. A zip can understate its sizes, so what comes out is counted too. */
export const unzipXml = (zip: Uint8Array): Map<string, string> => {
    const declared = declaredSize(zip)
    checkUnpackedSize(declared)
    const parts = new Map<string, string>()
    let unpacked = 0
    const unzip = new Unzip((file) => {
        const isXml = /\.(xml|rels)$/.test(file.name)
        const decoder = new TextDecoder()
        let text = ''
        file.ondata = (error, chunk, final) => {
            if (error) {
                throw error
            }
            unpacked += chunk.length
            checkAsDeclared(unpacked, declared)
            if (isXml) {
                text += decoder.decode(chunk, { stream: !final })
                parts.set(file.name, text)
            }
        }
        file.start()
    })
    unzip.register(UnzipInflate)
    for (let at = 0; at < zip.length; at += STEP) {
        unzip.push(zip.subarray(at, at + STEP), at + STEP >= zip.length)
    }
    return parts
}
