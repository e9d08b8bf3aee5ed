import { InputField } from '@dhis2/ui'
import { useDeferredValue, useId, useMemo, useState } from 'react'
import { coverageColumns } from '../../findings/tables/coverage-columns'
import { neededColumns } from '../../findings/tables/value-column'
import type { UnitValue } from '../../findings/unit-values'
import { flagName } from '../../language/flags'
import { fold } from '../../language/fold'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { FLAGS, type FlagId } from '../../method/ids'
import { LinkButton } from '../../ui/link-button'
import { Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { Table, type Column } from '../../ui/table'
import { drawnColumn } from '../shared/drawn-column'

interface Props {
    values: UnitValue[]
    onOpen: (unit: number) => void
    onExplain: (unit: number) => void
}

const columnsOf = ({
    values,
    onOpen,
    onExplain,
}: Props): Column<UnitValue>[] => {
    const { coverage, reported, interval, range, ...others } = coverageColumns()
    return [
        {
            id: 'name',
            title: i18n.t('Org unit'),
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
        ...neededColumns<UnitValue>(
            [reported, interval, range, ...Object.values(others)],
            values
        ).map(drawnColumn),
    ]
}

export const CoverageTable = ({ values: latest, onOpen, onExplain }: Props) => {
    // Thousands of rows are sorted after the chart is drawn, not with it.
    const values = useDeferredValue(latest)
    const id = useId()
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
    const title = i18n.t('Coverage table')
    return (
        <Section
            title={title}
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
                </>
            }
        >
            <Table
                label={title}
                columns={columnsOf({ values, onOpen, onExplain })}
                rows={rows}
                rowKey={({ unit }) => unit}
                initialSort={{ id: 'name', direction: 'asc' }}
                empty={i18n.t('No org unit matches the search and the flag.')}
            />
        </Section>
    )
}
