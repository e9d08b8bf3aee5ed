import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { typedPath } from '../analyse/command'
import { readUrl } from '../server-access'
import type { Size } from './spread-country'

export interface BenchOptions {
    url: string
    workbook?: string
    /** Each is compared with the first. */
    zips: string[]
    size: Size
    runs: number
}

const existing = (typed: string): string => {
    if (!existsSync(typedPath(typed))) {
        throw new Error(`There is no file ${typedPath(typed)}.`)
    }
    return typedPath(typed)
}

export const readOptions = (args: string[]): BenchOptions => {
    const { values } = parseArgs({
        args,
        options: {
            url: { type: 'string' },
            workbook: { type: 'string' },
            zip: { type: 'string', multiple: true, default: [] },
            'sub-districts': { type: 'string', default: '6' },
            facilities: { type: 'string', default: '32' },
            runs: { type: 'string', default: '3' },
        },
    })
    const count = (flag: 'sub-districts' | 'facilities' | 'runs') => {
        if (!/^[1-9]\d{0,2}$/.test(values[flag])) {
            throw new Error(`--${flag} takes a whole number from 1 to 999.`)
        }
        return Number(values[flag])
    }
    return {
        url: readUrl(values.url, 'bench:live'),
        workbook: values.workbook && existing(values.workbook),
        zips: values.zip.map(existing),
        size: {
            subDistricts: count('sub-districts'),
            facilities: count('facilities'),
        },
        runs: count('runs'),
    }
}
