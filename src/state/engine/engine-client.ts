import { letBrowserPaint } from '../../browser/let-browser-paint'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import {
    analysedIndicators,
    bearsOnDenominators,
} from '../../method/analysed-indicators'
import type { Analysis } from '../../method/analysis'
import { reportsKey, type Assumptions } from '../../method/assumptions'
import { totalsKey } from '../../method/cleaning/count-totals'
import type { Dataset } from '../../method/dataset'
import { treeOf } from '../../method/tree'
import {
    mergeTotals,
    NO_TOTALS,
    type Engine,
    type EngineOptions,
    type FromEngine,
    type ToEngine,
} from './engine-messages'
import { onlyAddsTo } from './only-adds'

// Copying this many values takes a few milliseconds.
const VALUES_BETWEEN_PAINTS = 2e6

/** One worker, and what it has been sent. After a failure it is of no more use. */
export class EngineClient implements Engine {
    failure: Error | null = null
    private onFailure?: (failure: Error) => void
    private dataset?: Dataset
    /** By indicator, the key of the totals that the worker holds. */
    private readonly keys = new Map<string, string>()
    private assumptions: Partial<Assumptions> = {}
    private totals = NO_TOTALS
    private anchors: FromEngine['anchors'] = null
    private rest: FromEngine['rest'] = null
    private options = ''

    constructor(private readonly worker: Worker) {
        this.worker.onerror = ({ message }) => {
            // Without a message, its code could not be fetched.
            this.failure = message
                ? new Error(message)
                : new UserError(
                      i18n.t(
                          'The calculation could not run. Check your connection, close other tabs, then try again.'
                      )
                  )
            this.worker.terminate()
            this.onFailure?.(this.failure)
        }
    }

    async analyse(
        dataset: Dataset,
        assumptions: Assumptions,
        options: EngineOptions
    ): Promise<Analysis> {
        if (dataset !== this.dataset) {
            await this.sendDataset(dataset)
        }
        const sent = await this.sendSeries(dataset, assumptions)
        const held: Record<string, unknown> = this.assumptions
        const changed = Object.fromEntries(
            Object.entries(assumptions).filter(
                ([part, value]) => value !== held[part]
            )
        )
        const keepsDenominators =
            this.rest !== null &&
            Object.keys(changed).length === 0 &&
            JSON.stringify(options) === this.options &&
            !sent.some(bearsOnDenominators)
        const message: ToEngine = keepsDenominators
            ? { kind: 'total' }
            : { kind: 'analyse', changed, options }
        this.assumptions = assumptions
        this.options = JSON.stringify(options)
        const reply = await new Promise<FromEngine>((resolve, reject) => {
            this.worker.onmessage = ({ data }) => resolve(data)
            this.onFailure = reject
            return this.failure ? reject(this.failure) : this.send(message)
        })
        this.totals = mergeTotals(this.totals, reply.redone)
        this.anchors = reply.anchors ?? this.anchors
        this.rest = reply.rest ?? this.rest
        const { totals, anchors, rest } = this
        if (!anchors || !rest) {
            throw new Error('The engine sent only part of an analysis')
        }
        const indicators = analysedIndicators(assumptions, totals)
        return {
            ...rest,
            ...treeOf(dataset.units),
            population: dataset.population,
            approvedOnly: dataset.approvedOnly,
            assumptions,
            anchors,
            indicators,
        }
    }

    private async sendDataset(dataset: Dataset): Promise<void> {
        await letBrowserPaint()
        const onlyAdds =
            this.dataset !== undefined &&
            onlyAddsTo(this.dataset, dataset, this.assumptions.indicators ?? [])
        this.dataset = dataset
        if (!onlyAdds) {
            this.totals = NO_TOTALS
            this.keys.clear()
            this.rest = null
        }
        this.send({
            kind: 'dataset',
            onlyAdds,
            dataset: { ...dataset, counts: {}, reports: {} },
        })
    }

    /** Sends the series whose totals these assumptions change, and gives their indicators. */
    private async sendSeries(
        dataset: Dataset,
        { indicators, cleaning }: Assumptions
    ): Promise<string[]> {
        let copied = 0
        const copy = async (message: ToEngine, values: number) => {
            copied += values
            if (copied > VALUES_BETWEEN_PAINTS) {
                copied = values
                await letBrowserPaint()
            }
            this.send(message)
        }
        const sent: string[] = []
        const dataSets = new Set<string>()
        for (const spec of indicators) {
            const counts =
                Object.hasOwn(dataset.counts, spec.id) &&
                dataset.counts[spec.id]
            const key = totalsKey(cleaning, spec)
            if (counts && key !== this.keys.get(spec.id)) {
                this.keys.set(spec.id, key)
                sent.push(spec.id)
                dataSets.add(reportsKey(spec))
                await copy(
                    { kind: 'counts', indicator: spec.id, counts },
                    counts.length
                )
            }
        }
        for (const [dataSet, reports] of Object.entries(dataset.reports)) {
            if (dataSets.has(dataSet)) {
                await copy(
                    { kind: 'reports', dataSet, reports },
                    2 * reports.expected.length
                )
            }
        }
        return sent
    }

    private send(message: ToEngine): void {
        this.worker.postMessage(message)
    }
}
