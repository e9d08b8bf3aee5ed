import { InputField } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import {
    withAligned,
    type AlignedRow,
} from '../../findings/figures/aligned-values'
import { projectionColumn } from '../../findings/figures/on-projection'
import {
    coverageColumns,
    figureColumns,
} from '../../findings/tables/coverage-columns'
import { sharedFlags } from '../../findings/tables/shared-flags'
import { neededColumns } from '../../findings/tables/value-column'
import type { UnitValue } from '../../findings/unit-values'
import { flagName } from '../../language/flags'
import { fold } from '../../language/fold'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Analysis, Cell } from '../../method/analysis'
import { FLAGS, type FlagId } from '../../method/ids'
import type { FigureId } from '../../settings/item-choice'
import { useSession } from '../../state/session'
import { ErrorNotice } from '../../ui/error-notice'
import { Note } from '../../ui/layout'
import { LinkButton } from '../../ui/link-button'
import { Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { Table, type Column } from '../../ui/table'
import { useAction } from '../../ui/use-action'
import { CsvButton } from '../shared/csv-button'
import { drawnColumn } from '../shared/drawn-column'

interface Props {
    /** Of the unit that holds those listed. */
    cell: Cell
    analysis: Analysis
    values: UnitValue[]
    figure: FigureId
    onOpen: (unit: number) => void
    onExplain: (unit: number) => void
}

const Rows = ({
    cell,
    analysis,
    values,
    figure,
    rows,
    onOpen,
    onExplain,
}: Props & { values: AlignedRow[]; rows: AlignedRow[] }) => {
    const { levels } = useSession()
    const { count, denominator, source } = coverageColumns()
    const [coverage, ...others] = figureColumns(values, figure)
    const shared = sharedFlags(values)
    const { level } = analysis.units[values[0].unit]
    const columns: Column<AlignedRow>[] = [
        {
            id: 'name',
            title:
                levels.find((one) => one.level === level)?.name ??
                i18n.t('Org unit'),
            cell: ({ unit, label }) => (
                <LinkButton onClick={() => onOpen(unit)}>{label}</LinkButton>
            ),
            sortKey: ({ label }) => label,
        },
        {
            ...coverage,
            cell: (row) => (
                <LinkButton
                    title={i18n.t('How it was computed')}
                    onClick={() => onExplain(row.unit)}
                >
                    {coverage.cell(row)}
                </LinkButton>
            ),
        },
        ...neededColumns<AlignedRow>(
            [
                ...others,
                projectionColumn(analysis, cell),
                count,
                denominator,
                source,
                shared.column,
            ],
            values
        ).map(drawnColumn),
    ]
    return (
        <>
            {shared.sentence && <Note>{shared.sentence}</Note>}
            <Table
                label={i18n.t('Coverage table')}
                columns={columns}
                rows={rows}
                rowKey={({ unit }) => unit}
                initialSort={{ id: 'name', direction: 'asc' }}
                empty={i18n.t('No org unit matches the search and the flag.')}
            />
        </>
    )
}

export const CoverageTable = ({
    cell,
    analysis,
    values: recorded,
    figure,
    onOpen,
    onExplain,
}: Props) => {
    const values = useMemo(
        () => withAligned(analysis, cell, recorded),
        [analysis, cell, recorded]
    )
    const id = useId()
    const csv = useAction()
    const [search, setSearch] = useState('')
    const [flag, setFlag] = useState<FlagId | null>(null)
    const wanted = fold(search)
    const rows = useMemo(
        () =>
            values.filter(
                ({ label, value }) =>
                    (flag === null || value.flags.includes(flag)) &&
                    (wanted === '' || fold(label).includes(wanted))
            ),
        [values, flag, wanted]
    )
    const flagOptions = FLAGS.flatMap((one) => {
        const { length } = values.filter(({ value }) =>
            value.flags.includes(one)
        )
        return length > 0 || one === flag
            ? {
                  value: one,
                  label: `${flagName(one)} (${formatNumber(length)})`,
              }
            : []
    })
    return (
        <Section
            title={i18n.t('Coverage table')}
            actions={
                <>
                    <InputField
                        dense
                        type="search"
                        name={id}
                        label={i18n.t('Search by name')}
                        value={search}
                        onChange={({ value }) => setSearch(value ?? '')}
                    />
                    <SelectField
                        label={i18n.t('Flag')}
                        value={flag}
                        options={[
                            { value: null, label: i18n.t('All org units') },
                            ...flagOptions,
                        ]}
                        onChange={setFlag}
                    />
                    <CsvButton action={csv} />
                </>
            }
        >
            <ErrorNotice
                title={i18n.t('The download failed')}
                error={csv.error}
            />
            <Rows
                {...{ cell, analysis, values, figure, rows, onOpen, onExplain }}
            />
        </Section>
    )
}
