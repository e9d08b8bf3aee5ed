import { analyse, bearsOnDenominators } from '../../method/analyse'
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

const answer = ({
    changed,
    options,
}: Extract<ToEngine, { kind: 'analyse' }>): void => {
    assumptions = { ...assumptions, ...changed }
    const keptAnchors =
        changed.surveys || changed.uncertainty ? undefined : lastAnchors
    const redone = totalCounts(dataset, assumptions)
    freeArraysIn(dataset.counts, dataset.reports)
    totals = mergeTotals(totals, copyToKeep(redone))
    dataset = { ...dataset, counts: {}, reports: {} }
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
    const reply: FromEngine = {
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
    }
    // Handed over, so that the page has nothing to copy.
    const transfer = [...new Set([redone, denominators].flatMap(buffersIn))]
    self.postMessage(reply, { transfer })
}

// What this throws reaches the page as the worker's error.
self.onmessage = ({ data }: MessageEvent<ToEngine>) => {
    if (data.kind === 'dataset') {
        if (!data.keepsTotals) {
            freeArraysIn(totals)
            totals = NO_TOTALS
        }
        dataset = data.dataset
        lastAnchors = undefined
    } else if (data.kind === 'counts') {
        dataset.counts[data.indicator] = data.counts
    } else if (data.kind === 'reports') {
        dataset.reports[data.dataSet] = data.reports
    } else {
        answer(data)
    }
}
