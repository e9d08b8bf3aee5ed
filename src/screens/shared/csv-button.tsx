import { Button, IconDownload16 } from '@dhis2/ui'
import { useState } from 'react'
import { formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { useResultsStore } from '../../state/results'
import type { Action } from '../../ui/use-action'
import { downloadResultsCsv } from './download-results'

/** The screen shows `action.error`, where there is room for it. */
export const CsvButton = ({ action }: { action: Action }) => {
    const store = useResultsStore()
    const [share, setShare] = useState<number | null>(null)
    const save = async () => {
        await action.run(() => downloadResultsCsv(store, setShare))
        setShare(null)
    }
    return (
        <Button
            small
            icon={<IconDownload16 />}
            loading={action.busy}
            onClick={save}
        >
            {i18n.t('Download all as CSV')}
            {share !== null && ` (${formatPercent(100 * share, 0)})`}
        </Button>
    )
}
