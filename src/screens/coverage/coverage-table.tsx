import { InputField } from '@dhis2/ui'
import { useDeferredValue, useId, useMemo, useState } from 'react'
import { commonSource, type UnitValue } from '../../findings/unit-values'
import { flagName, reasonText } from '../../language/flags'
import { fold } from '../../language/fold'
import {
    formatLimits,
    formatNumber,
    formatPercent,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import { FLAGS, type FlagId } from '../../method/ids'
import { isRankable } from '../../method/values/value'
import { LinkButton } from '../../ui/link-button'
import { Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { Table, type Column } from '../../ui/table'
import { FlagTags } from '../shared/flag-tags'

interface Props {
    values: UnitValue[]
    onOpen: (unit: number) => void
    onExplain: (unit: number) => void
}

const countColumn = (
    id: 'numerator' | 'denominator',
    title: string
): Column<UnitValue> => ({
    id,
    title,
    numeric: true,
    cell: ({ value }) => formatNumber(value[id]),
    sortKey: ({ value }) => value[id],
})

const limitsColumn = (
    id: 'interval' | 'range',
    title: string
): Column<UnitValue> => ({
    id,
    title,
    numeric: true,
    cell: ({ value }) => <bdi>{formatLimits(value[id])}</bdi>,
})

const columnsOf = ({
    values,
    onOpen,
    onExplain,
}: Props): Column<UnitValue>[] => {
    const columns: (Column<UnitValue> | false)[] = [
        {
            id: 'name',
            title: i18n.t('Org unit'),
            cell: ({ unit, label }) => (
                <LinkButton onClick={() => onOpen(unit)}>{label}</LinkButton>
            ),
            sortKey: ({ label }) => label,
        },
        {
            id: 'coverage',
            title: i18n.t('Coverage'),
            numeric: true,
            cell: ({ unit, value }) => (
                <LinkButton
                    title={i18n.t('How it was computed')}
                    onClick={() => onExplain(unit)}
                >
                    {value.coverage === null
                        ? flagName('no-denominator')
                        : formatPercent(value.coverage)}
                </LinkButton>
            ),
            // What cannot be ranked comes last in both directions.
            sortKey: ({ value }) => (isRankable(value) ? value.coverage : null),
        },
        limitsColumn('interval', i18n.t('95% interval')),
        values.some(({ value }) => value.range) &&
            limitsColumn('range', i18n.t('Survey-calibrated range')),
        countColumn('numerator', i18n.t('Count')),
        countColumn('denominator', i18n.t('Denominator')),
        !commonSource(values) && {
            id: 'source',
            title: i18n.t('Source'),
            cell: ({ value }) => sourceName(value.source),
        },
        {
            id: 'flags',
            title: i18n.t('Flags'),
            cell: ({ value }) =>
                value.reason ? (
                    reasonText(value.reason)
                ) : (
                    <FlagTags flags={value.flags} />
                ),
        },
    ]
    return columns.flatMap((column) => column || [])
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
