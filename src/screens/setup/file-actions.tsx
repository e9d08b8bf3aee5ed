import { Button } from '@dhis2/ui'
import { useRef, useState } from 'react'
import { i18n } from '../../language/i18n'
import type { Settings } from '../../settings/schema'
import { settingsFromFile, settingsToFile } from '../../settings/settings-file'
import { useSession } from '../../state/session'
import { Dialog } from '../../ui/dialog'
import { download, fileName } from '../../ui/download'
import { ErrorNotice } from '../../ui/error-notice'
import { useDraft } from './draft'
import { ReplaceDialog } from './replace-dialog'

// No settings are this long, so a larger file is cut short and refused as damaged.
const MOST_BYTES = 20_000_000

type Opened = { name: string; settings?: Settings; error?: unknown }

/** `checked` runs its work only if the draft can be used. */
export const FileActions = ({
    checked,
}: {
    checked: (work: () => void) => void
}) => {
    const { server } = useSession()
    const { settings } = useDraft()
    const input = useRef<HTMLInputElement>(null)
    const [opened, setOpened] = useState<Opened | null>(null)
    const close = () => setOpened(null)

    const open = async (file: File) => {
        try {
            const bytes = await file.slice(0, MOST_BYTES).arrayBuffer()
            setOpened({
                name: file.name,
                settings: settingsFromFile(new Uint8Array(bytes)),
            })
        } catch (error) {
            setOpened({ name: file.name, error })
        }
    }
    const exportFile = () =>
        download(
            new Blob([settingsToFile(settings)], { type: 'application/json' }),
            fileName(['facility denominators settings', server.today], 'json')
        )

    return (
        <>
            <Button small secondary onClick={() => input.current?.click()}>
                {i18n.t('Import settings')}
            </Button>
            <Button small secondary onClick={() => checked(exportFile)}>
                {i18n.t('Export settings')}
            </Button>
            <input
                ref={input}
                hidden
                type="file"
                accept=".json,application/json"
                onChange={async ({ target }) => {
                    if (target.files?.[0]) {
                        await open(target.files[0])
                    }
                    // Lets the same file be chosen again.
                    target.value = ''
                }}
            />
            {opened?.settings && (
                <ReplaceDialog
                    title={opened.name}
                    settings={opened.settings}
                    onClose={close}
                />
            )}
            {opened && !opened.settings && (
                <Dialog
                    title={opened.name}
                    actions={<Button onClick={close}>{i18n.t('Close')}</Button>}
                    onClose={close}
                >
                    <ErrorNotice error={opened.error} />
                </Dialog>
            )}
        </>
    )
}
