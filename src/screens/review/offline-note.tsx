import { keepPlatformReplies } from '../../dhis2/offline-start'
import { i18n } from '../../language/i18n'
import { isLatestLoadFiled } from '../../state/data-loader'
import { Note } from '../../ui/layout'
import { useAsync } from '../../ui/use-async'

const isKept = async (): Promise<boolean> =>
    (await keepPlatformReplies()) && isLatestLoadFiled()

/** Silent until it is true, and where the browser has no service worker. */
export const OfflineNote = () =>
    useAsync(isKept).value && (
        <Note>
            {i18n.t(
                'This review is kept on this computer, and opens again without a connection.'
            )}
        </Note>
    )
