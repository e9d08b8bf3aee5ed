// Dropout in some months, between any two indicators.
import { FLAGS, type FlagId } from '../ids'
import { countLimits } from '../intervals/chance'
import { combineTwo, flip, limitsAround } from '../intervals/width'
import { unitsUnpaired } from '../sums/unpaired'
import { dropoutPercent, type Dropout } from '../values/dropout'
import {
    periodCount,
    type MonthlySubject,
    type PeriodCell,
} from './monthly-counts'
import { countWidth, poissonLimits } from './period-errors'
import { periodCountFlags } from './period-flags'
import { finishedPart, isWholeSpan } from './span'

export interface IndicatorPair {
    first: string
    last: string
}

export interface PeriodDropout extends Dropout {
    /** Those of its two counts. */
    flags: FlagId[]
}

/** Null when either count is missing or not loaded, when nobody started, and for a sum whose units have one count without the other. */
export const periodDropout = (
    subject: MonthlySubject,
    { unit, period: asked }: Omit<PeriodCell, 'indicator'>,
    { first, last }: IndicatorPair
): PeriodDropout | null => {
    const { analysis } = subject
    if (![first, last].every((id) => analysis.indicators.has(id))) {
        return null
    }
    const period = finishedPart(analysis, asked)
    const cells = [first, last].map((indicator) => ({
        unit,
        indicator,
        period,
    }))
    const [ofFirst, ofLast] = cells.map((cell) => periodCount(subject, cell))
    const [started, finished] = [ofFirst.used, ofLast.used]
    if (
        !(started > 0 && finished >= 0) ||
        unitsUnpaired(analysis, { unit, year: period.year }, [first, last])
            .length > 0
    ) {
        return null
    }
    // In a few months, those who finish are largely not those who started, so both counts vary by chance.
    const { low, high } = isWholeSpan(period)
        ? countLimits(finished, started)
        : finished > 0
          ? limitsAround(
                finished,
                combineTwo(countWidth(ofLast), flip(countWidth(ofFirst)))
            )
          : poissonLimits(0)
    const flags = cells.flatMap((cell) => periodCountFlags(subject, cell))
    return {
        percent: dropoutPercent(started, finished),
        interval: {
            low: dropoutPercent(started, high),
            high: dropoutPercent(started, low),
        },
        started,
        finished,
        flags: FLAGS.filter((flag) => flags.includes(flag)),
    }
}
