import { analyse } from '../../method/analyse'
import type { Analysis } from '../../method/analysis'
import type { Assumptions } from '../../method/assumptions'
import { totalCounts } from '../../method/cleaning/count-totals'
import type { Dataset } from '../../method/dataset'
import {
    mergeTotals,
    NO_TOTALS,
    type FromEngine,
    type ToEngine,
} from './engine-messages'

let dataset: Dataset
let assumptions: Assumptions
// The costliest parts, which most changes of assumption leave as they were.
let totals = NO_TOTALS
let lastAnchors: Analysis['anchors'] | undefined

const buffersIn = (value: unknown): ArrayBufferLike[] => {
    if (ArrayBuffer.isView(value)) {
        return [value.buffer]
    }
    return value && typeof value === 'object' && !Array.isArray(value)
        ? Object.values(value).flatMap(buffersIn)
        : []
}

const answer = ({
    changed,
    options,
}: Extract<ToEngine, { kind: 'analyse' }>): void => {
    assumptions = { ...assumptions, ...changed }
    const keptAnchors =
        changed.surveys || changed.uncertainty ? undefined : lastAnchors
    const redone = totalCounts(dataset, assumptions)
    totals = mergeTotals(totals, redone)
    dataset = { ...dataset, counts: {}, reports: {} }
    const {
        anchors,
        years,
        finishedMonths,
        sources,
        denominators,
        choices,
        decided,
        calibrations,
    } = analyse(dataset, assumptions, {
        ...options,
        totals,
        anchors: keptAnchors,
    })
    lastAnchors = anchors
    const reply: FromEngine = {
        redone: structuredClone(redone),
        anchors: keptAnchors ? null : anchors,
        rest: {
            years,
            finishedMonths,
            sources,
            denominators,
            choices,
            decided,
            calibrations,
        },
    }
    // Handed over, so that the page has nothing to copy.
    const transfer = [
        ...new Set([reply.redone, denominators].flatMap(buffersIn)),
    ]
    self.postMessage(reply, { transfer })
}

// What this throws reaches the page as the worker's error.
self.onmessage = ({ data }: MessageEvent<ToEngine>) => {
    if (data.kind === 'dataset') {
        dataset = data.dataset
        totals = NO_TOTALS
        lastAnchors = undefined
    } else if (data.kind === 'counts') {
        dataset.counts[data.indicator] = data.counts
    } else if (data.kind === 'reports') {
        dataset.reports[data.dataSet] = data.reports
    } else {
        answer(data)
    }
}
