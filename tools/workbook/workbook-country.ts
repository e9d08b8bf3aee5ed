// A Countdown to 2030 workbook as a country: regions at level 2, districts at level 3.
import { readTable } from '../../src/import/tables/read-table'
import type { Sheet } from '../../src/import/tables/sheet'
import { UserError } from '../../src/language/user-error'
import { POPULATIONS } from '../../src/method/dataset'
import { blanks } from '../../src/method/numbers'
import { defaultSettings } from '../../src/settings/defaults'
import {
    ALL_SERVICES,
    FORMS,
    mappingOf,
    monthlyDataSet,
    POPULATION_DATA_SET,
    populationElement,
    serviceElement,
    type Form,
} from '../country/catalogue'
import type { Country } from '../country/country'
import {
    fromTo,
    monthNumber,
    periodsUpTo,
    yearOfMonth,
} from '../country/months'
import {
    codedSheet,
    districtKey,
    keyOf,
    type CodedRow,
    type CodedSheet,
} from './coded-sheet'
import { POPULATION_CODES, reportingCodes, serviceCode } from './columns'
import { entriesOf, monthOfRow, yearOfRow, type Entry } from './entries'
import { readUserFile } from './read-user-file'
import { workbookUnits, type WorkbookUnits } from './workbook-units'

const SERVICE_SHEETS = ['Service_data_1', 'Service_data_2', 'Service_data_3']
const MONTHLY_KEYS = ['district', 'year', 'month']
const LONGEST_GAP_IN_YEARS = 2
// A rate column that never passes this holds proportions, not percentages.
const LARGEST_PROPORTION = 2

const hasValue = (values: Float64Array) =>
    values.some((value) => !Number.isNaN(value))

/** Lays entries out by unit and period. Those outside the periods are left out. */
const gridOf =
    (unitCount: number, first: number, length: number) =>
    (entries: Entry[], valueOf: (row: CodedRow) => number): Float64Array => {
        const values = blanks(unitCount * length)
        for (const { row, unit, period } of entries) {
            if (period >= first && period < first + length) {
                values[unit * length + period - first] = valueOf(row)
            }
        }
        return values
    }
type Grid = ReturnType<typeof gridOf>

const readServices = (sheets: CodedSheet[], places: WorkbookUnits) => {
    const layout = {
        codes: ALL_SERVICES.map(serviceCode),
        periodOf: monthOfRow,
    }
    const entries = sheets.map((sheet) => entriesOf(sheet, layout, places))
    return ALL_SERVICES.map((service) => {
        const code = serviceCode(service)
        const [holder, other] = sheets.filter(({ rows }) =>
            rows.some((row) => row.cell(code) !== null)
        )
        if (other) {
            throw new UserError(
                `Sheets ${holder.name} and ${other.name} both have figures for ${code}. Remove one of the two columns.`
            )
        }
        return { service, code, entries: entries[sheets.indexOf(holder)] ?? [] }
    })
}

/** From the first year to the last month with a count above 0: zeros after that are the template's. */
const spanOf = (services: ReturnType<typeof readServices>) => {
    const counted = services
        .flatMap(({ code, entries }) =>
            entries.filter(({ row }) => row.amount(code) > 0)
        )
        .sort((a, b) => a.period - b.period)
    if (counted.length === 0) {
        throw new UserError(
            'The Service_data sheets hold no counts. Fill in ANC1 or Penta1 at least, from row 4.'
        )
    }
    const years = counted.map(({ period }) => yearOfMonth(period))
    const gap = years.findIndex(
        (year, n) => year - years[n - 1] > LONGEST_GAP_IN_YEARS
    )
    if (gap > 0) {
        const stray = gap > years.length / 2 ? gap : gap - 1
        throw counted[stray].row.error(
            `the year ${years[stray]} is far from the workbook's other years. Correct it, or remove the row.`
        )
    }
    return {
        firstYear: years[0],
        lastMonth: counted[counted.length - 1].period,
    }
}

const readReports = (form: Form, entries: Entry[], grid: Grid) => {
    const [expectedCode, receivedCode, rateCode] = reportingCodes(form)
    const expected = grid(entries, (row) => row.amount(expectedCode))
    const received = grid(entries, (row) => row.amount(receivedCode))
    const rates = grid(entries, (row) =>
        Number.isNaN(row.amount(expectedCode) + row.amount(receivedCode)) &&
        row.cell(rateCode) !== '#DIV/0!'
            ? row.amount(rateCode, 'decimal')
            : NaN
    )
    const inPercent = entries.some(({ row }) => {
        const rate = row.cell(rateCode)
        return parseFloat(String(rate)) > LARGEST_PROPORTION
    })
    const ratesOnly = !hasValue(received)
    rates.forEach((rate, at) => {
        // Beside a blank "received", a rate of 0 (like #DIV/0!) is only the template's formula at work.
        if (rate > 0 || (rate === 0 && ratesOnly)) {
            expected[at] ||= 100
            received[at] = (expected[at] * rate) / (inPercent ? 100 : 1)
        }
    })
    return hasValue(expected) ? { expected, received } : undefined
}

export const countryOfSheets = (sheets: Sheet[]): Country => {
    const open = (name: string, keys: string[], districts?: string[]) => {
        const sheet = sheets.find((sheet) => keyOf(sheet.name) === keyOf(name))
        return sheet && codedSheet(sheet, keys, districts)
    }
    const serviceSheets = SERVICE_SHEETS.flatMap(
        (name) => open(name, MONTHLY_KEYS) ?? []
    )
    if (serviceSheets.length === 0) {
        throw new UserError(
            'This is not a Countdown workbook: it has no sheet Service_data_1, Service_data_2 or Service_data_3. Choose the .xlsx file that was filled in from the Countdown template.'
        )
    }
    const served = serviceSheets
        .flatMap(({ rows }) => rows.map(districtKey))
        .filter(Boolean)
    const places = workbookUnits(
        open('Admin_data', ['district'], served),
        serviceSheets
    )
    const { units } = places
    const services = readServices(serviceSheets, places)
    const { firstYear, lastMonth } = spanOf(services)
    const lastYear = yearOfMonth(lastMonth)
    const years = fromTo(firstYear, lastYear)
    const months = periodsUpTo(firstYear, lastMonth)
    const monthly = gridOf(
        units.length,
        monthNumber(firstYear, 1),
        months.length
    )
    const yearly = gridOf(units.length, firstYear, years.length)

    const populations = entriesOf(
        open('Population_data', ['district', 'year']),
        { codes: Object.values(POPULATION_CODES), periodOf: yearOfRow },
        places
    )
    const elements = [
        ...services.map(({ service, code, entries }) =>
            serviceElement(service, {
                default: monthly(entries, (row) => row.amount(code)),
            })
        ),
        ...POPULATIONS.map((id) =>
            populationElement(
                id,
                yearly(populations, (row) => row.amount(POPULATION_CODES[id]))
            )
        ),
    ].filter(({ combos }) => hasValue(combos[0].values))

    const reporting = entriesOf(
        open('Reporting_completeness', MONTHLY_KEYS),
        { codes: FORMS.flatMap(reportingCodes), periodOf: monthOfRow },
        places
    )
    const dataSets = [
        ...FORMS.map((form) =>
            monthlyDataSet(form, readReports(form, reporting, monthly))
        ).filter(({ reports }) => reports),
        POPULATION_DATA_SET,
    ]
    for (const element of elements) {
        if (!dataSets.some(({ id }) => id === element.dataSetId)) {
            element.dataSetId = null
        }
    }

    return {
        name: units[0].name,
        calendar: 'iso8601',
        keepsZeros: true,
        levelNames: ['Country', 'Region', 'District'],
        units,
        months,
        years,
        elements,
        dataSets,
        indicators: [],
        settings: {
            ...defaultSettings({
                analysisLevel: 3,
                period: { firstYear, lastYear, startMonth: 1 },
            }),
            ...mappingOf(elements, dataSets),
        },
    }
}

export const workbookCountry = (file: string): Promise<Country> =>
    readUserFile(file, async (bytes) => countryOfSheets(await readTable(bytes)))
