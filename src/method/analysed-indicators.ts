import type { Analysis } from './analysis'
import { reportsKey, type Assumptions } from './assumptions'
import type { Totals } from './cleaning/count-totals'
import { ANCHORS, isAnchor, isDrawnFrom, repeatsAnchor } from './ids'
import { INSTITUTIONAL_BIRTHS } from './surveys/survey-values'

/** Each loaded indicator with all that its figures are read from, in the order of the settings. */
export const analysedIndicators = (
    { indicators, cleaning }: Assumptions,
    { counts, reports }: Totals
): Analysis['indicators'] =>
    new Map(
        indicators
            .filter(({ id }) => Object.hasOwn(counts, id))
            .map(({ id, stage, ...dataSets }) => [
                id,
                {
                    id,
                    stage,
                    repeats: ANCHORS.filter((one) => repeatsAnchor(id, one)),
                    drawnFrom: ANCHORS.filter((one) => isDrawnFrom(id, one)),
                    reports: reports[reportsKey(dataSets)] ?? null,
                    ...counts[id][cleaning.enabled ? 'cleaned' : 'asReported'],
                },
            ])
    )

/** Anchors give denominators, and facility births show a projection to be a copy of them. No other count plays a part. */
export const bearsOnDenominators = (indicator: string): boolean =>
    isAnchor(indicator) || INSTITUTIONAL_BIRTHS.includes(indicator)
