import { analyse } from '../../method/analyse'
import { bearsOnDenominators } from '../../method/analysed-indicators'
import type { Analysis } from '../../method/analysis'
import type { Assumptions } from '../../method/assumptions'
import { totalCounts, type Totals } from '../../method/cleaning/count-totals'
import type { Dataset } from '../../method/dataset'
import {
    mergeTotals,
    NO_TOTALS,
    type FromEngine,
    type ToEngine,
} from './engine-messages'
import { buffersIn, freeArraysIn } from './free-memory'

let dataset: Dataset
let assumptions: Assumptions
// The costliest parts, which most changes of assumption leave as they were.
let totals = NO_TOTALS
let lastAnchors: Analysis['anchors'] | undefined

/** The totals themselves go to the page. */
const copyToKeep = ({ counts, reports }: Totals): Totals =>
    structuredClone({
        counts: Object.fromEntries(
            Object.entries(counts).filter(([id]) => bearsOnDenominators(id))
        ),
        reports,
    })

const totalSeries = (): Totals => {
    const redone = totalCounts(dataset, assumptions)
    freeArraysIn(dataset.counts, dataset.reports)
    totals = mergeTotals(totals, copyToKeep(redone))
    dataset = { ...dataset, counts: {}, reports: {} }
    return redone
}

// Handed over, so that the page has nothing to copy.
const handOver = (reply: FromEngine): void => {
    const arrays = [reply.redone, reply.rest?.denominators]
    self.postMessage(reply, {
        transfer: [...new Set(arrays.flatMap(buffersIn))],
    })
}

const answer = ({
    changed,
    options,
}: Extract<ToEngine, { kind: 'analyse' }>): void => {
    assumptions = { ...assumptions, ...changed }
    const keptAnchors =
        changed.surveys || changed.uncertainty ? undefined : lastAnchors
    const redone = totalSeries()
    const {
        anchors,
        years,
        finishedMonths,
        sources,
        denominators,
        choices,
        decided,
    } = analyse(dataset, assumptions, {
        ...options,
        totals,
        anchors: keptAnchors,
    })
    lastAnchors = anchors
    handOver({
        redone,
        anchors: keptAnchors ? null : anchors,
        rest: {
            years,
            finishedMonths,
            sources,
            denominators,
            choices,
            decided,
        },
    })
}

// What this throws reaches the page as the worker's error.
self.onmessage = ({ data }: MessageEvent<ToEngine>) => {
    if (data.kind === 'dataset') {
        if (!data.onlyAdds) {
            freeArraysIn(totals)
            totals = NO_TOTALS
            lastAnchors = undefined
        }
        dataset = data.dataset
    } else if (data.kind === 'counts') {
        dataset.counts[data.indicator] = data.counts
    } else if (data.kind === 'reports') {
        dataset.reports[data.dataSet] = data.reports
    } else if (data.kind === 'total') {
        handOver({ redone: totalSeries(), anchors: null, rest: null })
    } else {
        answer(data)
    }
}
