import { Button, NoticeBox, Tag } from '@dhis2/ui'
import { useState } from 'react'
import { faultBehind } from '../../../dhis2/analytics-fault'
import { describeError } from '../../../dhis2/errors'
import { formatList, formatNumber, NO_VALUE } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { idsOf, type Choice } from '../../../settings/propose/choices'
import { sumOf } from '../../../settings/propose/evidence'
import { mismatchesOf } from '../../../settings/propose/mismatches'
import type { NamedItem } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { ErrorNotice } from '../../../ui/error-notice'
import { LinkButton } from '../../../ui/link-button'
import { Table, type Column } from '../../../ui/table'
import { ApprovalNotice, NoDataNotice } from '../../shared/reading-notices'
import { useDraft } from '../draft'
import { ItemDialog } from '../parts/on-demand'
import { RemoveButton } from '../parts/remove-button'
import { Warning } from '../parts/warning'
import styles from '../setup.module.css'
import { useItemChecks, type ItemChecks } from './use-item-checks'

/** Something that is the sum of data items. */
export interface ItemRow {
    id: string
    title: string
    /** For one that users added, and may rename. */
    name?: string | null
    isAnchor?: boolean
    items: NamedItem[]
}

export interface Picked {
    items: NamedItem[]
    name?: string
    /** The suggestion that was taken as it stood. */
    choice?: Choice
}

const ItemList = ({
    items,
    checks,
}: {
    items: NamedItem[]
    checks: ItemChecks
}) => {
    const { totals, warningOf, detailOf } = checks
    const sum = items.map(({ id }) => id)
    const totalOf = (id: string) => {
        if (!totals.value) {
            return totals.loading ? '…' : NO_VALUE
        }
        const { byYear, year, problems } = totals.value
        if (problems.has(id)) {
            return NO_VALUE
        }
        const total = byYear.get(id)?.get(year ?? NaN)
        return total === undefined ? i18n.t('No data') : formatNumber(total)
    }
    return (
        <ul className={styles.items}>
            {items.map(({ id, name }, index) => (
                <li key={id}>
                    <span>
                        {index > 0 && '+ '}
                        {name}
                    </span>
                    <span className={styles.total}>{totalOf(id)}</span>
                    <span className={styles.detail}>{detailOf(id, sum)}</span>
                    <Warning text={warningOf(id, sum)} />
                </li>
            ))}
        </ul>
    )
}

interface Props<Row> {
    /** The heading of the first column. */
    label: string
    rows: Row[]
    isPopulation?: boolean
    extraColumn?: Column<Row>
    onChange: (row: Row, picked: Picked) => void
}

export const ItemTable = <Row extends ItemRow>({
    label,
    rows,
    isPopulation = false,
    extraColumn,
    onChange,
}: Props<Row>) => {
    const { user, server } = useSession()
    const { periods } = useDraft()
    const [edited, setEdited] = useState<Row | null>(null)
    const checks = useItemChecks(
        rows.flatMap(({ items }) => items),
        isPopulation
    )
    const { totals, described } = checks
    const chosen = rows.map((row) => ({
        target: row.id,
        title: row.title,
        months: sumOf(idsOf(row), checks.months),
    }))
    const alsoIn = (row: Row) =>
        rows
            .filter(
                (other) =>
                    other !== row &&
                    row.items.length > 0 &&
                    other.items.map(({ id }) => id).join() ===
                        row.items.map(({ id }) => id).join()
            )
            .map(({ title }) => title)

    const columns: Column<Row>[] = [
        {
            id: 'title',
            title: label,
            cell: ({ title, isAnchor }) => (
                <span className={styles.inline}>
                    {title}
                    {isAnchor && <Tag neutral>{i18n.t('Anchor')}</Tag>}
                </span>
            ),
        },
        {
            id: 'items',
            title: i18n.t(
                'Data items, and their total for {{area}} in {{year}}',
                {
                    area: formatList(user.viewRoots.map(({ name }) => name)),
                    year: checks.yearLabel,
                }
            ),
            cell: (row) =>
                row.items.length === 0 ? (
                    <span className={styles.muted}>{i18n.t('Not used')}</span>
                ) : (
                    <>
                        <ItemList items={row.items} checks={checks} />
                        {mismatchesOf(
                            chosen[rows.indexOf(row)],
                            chosen,
                            periods
                        ).map((text) => (
                            <Warning key={text} text={text} />
                        ))}
                        <Warning
                            text={
                                alsoIn(row).length > 0 &&
                                i18n.t('The same is chosen for {{names}}.', {
                                    names: formatList(alsoIn(row)),
                                })
                            }
                        />
                    </>
                ),
        },
        ...(extraColumn ? [extraColumn] : []),
        {
            id: 'actions',
            title: i18n.t('Actions'),
            cell: (row) => (
                <span className={styles.inline}>
                    <Button
                        small
                        secondary
                        aria-label={i18n.t('Choose data items for {{name}}', {
                            name: row.title,
                        })}
                        onClick={() => setEdited(row)}
                    >
                        {i18n.t('Choose')}
                    </Button>
                    {row.items.length > 0 && (
                        <RemoveButton
                            name={row.title}
                            onClick={() => onChange(row, { items: [] })}
                        />
                    )}
                </span>
            ),
        },
    ]
    return (
        <>
            <ErrorNotice error={described.error} onRetry={described.retry} />
            {totals.value?.approvedOnly && <ApprovalNotice />}
            {totals.value?.year === null && totals.value.byYear.size > 0 && (
                <NoDataNotice periods={periods} />
            )}
            {totals.error !== undefined && (
                <NoticeBox warning title={i18n.t('Totals cannot be shown')}>
                    {describeError(totals.error)}{' '}
                    {faultBehind(totals.error, server)}{' '}
                    {i18n.t('You can finish Setup without them.')}{' '}
                    <LinkButton onClick={totals.retry}>
                        {i18n.t('Try again')}
                    </LinkButton>
                </NoticeBox>
            )}
            <Table
                label={i18n.t('Data items')}
                columns={columns}
                rows={rows}
                rowKey={({ id }) => id}
            />
            {edited && (
                <ItemDialog
                    row={edited}
                    onChoose={(picked) => onChange(edited, picked)}
                    onClose={() => setEdited(null)}
                />
            )}
        </>
    )
}
