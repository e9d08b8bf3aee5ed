import { Button, NoticeBox } from '@dhis2/ui'
import { canManage } from '../../dhis2/user'
import { i18n } from '../../language/i18n'
import { ClashNotice } from '../../state/save-dialog'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { useAction } from '../../ui/use-action'
import styles from './stored-notices.module.css'

export const TrialNotice = () => {
    const { user } = useSession()
    const { settings, saved, isTrial, clashes, tryOut, save } = useStored()
    const saving = useAction()
    if (!isTrial || !settings) {
        return null
    }
    return (
        <>
            <div className={styles.trial} role="status">
                <span>
                    <strong>{i18n.t('Trial.')}</strong>{' '}
                    {i18n.t(
                        'You are looking at settings that are not saved. Only you see them.'
                    )}
                </span>
                {canManage(user) && (
                    <Button
                        small
                        primary
                        loading={saving.busy}
                        onClick={() => saving.run(() => save(settings))}
                    >
                        {i18n.t('Save trial for everyone')}
                    </Button>
                )}
                <Button small onClick={() => tryOut(null)}>
                    {i18n.t('End trial')}
                </Button>
            </div>
            <ClashNotice
                parts={clashes}
                before={saved?.value}
                after={settings}
            />
            <ErrorNotice
                title={i18n.t('The settings are not saved')}
                error={saving.error}
            />
        </>
    )
}

export const UnreadableNotices = () =>
    useStored().unreadable.map(({ message, lastReadable }, index) => (
        <NoticeBox
            key={index}
            error
            title={i18n.t('Something that was saved cannot be read')}
        >
            {message}{' '}
            {lastReadable &&
                i18n.t('Version {{number}} is used instead.', {
                    number: lastReadable.number,
                })}
        </NoticeBox>
    ))
