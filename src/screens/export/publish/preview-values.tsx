import { InputField, NoticeBox } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import { keyOf } from '../../../dhis2/publishing/changes'
import {
    isFlagged,
    ROW_KINDS,
    type Plan,
    type Row as Value,
    type RowKind,
} from '../../../dhis2/publishing/plan'
import { reasonText } from '../../../language/flags'
import { fold } from '../../../language/fold'
import { formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { useResults } from '../../../state/results'
import { Row } from '../../../ui/layout'
import { SelectField } from '../../../ui/select-field'
import { Table, type Column } from '../../../ui/table'
import { FlagTags } from '../../shared/flag-tags'
import styles from './publish.module.css'
import { keyColumns, useUnitNames, valueColumn } from './value-columns'

const KINDS: Record<RowKind, () => string> = {
    new: () => i18n.t('New'),
    changed: () => i18n.t('Changed'),
    removed: () => i18n.t('Removed'),
    comment: () => i18n.t('Same value, new comment'),
    unchanged: () => i18n.t('Unchanged'),
    none: () => i18n.t('No denominator'),
    kept: () => i18n.t('Kept from other years'),
    unseen: () => i18n.t('Not compared'),
    'not-open': () => i18n.t('Left out, not open'),
}

const remarkOn = ({ reason, flags }: Value) => {
    switch (reason) {
        case null:
            return <FlagTags flags={flags} />
        case 'other-level':
            return i18n.t(
                'Not at the analysis level, so DHIS2 would count it twice.'
            )
        case 'other-period':
            return i18n.t('For another kind of period.')
        default:
            return reasonText(reason)
    }
}

export const PreviewValues = ({
    plan: { rows, counts, flaggedUnits },
}: {
    plan: Plan
}) => {
    const { periods } = useResults()
    const nameOf = useUnitNames(rows)
    const searchId = useId()
    const [kind, setKind] = useState<RowKind | null>(null)
    const [search, setSearch] = useState('')
    const [apart, others] = useMemo(() => {
        const wanted = fold(search)
        const matches = new Map<string, boolean>()
        const groups: Value[][] = [[], []]
        for (const row of rows) {
            const { orgUnit } = row
            if (!matches.has(orgUnit)) {
                matches.set(
                    orgUnit,
                    !wanted || fold(nameOf(orgUnit)).includes(wanted)
                )
            }
            if (matches.get(orgUnit) && (kind ?? row.kind) === row.kind) {
                groups[isFlagged(row) ? 0 : 1].push(row)
            }
        }
        return groups
    }, [rows, kind, search, nameOf])

    const now = valueColumn<Value>(
        i18n.t('In DHIS2 now'),
        ({ before }) => before
    )
    const columns: Column<Value>[] = [
        ...keyColumns(periods, nameOf),
        {
            ...now,
            cell: (row) =>
                row.isUnseen ? i18n.t('Hidden from you') : now.cell(row),
        },
        valueColumn(i18n.t('To publish'), ({ after }) => after),
        {
            id: 'kind',
            title: i18n.t('Status'),
            cell: (row) => KINDS[row.kind](),
        },
        { id: 'flags', title: i18n.t('Flags'), cell: remarkOn },
    ]
    const table = (label: string, values: Value[]) =>
        values.length > 0 && (
            <>
                <h3 className={styles.subheading}>{label}</h3>
                <Table
                    label={label}
                    columns={columns}
                    rows={values}
                    rowKey={keyOf}
                    pageSize={7}
                />
            </>
        )
    const kinds = ROW_KINDS.filter((one) => counts[one] > 0)
    return (
        <>
            <dl className={styles.counts}>
                {ROW_KINDS.filter(
                    (one) =>
                        counts[one] > 0 ||
                        (counts.unseen === 0 &&
                            ['new', 'changed', 'unchanged'].includes(one))
                ).map((one) => (
                    <div key={one}>
                        <dt>{KINDS[one]()}</dt>
                        <dd>{formatNumber(counts[one])}</dd>
                    </div>
                ))}
            </dl>
            {counts.removed > 0 && (
                <NoticeBox warning>
                    {i18n.t(
                        'Some values in DHIS2 will be removed, because they no longer have a denominator or would be counted twice. Undo brings them back.'
                    )}
                </NoticeBox>
            )}
            <Row>
                <SelectField
                    label={i18n.t('Status')}
                    value={kind}
                    options={[
                        { value: null, label: i18n.t('All') },
                        ...kinds.map((one) => ({
                            value: one,
                            label: KINDS[one](),
                        })),
                    ]}
                    onChange={setKind}
                />
                <InputField
                    dense
                    type="search"
                    name={searchId}
                    label={i18n.t('Search')}
                    value={search}
                    onChange={({ value }) => setSearch(value ?? '')}
                />
            </Row>
            {table(
                i18n.t('Org units with flags ({{number}})', {
                    number: formatNumber(flaggedUnits),
                }),
                apart
            )}
            {table(
                flaggedUnits > 0 ? i18n.t('Other values') : i18n.t('Values'),
                others
            )}
            {apart.length + others.length === 0 &&
                i18n.t('There is nothing to show.')}
        </>
    )
}
