import { useMemo } from 'react'
import { begunYears } from '../../charts/trend/trend-data'
import {
    availableRatios,
    consistencyFinding,
    ratioColumns,
    ratioName,
    ratioRows,
    unitRatios,
    type RatioRow,
} from '../../findings/consistency'
import { parentColumn } from '../../findings/quality'
import { unitsName } from '../../language/counted'
import { i18n } from '../../language/i18n'
import { wordColumn } from '../../language/text-table'
import type { RatioSpec } from '../../method/checks/consistency'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Columns, Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { VerdictTable } from '../shared/verdict-table'
import { useUnitColumn } from './use-unit-column'

const Ratio = ({ spec }: { spec: RatioSpec }) => {
    const results = useResults()
    const { analysis, periods } = results
    const place = useSelection()
    const unitColumn = useUnitColumn()
    const name = ratioName(spec)
    const outside = useMemo(
        () =>
            unitRatios(analysis, place, spec).filter(
                ({ unit, within }) => !within && unit !== place.unit
            ),
        [analysis, place, spec]
    )
    const outsideTitle = i18n.t(
        'Suspect {{ratio}} ratios among the {{level}}, {{year}}',
        { level: unitsName(), ratio: name, year: periods.yearLabel(place.year) }
    )
    return (
        <Section title={name}>
            <span>{consistencyFinding(results, place, spec)}</span>
            <VerdictTable<RatioRow>
                label={name}
                columns={[
                    wordColumn(i18n.t('Year'), ({ year }) =>
                        periods.yearLabel(year)
                    ),
                    ...ratioColumns(),
                ]}
                rows={ratioRows(
                    analysis,
                    begunYears(analysis).map((year) => ({ ...place, year })),
                    spec
                )}
                rowKey={({ year }) => year}
            />
            {outside.length > 0 && (
                <>
                    <strong>{outsideTitle}</strong>
                    <Table<RatioRow>
                        label={outsideTitle}
                        columns={[
                            unitColumn,
                            parentColumn(analysis),
                            ...ratioColumns().slice(0, 2),
                        ]}
                        rows={outside}
                        rowKey={({ unit }) => unit}
                        pageSize={10}
                    />
                </>
            )}
        </Section>
    )
}

export const ConsistencyTab = () => {
    const ratios = availableRatios(useResults().analysis)
    return (
        <>
            <Note>
                {ratios.length > 0
                    ? i18n.t(
                          'Each first service should count a little more than the one that follows it. For the country, the survey says how much more. A suspect ratio points to under-reporting or double counting in one of the two.'
                      )
                    : i18n.t(
                          'These checks need Penta1, with ANC1 or Penta3. Choose their data items in Setup.'
                      )}
            </Note>
            <Columns>
                {ratios.map((spec) => (
                    <Ratio key={spec.first} spec={spec} />
                ))}
            </Columns>
        </>
    )
}
