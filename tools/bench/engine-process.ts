// Runs in a process of its own, bundled as the app's worker is, and prints its figures as JSON.
import { readFileSync } from 'node:fs'
import { deserialize } from 'node:v8'
import { analyse } from '../../src/method/analyse'
import type { Analysis } from '../../src/method/analysis'
import type { Assumptions } from '../../src/method/assumptions'
import { median } from '../../src/method/cleaning/median'
import type { Dataset } from '../../src/method/dataset'
import { readValue } from '../../src/method/values/value'

export interface EngineFigures {
    medianMs: number
    /** Before the JavaScript engine has compiled anything. */
    firstMs: number
    /** The counts and all results, once garbage is collected. */
    megabytes: number
    /** How many values have an interval, and how many were asked for. */
    intervals: number
    values: number
}

// The engine finishes a figure when it is read, so "all results" means reading every one.
const readAll = (analysis: Analysis): { intervals: number; values: number } => {
    const indicators = [...analysis.indicators.keys()]
    let intervals = 0
    let values = 0
    for (let unit = 0; unit < analysis.units.length; unit++) {
        for (const year of analysis.years) {
            for (const indicator of indicators) {
                for (const source of analysis.sources) {
                    const { interval } = readValue(analysis, {
                        unit,
                        year,
                        indicator,
                        source,
                    })
                    intervals +=
                        interval && interval.low <= interval.high ? 1 : 0
                    values++
                }
            }
        }
    }
    return { intervals, values }
}

const bytesHeld = (): number => {
    // The second pass waits for the first to have freed its array buffers.
    gc?.()
    gc?.()
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    return heapUsed + arrayBuffers
}

const [file, runs] = process.argv.slice(2)
const before = bytesHeld()
const { dataset, assumptions }: { dataset: Dataset; assumptions: Assumptions } =
    deserialize(readFileSync(file))
const times = Array.from({ length: Number(runs) }, () => {
    const start = performance.now()
    readAll(analyse(dataset, assumptions))
    return performance.now() - start
})
const analysis = analyse(dataset, assumptions)
const megabytes = (bytesHeld() - before) / 1e6
const figures: EngineFigures = {
    medianMs: median(times),
    firstMs: times[0],
    megabytes,
    ...readAll(analysis),
}
console.log(JSON.stringify(figures))
