import { stepOperation, stepText } from '../../findings/cascade-steps'
import { knownInterval } from '../../findings/range'
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName } from '../../language/names'
import type { Analysis } from '../../method/analysis'
import {
    stepFactor,
    STEPS,
    twinRuleOf,
} from '../../method/denominators/cascade'
import { findDenominator } from '../../method/denominators/find-denominator'
import { entryStage, STAGES, type SourceId, type Stage } from '../../method/ids'
import type { Place } from '../../method/indexing'
import {
    explainDenominator,
    type Derivation,
} from '../../method/values/explain'
import { readDenominator } from '../../method/values/value'
import { SOURCE_STYLES } from '../parts/palette'
import type { CascadeData, CascadeRow } from './cascade-chart'

const entryText = ({ source, anchor, growth }: Derivation): string => {
    if (!anchor) {
        return sourceName(source)
    }
    const text = i18n.t(
        '{{indicator}} count {{number}} ÷ survey coverage {{percent}}',
        {
            indicator: indicatorName(anchor.id),
            number: formatNumber(anchor.count.used),
            percent: formatPercent(anchor.surveyPercent),
        }
    )
    return growth === null
        ? text
        : `${text} ${i18n.t('× growth {{factor}}', { factor: formatNumber(growth, 4) })}`
}

/** Null where the source gives no denominator. */
export const cascadeData = (
    analysis: Analysis,
    cell: Place & { source: SourceId }
): CascadeData | null => {
    const entry = { ...cell, stage: entryStage(cell.source) }
    const chosen = findDenominator(analysis, entry)
    const { derivation } = explainDenominator(analysis, entry)
    if (typeof chosen === 'string' || !derivation) {
        return null
    }
    const rule = twinRuleOf(
        cell.source,
        analysis.assumptions.multipleBirthsRule
    )
    const stepInto = (stage: Stage): CascadeRow['step'] => {
        const step = STEPS.find(({ to }) => to === stage)
        if (!step) {
            return null
        }
        const rate = chosen.onSource.rates[step.rate]
        const factor = stepFactor(step, rate, rule)
        const direction =
            STAGES.indexOf(stage) > STAGES.indexOf(entry.stage) ? 1 : -1
        return {
            direction,
            text: `${stepOperation({ direction, factor })} · ${stepText({ step, rate })}`,
        }
    }
    return {
        rows: STAGES.flatMap((stage) => {
            const { denominator, interval } = readDenominator(analysis, {
                ...cell,
                stage,
            })
            return denominator === null
                ? []
                : {
                      stage,
                      size: denominator,
                      interval: knownInterval(interval),
                      step: stepInto(stage),
                  }
        }),
        entry: { stage: entry.stage, text: entryText(derivation) },
        colour: SOURCE_STYLES[cell.source].colour,
    }
}
