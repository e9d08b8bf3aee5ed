// Copying between threads holds up the page, so neither side sends what the other holds already.
import type { AnalyseOptions } from '../../method/analyse'
import type { Analysis } from '../../method/analysis'
import type { Assumptions } from '../../method/assumptions'
import type { Totals } from '../../method/cleaning/count-totals'
import type { Dataset, Reports, Values } from '../../method/dataset'
import type { Tree } from '../../method/tree'

export type EngineOptions = Pick<AnalyseOptions, 'choices'>

/**
 * A dataset crosses without its monthly series. Each follows whenever its totals must be redone,
 * and the worker then lets go of it, since the series are the largest thing held.
 */
export type ToEngine =
    | { kind: 'dataset'; dataset: Dataset; onlyAdds: boolean }
    | { kind: 'counts'; indicator: string; counts: Values }
    | { kind: 'reports'; dataSet: string; reports: Reports }
    | {
          kind: 'analyse'
          changed: Partial<Assumptions>
          options: EngineOptions
      }
    /** In place of `analyse`, where nothing has changed that bears on a denominator. */
    | { kind: 'total' }

export const NO_TOTALS: Totals = { counts: {}, reports: {} }

export const mergeTotals = (held: Totals, redone: Totals): Totals => ({
    counts: { ...held.counts, ...redone.counts },
    reports: { ...held.reports, ...redone.reports },
})

export interface FromEngine {
    /** Of the series that were sent since the last analysis. */
    redone: Totals
    /** Null when they are as they were, and likewise `rest`. */
    anchors: Analysis['anchors'] | null
    rest: null | Omit<
        Analysis,
        | keyof Tree
        | 'assumptions'
        | 'anchors'
        | 'indicators'
        | 'population'
        | 'approvedOnly'
    >
}

export interface Engine {
    analyse(
        dataset: Dataset,
        assumptions: Assumptions,
        options: EngineOptions
    ): Promise<Analysis>
}
