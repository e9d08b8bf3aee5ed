// An empty survey table for the user's own org units. Its headers are the same in every language.
import Papa from 'papaparse'
import writeXlsxFile from 'write-excel-file/universal'
import type { OrgUnit } from '../../method/dataset'
import type { Settings } from '../../settings/schema'

const COLUMN_WIDTHS = {
    org_unit_id: 16,
    parent: 26,
    area: 30,
    indicator: 18,
    year: 8,
    coverage_percent: 18,
    ci_low: 10,
    ci_high: 10,
    se_percent: 12,
    sample_size: 14,
}
const HEADERS = Object.keys(COLUMN_WIDTHS)

const templateRows = (units: OrgUnit[], settings: Settings): string[][] => {
    const indicators = new Set([
        'anc1',
        'penta1',
        ...settings.indicators.map(({ id }) => id),
    ])
    return [...indicators].flatMap((indicator) =>
        units.map(({ id, name, parent }) => {
            const known = [id, units[parent]?.name ?? '', name, indicator]
            return HEADERS.map((_, column) => known[column] ?? '')
        })
    )
}

/** The byte-order mark tells Excel that the text is UTF-8. */
export const csvTemplate = (units: OrgUnit[], settings: Settings): string =>
    '\ufeff' +
    Papa.unparse([HEADERS, ...templateRows(units, settings)], {
        escapeFormulae: true,
    })

export const excelTemplate = (
    units: OrgUnit[],
    settings: Settings
): Promise<Blob> =>
    writeXlsxFile(
        [
            HEADERS.map((value) => ({ value, fontWeight: 'bold' as const })),
            ...templateRows(units, settings).map((row) =>
                row.map((value) => (value ? { value, type: String } : null))
            ),
        ],
        {
            sheet: 'Survey',
            stickyRowsCount: 1,
            columns: Object.values(COLUMN_WIDTHS).map((width) => ({ width })),
        }
    ).toBlob()
