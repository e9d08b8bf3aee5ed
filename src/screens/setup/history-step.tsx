import { Button, Tag } from '@dhis2/ui'
import { useCallback, useMemo, useState } from 'react'
import { settingsStore } from '../../dhis2/data-store/revisions'
import { NO_VALUE } from '../../language/format'
import { i18n, wordsLanguage } from '../../language/i18n'
import { describeChanges } from '../../settings/describe-changes'
import type { Revision } from '../../settings/revision'
import type { Settings } from '../../settings/schema'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { useAsync } from '../../ui/use-async'
import { ReplaceDialog } from './replace-dialog'

const formatTime = (iso: string): string =>
    Number.isNaN(Date.parse(iso))
        ? NO_VALUE
        : new Date(iso).toLocaleString(wordsLanguage(), {
              dateStyle: 'long',
              timeStyle: 'short',
          })

const Revisions = () => {
    const { api } = useSession()
    const { saved } = useStored()
    const history = useAsync(
        useCallback(() => settingsStore(api).history(), [api])
    )
    const [restored, setRestored] = useState<Revision<Settings> | null>(null)
    const rows = useMemo(
        () =>
            history.value?.map((revision, index, all) => ({
                ...revision,
                changes:
                    index + 1 < all.length
                        ? describeChanges(
                              all[index + 1].value,
                              revision.value
                          ).join('; ')
                        : i18n.t('First settings'),
            })),
        [history.value]
    )
    return (
        <Section title={i18n.t('History')}>
            {history.loading && <Loading />}
            <ErrorNotice error={history.error} onRetry={history.retry} />
            {rows && (
                <Table
                    label={i18n.t('History')}
                    rows={rows}
                    rowKey={({ number }) => number}
                    columns={[
                        {
                            id: 'number',
                            title: i18n.t('Version'),
                            cell: ({ number }) => number,
                        },
                        {
                            id: 'when',
                            title: i18n.t('Date'),
                            cell: ({ savedAt }) => formatTime(savedAt),
                        },
                        {
                            id: 'who',
                            title: i18n.t('Saved by'),
                            cell: ({ savedBy }) => savedBy.name,
                        },
                        {
                            id: 'changes',
                            title: i18n.t('What changed'),
                            cell: ({ changes }) => changes || NO_VALUE,
                        },
                        {
                            id: 'actions',
                            title: i18n.t('Actions'),
                            cell: (row) =>
                                row.number === saved?.number ? (
                                    <Tag positive>{i18n.t('In use')}</Tag>
                                ) : (
                                    <Button
                                        small
                                        secondary
                                        aria-label={i18n.t(
                                            'Restore version {{number}}',
                                            { number: row.number }
                                        )}
                                        onClick={() => setRestored(row)}
                                    >
                                        {i18n.t('Restore')}
                                    </Button>
                                ),
                        },
                    ]}
                />
            )}
            {restored && (
                <ReplaceDialog
                    title={i18n.t('Restore version {{number}}', {
                        number: restored.number,
                    })}
                    settings={restored.value}
                    onClose={() => setRestored(null)}
                />
            )}
        </Section>
    )
}

/** Each save reads the list again. */
export const HistoryStep = () => <Revisions key={useStored().saved?.number} />
