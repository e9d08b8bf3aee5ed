// DHIS2 expects one report a month from each open org unit that has the form, and counts completions.
// So a unit that owes many reports gets facilities, which open and close as that number changes.
import type { Country, CountryDataSet } from '../../country/country'
import { uidOf } from '../../country/uid'

/** The first and last month in which it is open, as indexes in the country's months. */
interface Span {
    first: number
    last: number
}

export interface Reporter extends Span {
    id: string
    /** The country's unit whose reports it sends. That is the reporter itself, unless it has a name. */
    unit: number
    name?: string
    dataSetIds: string[]
}

export interface Completion {
    dataSet: string
    period: string
    organisationUnit: string
}

const formsOf = ({ dataSets, months }: Country, unit: number) => {
    const own = (values: Float64Array) =>
        Array.from(
            values.subarray(unit * months.length, (unit + 1) * months.length),
            (value) => value || 0
        )
    return dataSets.flatMap(({ id, reports }) =>
        reports
            ? {
                  id,
                  expected: own(reports.expected),
                  received: own(reports.received),
              }
            : []
    )
}

/** Whole numbers of reports, scaled down in any month in which a unit has more than `most` of a form. */
export const withWholeReports = (country: Country, most: number): Country => {
    const whole = (dataSet: CountryDataSet): CountryDataSet => {
        if (!dataSet.reports) {
            return dataSet
        }
        const { expected, received } = dataSet.reports
        const scaled = (value: number, at: number) =>
            Math.round(
                value *
                    Math.min(
                        1,
                        most / Math.max(expected[at] || 0, received[at] || 0)
                    )
            ) || NaN
        const reports = {
            expected: expected.map(scaled),
            received: received.map(scaled),
        }
        return { ...dataSet, reports }
    }
    return { ...country, dataSets: country.dataSets.map(whole) }
}

const MOST_COMPLETIONS = 2_000_000

/** No limit, unless the country has more reports than can be loaded in reasonable time. */
export const affordableReports = ({ dataSets }: Country): number => {
    const counts = dataSets
        .flatMap(({ reports }) => [...(reports?.received ?? [])])
        .filter((count) => count > 0)
    const total = counts.reduce((sum, count) => sum + count, 0)
    return total > MOST_COMPLETIONS
        ? Math.max(1, Math.floor(MOST_COMPLETIONS / counts.length))
        : Infinity
}

/** As many spans cover each month as reports are expected in it. */
const spansOf = (expected: number[]): Span[] => {
    const spans: Span[] = []
    const open: Span[] = []
    expected.forEach((count, month) => {
        open.splice(count)
        while (open.length < count) {
            const span = { first: month, last: month }
            open.push(span)
            spans.push(span)
        }
        open.forEach((span) => (span.last = month))
    })
    return spans
}

const reportersOf = (country: Country, unit: number): Reporter[] => {
    const { id, name, closedDate } = country.units[unit]
    const end = country.months.length - 1
    const forms = formsOf(country, unit)
    const all: (Span & { dataSetIds: string[] })[] = []
    for (const form of forms) {
        for (const span of spansOf(form.expected)) {
            const same = all.find(
                ({ first, last, dataSetIds }) =>
                    first === span.first &&
                    last === span.last &&
                    !dataSetIds.includes(form.id)
            )
            if (same) {
                same.dataSetIds.push(form.id)
            } else {
                all.push({ ...span, dataSetIds: [form.id] })
            }
        }
    }
    // Reports beyond those expected come from facilities that lack the form.
    const most = Math.max(0, ...forms.flatMap(({ received }) => received))
    while (all.length < most) {
        all.push({ first: 0, last: end, dataSetIds: [] })
    }
    const [only] = all
    if (
        all.length === 1 &&
        only.first === 0 &&
        (only.last === end || closedDate)
    ) {
        return [{ ...only, id, unit }]
    }
    return all.map((reporter, n) => ({
        ...reporter,
        id: uidOf(id, `facility ${n}`),
        name: `${name.slice(0, 200)} facility ${n + 1}`,
        unit,
    }))
}

/** For each unit of a country with whole numbers of reports, those that send them. */
export const planReporters = (country: Country): Reporter[][] =>
    country.units.map((_, unit) => reportersOf(country, unit))

export function* completionsOf(
    country: Country,
    reporters: Reporter[][]
): Generator<Completion> {
    for (const [unit, own] of reporters.entries()) {
        for (const form of formsOf(country, unit)) {
            for (const [month, period] of country.months.entries()) {
                const owes = ({ first, last, dataSetIds }: Reporter) =>
                    first <= month &&
                    month <= last &&
                    dataSetIds.includes(form.id)
                const senders = [
                    ...own.filter(owes),
                    ...own.filter((reporter) => !owes(reporter)),
                ].slice(0, form.received[month])
                for (const { id } of senders) {
                    yield { dataSet: form.id, period, organisationUnit: id }
                }
            }
        }
    }
}
