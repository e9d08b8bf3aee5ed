// Expected and received reports, by month.
import { reportsKey } from '../../method/assumptions'
import type { Reports, Values } from '../../method/dataset'
import { periodAt } from '../../method/indexing'
import { blanks } from '../../method/numbers'
import { dataSetsOf } from '../../settings/data-item'
import {
    isProblem,
    periodTypeProblem,
    type Problem,
} from '../../settings/item-reading'
import type { Indicator } from '../../settings/schema'
import type { Form } from '../metadata/look-ups'
import type { Series } from './analytics'
import {
    finishedQuarterIds,
    hasRows,
    MISSING,
    widened,
    type Outcomes,
    type Source,
} from './item-series'
import { withQuarters } from './load-counts'

const receivedId = (id: string): string => `${id}.ACTUAL_REPORTS`

export const reportIds = (dataSetId: string): string[] => [
    `${dataSetId}.EXPECTED_REPORTS`,
    receivedId(dataSetId),
]

export interface FormReports extends Reports {
    form: Form
}

const readForm = async (
    source: Source,
    form: Form,
    monthly: Series
): Promise<FormReports | Problem> => {
    const { units, periods } = source
    const dx = reportIds(form.id)
    const problem = periodTypeProblem(form.periodType, periods)
    // Asked for by month, a quarterly report is expected and never received.
    const isQuarterly = form.periodType === periods.quarterType
    const series = isQuarterly
        ? await source.fetchBlock({ dx, pe: finishedQuarterIds(periods) })
        : monthly
    const byMonth = (rows: Values) =>
        isQuarterly
            ? withQuarters(
                  source,
                  blanks(units.length * periods.monthIds.length),
                  rows
              )
            : widened(rows, source)
    const [expected, received] = dx.map((id) => series.get(id))
    if (problem || !expected || !received) {
        return problem ?? MISSING
    }
    if (form.hasAttributes && expected.length > 0 && !hasRows(expected)) {
        return { cause: 'no-expected-reports' }
    }
    const isSilent = !received.some((count) => count > 0)
    const asked = isQuarterly ? form.periodType : 'Monthly'
    return (
        (await source.whyEmpty(isSilent ? [asked] : [])) ?? {
            form,
            expected: byMonth(expected),
            received: byMonth(received),
        }
    )
}

export const readForms = async (
    source: Source,
    forms: Map<string, Form | undefined>,
    monthly: Series
): Promise<Outcomes<FormReports>> => {
    const outcomes: Outcomes<FormReports> = new Map()
    for (const [id, form] of forms) {
        outcomes.set(id, form ? await readForm(source, form, monthly) : MISSING)
    }
    return outcomes
}

/**
 * DHIS2 goes on expecting a form that was replaced, and expects the new one in all earlier years. So each
 * month takes the form of which the unit sent most, or on a tie the one that it was using.
 */
const inUse = (forms: Reports[], width: number): Reports => {
    const [first] = forms
    if (forms.length === 1) {
        return { expected: first.expected, received: first.received }
    }
    const { length } = first.expected
    const chosen = { expected: blanks(length), received: blanks(length) }
    let current = first
    for (let at = 0; at < length; at++) {
        const sent = ({ expected, received }: Reports) =>
            expected[at] > 0 ? received[at] || 0 : -1
        current = forms.reduce(
            (best, form) => (sent(form) > sent(best) ? form : best),
            at % width === 0 ? first : current
        )
        chosen.expected[at] = current.expected[at]
        chosen.received[at] = current.received[at]
    }
    return chosen
}

const rowOf = (values: Values, width: number, row: number): Values =>
    values.subarray(periodAt(width, row, 0), periodAt(width, row + 1, 0))

const isSome = (count: number): boolean => count > 0

/** For each of the units, whether it sent any of the forms before the first year, and after the last. */
const sentAround = async (source: Source, forms: Form[], ou: string[]) => {
    const { years, monthsAround, yearParts, currentYear } = source.periods
    const sent = { before: new Set<string>(), after: new Set<string>() }
    for (const { id, periodType } of forms) {
        const quarters = (from: number, count: number) =>
            Array.from({ length: Math.max(count, 0) }, (_, index) =>
                yearParts(from + index, periodType).map((part) => part.id)
            ).flat()
        const next = years[0] + years.length
        const { before, after } =
            periodType === source.periods.quarterType
                ? {
                      before: quarters(years[0] - 1, 1),
                      after: quarters(next, currentYear - next + 1),
                  }
                : monthsAround
        const pe = [...before, ...after]
        const series = await source.fetchBlock({ dx: [receivedId(id)], ou, pe })
        const values = series.get(receivedId(id)) ?? blanks(0)
        ou.forEach((unitId, index) => {
            const row = rowOf(values, pe.length, index)
            const first = row.findIndex(isSome)
            if (first >= 0) {
                sent[first < before.length ? 'before' : 'after'].add(unitId)
            }
        })
    }
    return sent
}

/**
 * The months before a unit's first report have no rate: the form was not in use there. It goes by the unit's
 * own reports, which all who see the unit can see. A unit that has never sent one stays at 0%.
 */
const fromFirstReport = async (
    source: Source,
    forms: Form[],
    reports: Reports
): Promise<Reports> => {
    const { units, periods } = source
    const width = periods.monthIds.length
    const parents = new Set(units.map(({ parent }) => parent))
    const first = (values: Values, unit: number) =>
        rowOf(values, width, unit).findIndex(isSome)
    const late = [...units.keys()].filter((unit) => {
        const due = first(reports.expected, unit)
        const received = reports.received[periodAt(width, unit, due)]
        return !parents.has(unit) && due >= 0 && !isSome(received)
    })
    if (late.length === 0) {
        return reports
    }
    const sent = await sentAround(
        source,
        forms,
        late.map((at) => units[at].id)
    )
    const expected = reports.expected.slice()
    const received = reports.received.slice()
    for (const unit of late.filter((at) => !sent.before.has(units[at].id))) {
        const start = first(received, unit)
        const end = start < 0 && sent.after.has(units[unit].id) ? width : start
        for (const values of [expected, received]) {
            rowOf(values, width, unit).fill(NaN, 0, Math.max(end, 0))
        }
    }
    return { expected, received }
}

/** The reports that apply to each indicator. One with a data set that cannot be read has none. */
export const reportsByKey = async (
    source: Source,
    forms: Outcomes<FormReports>,
    indicators: Indicator[]
): Promise<Record<string, Reports>> => {
    const byKey: Record<string, Reports> = {}
    for (const indicator of indicators) {
        const key = reportsKey(indicator)
        const ids = dataSetsOf(indicator).map(({ id }) => id)
        const read = ids.flatMap((id) => {
            const outcome = forms.get(id) ?? MISSING
            return isProblem(outcome) ? [] : [outcome]
        })
        if (key && !Object.hasOwn(byKey, key) && read.length === ids.length) {
            byKey[key] = await fromFirstReport(
                source,
                read.map(({ form }) => form),
                inUse(read, source.periods.monthIds.length)
            )
        }
    }
    return byKey
}
