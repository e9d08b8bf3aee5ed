import { keepPlatformReplies } from '../../dhis2/offline-start'
import { i18n } from '../../language/i18n'
import { Note } from '../../ui/layout'
import { useAsync } from '../../ui/use-async'

/** Silent until it is true, and where the browser has no service worker. */
export const OfflineNote = () =>
    useAsync(keepPlatformReplies).value && (
        <Note>
            {i18n.t(
                'This review is kept on this computer, and opens again without a connection.'
            )}
        </Note>
    )
