import { useMemo } from 'react'
import { liveBirthsTrend } from '../../charts/trend/births-data'
import { TrendChart } from '../../charts/trend/trend-chart'
import {
    hasProjection,
    liveBirthsTable,
    projectionFinding,
    projectionMissing,
} from '../../findings/projection'
import { projectionCheckTable } from '../../findings/projection-checks'
import { jumpTable } from '../../findings/projection-jumps'
import { i18n } from '../../language/i18n'
import type { TextTable } from '../../language/text-table'
import type { Jump } from '../../method/checks/projection-checks'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Columns, Finding, Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { ChartFigure } from '../shared/chart-figure'
import { VerdictTable } from '../shared/verdict-table'
import { Missing } from './import-offer'

const Checks = ({ jumps }: { jumps: TextTable<Jump> }) => {
    const results = useResults()
    const place = useSelection()
    const trend = liveBirthsTrend(results, place)
    const births = liveBirthsTable(results, place)
    const checks = projectionCheckTable(results, place.year)
    const title = i18n.t('Live births over time, {{unit}}', {
        unit: results.analysis.units[place.unit].name,
    })
    return (
        <>
            <Columns>
                {trend.series.length > 0 && (
                    <Section title={title}>
                        <ChartFigure title={title}>
                            {(width) => <TrendChart {...trend} width={width} />}
                        </ChartFigure>
                    </Section>
                )}
                <Section title={births.label}>
                    <Table {...births} />
                </Section>
            </Columns>
            <Section title={checks.label}>
                <VerdictTable
                    {...checks}
                    empty={i18n.t(
                        'UN figures are national, and only part of the country is loaded.'
                    )}
                />
            </Section>
            {jumps.rows.length > 0 && (
                <Section title={jumps.label}>
                    <Note>
                        {i18n.t(
                            'A jump usually means a new census, new boundaries or a typing error.'
                        )}
                    </Note>
                    <Table {...jumps} pageSize={10} />
                </Section>
            )}
        </>
    )
}

export const ProjectionStep = () => {
    const results = useResults()
    const place = useSelection()
    const jumps = useMemo(
        () => jumpTable(results, place.unit),
        [results, place.unit]
    )
    return (
        <>
            <Finding>{projectionFinding(results, place, jumps.rows)}</Finding>
            <Missing sentences={projectionMissing(results, place.year)} />
            {hasProjection(results.analysis) && <Checks jumps={jumps} />}
        </>
    )
}
