import { Tag } from '@dhis2/ui'
import { useCallback } from 'react'
import { decisionStore } from '../../dhis2/data-store/revisions'
import { verdictBasis } from '../../findings/aligned/status'
import { choiceText, exceptionsText } from '../../findings/decision'
import { formatDate } from '../../language/format'
import { i18n } from '../../language/i18n'
import { groupName } from '../../language/names'
import { GROUPS } from '../../method/ids'
import type { Decision } from '../../settings/decision'
import type { Revision } from '../../settings/revision'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Table, type Column } from '../../ui/table'
import { useAsync } from '../../ui/use-async'
import styles from './decide.module.css'

const columnsFor = (latest: number): Column<Revision<Decision>>[] => [
    {
        id: 'date',
        title: i18n.t('Date'),
        cell: ({ savedAt, number }) => (
            <>
                {formatDate(savedAt)}{' '}
                {number === latest && <Tag positive>{i18n.t('In use')}</Tag>}
            </>
        ),
    },
    {
        id: 'author',
        title: i18n.t('Recorded by'),
        cell: ({ savedBy }) => savedBy.name,
    },
    ...GROUPS.map((group) => ({
        id: group,
        title: groupName(group),
        cell: ({ value }: Revision<Decision>) => (
            <>
                {choiceText(value, group)}
                <Note>{exceptionsText(value, group)}</Note>
            </>
        ),
    })),
    {
        id: 'reason',
        title: i18n.t('Reason'),
        cell: ({ value }) => (
            <>
                <span className={styles.reason}>{value.reason}</span>
                {!value.alignedVerdicts && (
                    <Note>{verdictBasis({ aligned: null })}</Note>
                )}
            </>
        ),
    },
    {
        id: 'settings',
        title: i18n.t('Settings version'),
        numeric: true,
        cell: ({ value }) => value.settingsRevision,
    },
]

export const DecisionHistory = () => {
    const { api } = useSession()
    const { decision } = useStored()
    const number = decision?.number ?? 0
    const history = useAsync(
        useCallback(
            async () => (number > 1 ? decisionStore(api).history() : []),
            [api, number]
        )
    )
    return (
        decision && (
            <Section title={i18n.t('History of decisions')}>
                <Table
                    label={i18n.t('History of decisions')}
                    columns={columnsFor(number)}
                    rows={[
                        decision,
                        ...(history.value ?? []).filter(
                            (earlier) => earlier.number < number
                        ),
                    ]}
                    rowKey={(revision) => revision.number}
                    pageSize={10}
                />
                <ErrorNotice error={history.error} onRetry={history.retry} />
            </Section>
        )
    )
}
