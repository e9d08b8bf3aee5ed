import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Plugin } from 'vite'

const PARTS = ['core.js', 'special.js']

/** jStat is its source files joined, and cannot be tree-shaken. The beta quantile needs two, which saves 13 kB in page and worker each. */
export const keepJstatSpecialFunctions = (): Plugin => ({
    name: 'keep-jstat-special-functions',
    enforce: 'pre',
    load: (id) => {
        if (!id.endsWith('/jstat/dist/jstat.js') || id.startsWith('\0')) {
            return null
        }
        const source = path.resolve(id, '../../src')
        return PARTS.map((name) =>
            readFileSync(path.join(source, name), 'utf8')
        )
            .concat('export default jStat')
            .join('\n')
    },
})
