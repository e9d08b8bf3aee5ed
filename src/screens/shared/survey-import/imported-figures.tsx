import { measureName } from '../../../import/surveys/describe'
import {
    formatExact,
    formatLimits,
    formatNumber,
    formatPercent,
} from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { UN_FIELDS } from '../../../language/measures'
import { rateName } from '../../../language/names'
import type { SurveyValue } from '../../../method/assumptions'
import type { Periods } from '../../../periods/periods'
import { Table } from '../../../ui/table'
import type { ReviewProps } from './review'

const precisionOf = ({
    ciLow,
    ciHigh,
    se,
    sampleSize,
}: SurveyValue): string => {
    if (ciLow !== undefined && ciHigh !== undefined) {
        return formatLimits({ low: ciLow, high: ciHigh })
    }
    if (se !== undefined) {
        return i18n.t('Standard error {{se}}', { se: formatNumber(se, 2) })
    }
    return sampleSize === undefined
        ? i18n.t('Not given')
        : i18n.t('Sample of {{n}}', { n: formatNumber(sampleSize) })
}

/** Every figure as it would be stored. */
export const ImportedFigures = ({
    preview,
    context: { settings },
    periods,
}: ReviewProps & { periods: Periods }) => {
    const rows = [
        ...preview.surveys.flatMap(({ year, values }) =>
            values.map((value) => ({
                area: value.areaName,
                name: measureName(value.indicator, settings),
                year: String(year),
                value: formatPercent(value.percent),
                precision: precisionOf(value),
            }))
        ),
        ...preview.rateOverrides.map(({ orgUnitName, rate, year, value }) => ({
            area: orgUnitName,
            name: rateName(rate),
            year:
                year === null ? i18n.t('Every year') : periods.yearLabel(year),
            value: i18n.t('{{rate}} per 1,000', {
                rate: formatExact(1000 * value),
            }),
            precision: '',
        })),
        ...preview.unEstimates.flatMap((estimate) =>
            UN_FIELDS.filter((field) => field in estimate).map((field) => ({
                area: i18n.t('Whole country'),
                name: measureName(`un.${field}`, settings),
                year: periods.yearLabel(estimate.year),
                value: formatExact(estimate[field]),
                precision: '',
            }))
        ),
        ...preview.wuenic.map(({ indicator, year, percent }) => ({
            area: i18n.t('Whole country'),
            name: `${measureName(indicator, settings)} (WUENIC)`,
            year: String(year),
            value: formatPercent(percent, 0),
            precision: '',
        })),
    ].map((row, key) => ({ ...row, key }))
    type Row = (typeof rows)[number]
    const sortable = (id: 'area' | 'name' | 'year', title: string) => ({
        id,
        title,
        cell: (row: Row) => row[id],
        sortKey: (row: Row) => row[id],
    })

    return (
        <Table
            label={i18n.t('Figures to import')}
            columns={[
                sortable('area', i18n.t('Area')),
                sortable('name', i18n.t('Indicator')),
                sortable('year', i18n.t('Year')),
                {
                    id: 'value',
                    title: i18n.t('Value'),
                    numeric: true,
                    cell: (row) => row.value,
                },
                {
                    id: 'precision',
                    title: i18n.t('Precision'),
                    cell: (row) => row.precision,
                },
            ]}
            rows={rows}
            rowKey={({ key }) => key}
            pageSize={10}
        />
    )
}
