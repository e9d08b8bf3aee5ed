import { useCallback } from 'react'
import {
    findDifferences,
    stuckIn,
    type Shortfall,
    type CountDifference,
    type SumDifference,
} from '../../../dhis2/publishing/differences'
import type { Decided, Plan } from '../../../dhis2/publishing/plan'
import {
    formatNumber,
    formatPercent,
    formatSignedPercent,
} from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { indicatorName, stageName } from '../../../language/names'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note } from '../../../ui/layout'
import { Loading } from '../../../ui/loading'
import { Section } from '../../../ui/screen'
import { Table, type Column } from '../../../ui/table'
import { useAsync } from '../../../ui/use-async'
import styles from './publish.module.css'
import { useUnitNames } from './value-columns'

const CAUSES: Record<SumDifference['cause'], () => string> = {
    'national-source': () => i18n.t('The country has a source of its own.'),
    'held-above': () =>
        i18n.t(
            'Some figures are held above the analysis level, or in org units that get no value.'
        ),
    incomplete: () =>
        i18n.t(
            'The app gives no total here, and DHIS2 adds up the parts that have a value.'
        ),
    'not-open': () =>
        i18n.t(
            'DHIS2 takes no value for an org unit that was not open when the year began.'
        ),
}

const figure = <Row,>(
    title: string,
    cell: (row: Row) => string
): Column<Row> => ({
    id: title,
    title,
    numeric: true,
    cell,
})

export const DifferencesSection = ({
    decided,
    plan,
    years,
}: {
    decided: Decided
    plan: Plan
    years: number[]
}) => {
    const { analysis, settings, periods } = decided
    const nameOf = useUnitNames()
    const { value, loading, error } = useAsync(
        useCallback(
            () =>
                findDifferences(analysis, {
                    level: settings.analysisLevel,
                    years,
                    stuck: stuckIn(decided, plan.rows),
                }),
            [analysis, settings, decided, plan, years]
        )
    )
    const unit = (title: string): Column<{ unit: number }> => ({
        id: 'unit',
        title,
        cell: (row) => nameOf(analysis.units[row.unit].id),
    })
    const year: Column<{ year: number }> = {
        id: 'year',
        title: i18n.t('Year'),
        cell: (row) => periods.yearLabel(row.year),
    }
    const sumColumns: Column<SumDifference>[] = [
        unit(i18n.t('Org unit')),
        year,
        {
            id: 'stage',
            title: i18n.t('Denominator'),
            cell: ({ stage }) => stageName(stage),
        },
        figure(i18n.t('In the app'), ({ app }) => formatNumber(app)),
        figure(i18n.t('In DHIS2'), ({ dhis2 }) => formatNumber(dhis2)),
        figure(i18n.t('Difference'), ({ percent }) =>
            formatSignedPercent(percent)
        ),
        {
            id: 'cause',
            title: i18n.t('Why'),
            cell: ({ cause }) => CAUSES[cause](),
        },
    ]
    const countColumns: Column<CountDifference>[] = [
        {
            id: 'indicator',
            title: i18n.t('Indicator'),
            cell: ({ indicator }) =>
                indicatorName(indicator, settings.indicators),
        },
        year,
        figure(i18n.t('Reported total, compared with cleaned'), ({ percent }) =>
            formatSignedPercent(percent)
        ),
        unit(i18n.t('Largest gap in coverage')),
        figure(i18n.t('In the app'), ({ app }) => formatPercent(app)),
        figure(i18n.t('In DHIS2'), ({ dhis2 }) => formatPercent(dhis2)),
    ]
    const shortfallColumns: Column<Shortfall>[] = [
        unit(i18n.t('Org unit')),
        year,
        figure(
            i18n.t('Coverage in DHIS2, compared with the right one'),
            ({ percent }) => formatSignedPercent(percent)
        ),
    ]
    return (
        <Section title={i18n.t('Where DHIS2 will differ from the app')}>
            {loading && <Loading />}
            <ErrorNotice error={error} />
            {value && (
                <>
                    {value.shortfalls.length > 0 && (
                        <>
                            <h3 className={styles.subheading}>
                                {i18n.t('Above org units that were not open')}
                            </h3>
                            <Note>
                                {i18n.t(
                                    'Their counts stay in the numerators of the org units above them, without their denominators. The largest effect on any indicator is shown.'
                                )}
                            </Note>
                            <Table
                                label={i18n.t(
                                    'Above org units that were not open'
                                )}
                                columns={shortfallColumns}
                                rows={value.shortfalls}
                                rowKey={(row) => [row.unit, row.year].join()}
                                pageSize={5}
                            />
                        </>
                    )}
                    <h3 className={styles.subheading}>
                        {i18n.t('Totals above the analysis level')}
                    </h3>
                    <Table
                        label={i18n.t('Totals above the analysis level')}
                        columns={sumColumns}
                        rows={value.sums}
                        rowKey={(row) => [row.unit, row.year, row.stage].join()}
                        pageSize={5}
                        empty={i18n.t(
                            'DHIS2 will give the same totals as the app.'
                        )}
                    />
                    <h3 className={styles.subheading}>{i18n.t('Coverage')}</h3>
                    <Note>
                        {i18n.t(
                            'Indicators in DHIS2 divide the reported counts, not the cleaned ones, and have no intervals or flags.'
                        )}
                    </Note>
                    <Table
                        label={i18n.t('Coverage')}
                        columns={countColumns}
                        rows={value.counts}
                        rowKey={(row) => [row.indicator, row.year].join()}
                        pageSize={5}
                        empty={i18n.t(
                            'With these settings the app uses the same counts.'
                        )}
                    />
                </>
            )}
        </Section>
    )
}
