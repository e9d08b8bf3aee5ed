// Whether two periods' figures really differ: one unit a year apart, or two units in the same months.
import { indicatorOf } from '../analysis'
import { hasYear } from '../indexing'
import {
    difference,
    differenceOf,
    unsharedWidths,
    widthAfterCancelling,
    type Difference,
} from '../intervals/difference'
import { denominatorParts } from '../intervals/interval-parts'
import { combine, flip, type Width } from '../intervals/width'
import { targetPopulation } from '../targets/target-population'
import { mayServeFor } from '../values/trust'
import {
    periodCount,
    type MonthlySubject,
    type PeriodCell,
} from './monthly-counts'
import { countWidth, seasonWidth } from './period-errors'
import { periodReporting, readPeriod, type PeriodValue } from './period-value'
import { finishedPart } from './span'

const errorsOf = (subject: MonthlySubject, cell: PeriodCell) => {
    const { analysis } = subject
    const { unit, period } = cell
    const { stage } = indicatorOf(analysis, cell.indicator)
    const target = targetPopulation(analysis, {
        unit,
        stage,
        year: period.year,
    })
    const count = periodCount(subject, cell)
    if (!target || !(count.used > 0)) {
        return null
    }
    const { borrowed, chance, estimated } = denominatorParts(
        analysis,
        target.restsOn
    )
    return {
        onSource: target.restsOn.onSource,
        borrowed: flip(borrowed),
        reporting: periodReporting(analysis, count, target),
        own: combine([
            countWidth(count),
            flip(combine([chance, estimated, target.forecastWidth])),
        ]),
    }
}

/** Null where a count is 0, which has no ratio. */
const widthOfRatio = (
    subject: MonthlySubject,
    first: PeriodCell,
    second: PeriodCell
): Width | null => {
    const [a, b] = [first, second].map((cell) => errorsOf(subject, cell))
    if (!a || !b) {
        return null
    }
    const isSameSeason =
        first.period.first === second.period.first &&
        first.period.months === second.period.months
    return combine([
        ...unsharedWidths(subject.analysis, a.onSource, b.onSource),
        widthAfterCancelling(a.reporting, b.reporting),
        ...(first.unit === second.unit ? [] : [a.borrowed, flip(b.borrowed)]),
        ...(isSameSeason
            ? []
            : [first, second].map(({ period }) => seasonWidth(period.months))),
        a.own,
        flip(b.own),
    ])
}

/** The first coverage minus the second. Null unless both may be compared, and rest on the same source. */
export const periodDifference = (
    subject: MonthlySubject,
    first: PeriodCell,
    second: PeriodCell
): Difference | null => {
    const [a, b] = [first, second].map((cell) => readPeriod(subject, cell))
    // A sum over several sources is the same sum each year, whichever of them gives most.
    const isSameSource =
        a.source === b.source ||
        (a.mixed && b.mixed && first.unit === second.unit)
    if (
        !isSameSource ||
        ![a, b].every((value) => mayServeFor('comparing', value)) ||
        a.coverage === null ||
        b.coverage === null ||
        !a.interval ||
        !b.interval
    ) {
        return null
    }
    if (a.basis === 'whole-year' && b.basis === 'whole-year') {
        const [one, other] = [first, second].map(
            ({ unit, indicator, period: { year } }) =>
                ({ unit, indicator, year, source: 'decided' }) as const
        )
        return difference(subject.analysis, one, other)
    }
    return differenceOf(
        { coverage: a.coverage, interval: a.interval },
        { coverage: b.coverage, interval: b.interval },
        widthOfRatio(subject, first, second)
    )
}

export interface ChangeOnLastYear {
    /** Last year's figure, in the same months. */
    value: PeriodValue
    difference: Difference | null
    /** The change in the count, in percent of last year's. It needs no denominator. */
    countPercent: number | null
}

/** Against the months that this year has finished. Null in the first year of the analysis. */
export const changeOnLastYear = (
    subject: MonthlySubject,
    asked: PeriodCell
): ChangeOnLastYear | null => {
    const period = finishedPart(subject.analysis, asked.period)
    if (!hasYear(subject.analysis, period.year - 1)) {
        return null
    }
    const cell = { ...asked, period }
    const earlier = { ...cell, period: { ...period, year: period.year - 1 } }
    const [now, before] = [cell, earlier].map(
        (one) => periodCount(subject, one).used
    )
    return {
        value: readPeriod(subject, earlier),
        difference: periodDifference(subject, cell, earlier),
        countPercent: now >= 0 && before > 0 ? 100 * (now / before - 1) : null,
    }
}
