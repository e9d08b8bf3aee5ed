import { NoticeBox } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { analyticsFault } from '../../../dhis2/analytics-fault'
import type { Account, Checked } from '../../../dhis2/publishing/account'
import { keyOf } from '../../../dhis2/publishing/changes'
import type { Action } from '../../../dhis2/publishing/journal-format'
import { formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { useResults } from '../../../state/results'
import { useSession } from '../../../state/session'
import { Stack } from '../../../ui/layout'
import { Table } from '../../../ui/table'
import { keyColumns, useUnitNames, valueColumn } from './value-columns'

interface Props {
    account: Account
    action: Action
    /** Shown between the verdict and the values. */
    children?: ReactNode
}

const verdict = (
    { done, pending, changed }: Account['tally'],
    action: Action
) => {
    const values = {
        done: formatNumber(done),
        total: formatNumber(done + pending + changed),
    }
    return action === 'publish'
        ? i18n.t(
              '{{done}} of {{total}} values are written and read back',
              values
          )
        : i18n.t('{{done}} of {{total}} values are back as they were', values)
}

const stateName = ({ state }: Checked, action: Action) => {
    if (state === 'changed') {
        return i18n.t('Changed by someone, and left alone')
    }
    return action === 'publish' ? i18n.t('Not written') : i18n.t('Not undone')
}

export const AccountView = ({
    account: { tally, exceptions },
    action,
    children,
}: Props) => {
    const { periods } = useResults()
    const { server } = useSession()
    const nameOf = useUnitNames(exceptions)
    const isWhole = exceptions.length === 0
    return (
        <Stack>
            <div role="status">
                <NoticeBox
                    valid={isWhole}
                    warning={!isWhole}
                    title={verdict(tally, action)}
                >
                    {!isWhole &&
                        i18n.t(
                            'The others are still to do ({{pending}}), or left alone because someone has changed them ({{changed}}).',
                            {
                                pending: formatNumber(tally.pending),
                                changed: formatNumber(tally.changed),
                            }
                        )}{' '}
                    {i18n.t(
                        'Dashboards and tables show changes after the next analytics run.'
                    )}{' '}
                    {analyticsFault(server)}
                </NoticeBox>
            </div>
            {children}
            {!isWhole && (
                <Table<Checked>
                    label={i18n.t('Values that are not done')}
                    rows={exceptions}
                    rowKey={keyOf}
                    pageSize={10}
                    columns={[
                        ...keyColumns(periods, nameOf),
                        valueColumn(i18n.t('Before'), ({ before }) => before),
                        valueColumn(i18n.t('To publish'), ({ after }) => after),
                        valueColumn(i18n.t('In DHIS2 now'), ({ now }) => now),
                        {
                            id: 'state',
                            title: i18n.t('Status'),
                            cell: (value) => stateName(value, action),
                        },
                    ]}
                />
            )}
        </Stack>
    )
}
