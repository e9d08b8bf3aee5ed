import { Button, NoticeBox } from '@dhis2/ui'
import { useEffect } from 'react'
import { formatList } from '../language/format'
import { i18n } from '../language/i18n'
import { describePart, listChanges, type Part } from '../settings/list-changes'
import type { Settings } from '../settings/schema'
import { Dialog } from '../ui/dialog'
import { Stack } from '../ui/layout'

export interface SaveQuestion {
    before: Settings
    after: Settings
    answer: (isAgreed: boolean) => void
}

interface ClashProps {
    parts: Part[]
    /** Theirs. */
    before?: Settings | null
    /** This user's. */
    after: Settings
}

export const ClashNotice = ({ parts, before, after }: ClashProps) => {
    const names = before
        ? parts.flatMap((part) => describePart(before, after, part))
        : []
    return (
        names.length > 0 && (
            <NoticeBox warning>
                {i18n.t(
                    'Other values were given to {{parts}} after you began. Saving yours replaces them.',
                    { parts: formatList(names) }
                )}
            </NoticeBox>
        )
    )
}

/** Stands before every save for everyone. */
export const SaveDialog = ({
    before,
    after,
    answer,
    clashes,
}: SaveQuestion & { clashes: Part[] }) => {
    const changes = listChanges(before, after)
    // Every open modal hears Escape, and the one beneath holds what was typed.
    useEffect(() => {
        const onKey = (event: KeyboardEvent) => {
            if (event.key === 'Escape') {
                event.stopPropagation()
                answer(false)
            }
        }
        window.addEventListener('keydown', onKey, true)
        return () => window.removeEventListener('keydown', onKey, true)
    }, [answer])
    return (
        <Dialog
            title={i18n.t('Save these changes for everyone?')}
            onClose={() => answer(false)}
            actions={
                <>
                    <Button secondary onClick={() => answer(false)}>
                        {i18n.t('Cancel')}
                    </Button>
                    <Button primary onClick={() => answer(true)}>
                        {i18n.t('Save these changes')}
                    </Button>
                </>
            }
        >
            <Stack tight>
                <ClashNotice parts={clashes} before={before} after={after} />
                {changes.length === 0 &&
                    i18n.t('Nothing differs from the saved settings.')}
                {changes.map(({ part, lines }) => (
                    <div key={part}>
                        <strong>{part}</strong>
                        <ul style={{ margin: 0 }}>
                            {lines.map((line, index) => (
                                <li key={index}>{line}</li>
                            ))}
                        </ul>
                    </div>
                ))}
            </Stack>
        </Dialog>
    )
}
