import { useMemo } from 'react'
import { AnchorChart } from '../../charts/anchor/anchor-chart'
import { anchorRows } from '../../charts/anchor/anchor-data'
import {
    anchorAreaTable,
    anchorRule,
    anchorsFinding,
    anchorsMissing,
    anchorTable,
} from '../../findings/anchors'
import { MOST_ROWS } from '../../findings/unit-values'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { useResults } from '../../state/results'
import { Columns, Finding, Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { ChartFigure } from '../shared/chart-figure'
import { VerdictTable } from '../shared/verdict-table'
import { Missing } from './import-offer'

export const AnchorsStep = () => {
    const { analysis } = useResults()
    const chart = useMemo(() => anchorRows(analysis), [analysis])
    const areas = useMemo(() => anchorAreaTable(analysis), [analysis])
    const national = anchorTable(analysis)
    const title = i18n.t('Anchors against the 90% and 85% marks')
    return (
        <>
            <Finding>{anchorsFinding(analysis)}</Finding>
            <Missing sentences={anchorsMissing(analysis)} />
            <Section title={national.label}>
                <Note>{anchorRule()}</Note>
                <VerdictTable {...national} />
            </Section>
            <Columns>
                {chart.rows.length > 0 && (
                    <Section title={title}>
                        {areas.rows.length > MOST_ROWS && (
                            <Note>
                                {i18n.t(
                                    'Only the lowest {{number}} are drawn.',
                                    { number: formatNumber(MOST_ROWS) }
                                )}
                            </Note>
                        )}
                        <ChartFigure title={title}>
                            {(width) => (
                                <AnchorChart {...chart} width={width} />
                            )}
                        </ChartFigure>
                    </Section>
                )}
                {areas.rows.length > 0 && (
                    <Section title={areas.label}>
                        <Table {...areas} pageSize={20} />
                    </Section>
                )}
            </Columns>
        </>
    )
}
