import { useState } from 'react'
import { everything, viewOf } from '../../export/csv-scope'
import { i18n } from '../../language/i18n'
import { useResultsStore } from '../../state/results'
import { useSelection } from '../../state/selection'
import type { Action } from '../../ui/use-action'
import { downloadResultsCsv, type CsvKind } from './download-results'
import { ExportButton } from './export/export-button'
import { useListing } from './listing'

interface Props {
    /** The screen shows its error, where there is room for it. */
    action: Action
}

export const CsvDownload = ({
    action,
    label,
    ...kind
}: Props & CsvKind & { label: string }) => {
    const store = useResultsStore()
    const [share, setShare] = useState<number | null>(null)
    const save = async () => {
        setShare(0)
        await action.run(() => downloadResultsCsv(store, kind, setShare))
        setShare(null)
    }
    return (
        <ExportButton
            label={label}
            job={{ start: () => void save(), share, error: action.error }}
        />
    )
}

export const FullCsv = ({ action }: Props) => (
    <CsvDownload
        action={action}
        label={i18n.t('Download all as CSV')}
        words={[]}
        scopeIn={everything}
    />
)

/** The selected year, indicator and source first, since the full file can be too large to open. */
export const CsvButton = ({ action }: Props) => {
    const cell = useSelection()
    const { top } = useListing(cell.unit)
    return (
        <>
            <CsvDownload
                action={action}
                label={i18n.t('Download this view as CSV')}
                words={[cell.indicator, String(cell.year), cell.source]}
                scopeIn={(analysis) => viewOf(analysis, { ...cell, unit: top })}
            />
            <FullCsv action={action} />
        </>
    )
}
