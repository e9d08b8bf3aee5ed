import { Button } from '@dhis2/ui'
import { useState } from 'react'
import { canManage } from '../../dhis2/user'
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import { describeChanges } from '../../settings/describe-changes'
import { readSettings } from '../../settings/read'
import { navigate } from '../../state/route'
import { ClashNotice } from '../../state/save-dialog'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Note } from '../../ui/layout'
import { Declined, useAction } from '../../ui/use-action'
import { useDraft } from './draft'
import { ConfirmDialog } from './parts/confirm-dialog'
import { Warning } from './parts/warning'
import styles from './setup.module.css'

interface Props {
    /** Why the last save was refused, while that still holds. */
    refusal?: string
    isUsable: boolean
    /** Runs its work only if the draft can be used. */
    checked: (work: () => void) => void
    /** The guide's way to the steps before and after this one. */
    onBack?: () => void
    onNext?: () => void
}

export const SaveBar = ({
    refusal,
    isUsable,
    checked,
    onBack,
    onNext,
}: Props) => {
    const { user } = useSession()
    const { settings: inUse, saved, isTrial, save, tryOut } = useStored()
    const { settings, invalid, clashes = [], discard } = useDraft()
    const saving = useAction()
    const [isDiscarding, setDiscarding] = useState(false)
    const changes = inUse ? describeChanges(inUse, settings) : []
    const isEdited = !inUse || changes.length > 0 || invalid.length > 0
    const canFinish = isUsable || !onNext || inUse !== null

    const finish = (apply: typeof tryOut | typeof save) =>
        checked(() =>
            saving.run(async () => {
                const valid = readSettings(settings)
                try {
                    await apply(valid)
                } catch (error) {
                    // After a failed save they are a trial, merged with whatever others saved.
                    if (!(error instanceof Declined)) {
                        discard()
                    }
                    throw error
                }
                discard()
                if (!inUse || (!saved && apply === save)) {
                    navigate({}, 'coverage')
                }
            })
        )

    const status = () => {
        if (inUse && isEdited) {
            return changes.length > 0
                ? i18n.t('You have unsaved changes to {{parts}}.', {
                      parts: formatList(changes),
                  })
                : i18n.t('You have unsaved changes.')
        }
        return (
            saved &&
            !isTrial &&
            i18n.t('Saved for everyone by {{name}}, as version {{number}}.', {
                name: saved.savedBy.name,
                number: saved.number,
            })
        )
    }

    return (
        <div className={styles.bar}>
            {(isEdited || isTrial) && (
                <ErrorNotice
                    title={i18n.t('The settings are not saved')}
                    error={saving.error}
                />
            )}
            <ClashNotice parts={clashes} before={inUse} after={settings} />
            <div className={styles.wrapping}>
                <div className={styles.status} role="status">
                    {refusal ? <Warning text={refusal} /> : status()}
                    {canFinish && !canManage(user) && (
                        <Note>
                            {i18n.t(
                                'Saving for everyone needs the authority to manage Facility Denominators. Ask an administrator for it.'
                            )}
                        </Note>
                    )}
                </div>
                {inUse && isEdited && (
                    <Button secondary onClick={() => setDiscarding(true)}>
                        {i18n.t('Discard changes')}
                    </Button>
                )}
                {onBack && (
                    <Button secondary onClick={onBack}>
                        {i18n.t('Previous step')}
                    </Button>
                )}
                {onNext && (
                    <Button primary={!canFinish} onClick={onNext}>
                        {i18n.t('Next step')}
                    </Button>
                )}
                {canFinish && (
                    <>
                        <Button
                            primary={!canManage(user)}
                            disabled={!isEdited || saving.busy}
                            onClick={() => finish(tryOut)}
                        >
                            {i18n.t('Try in my view')}
                        </Button>
                        <Button
                            primary={canManage(user)}
                            loading={saving.busy}
                            disabled={
                                !canManage(user) || !(isEdited || isTrial)
                            }
                            onClick={() => finish(save)}
                        >
                            {i18n.t('Save for everyone')}
                        </Button>
                    </>
                )}
            </div>
            {isDiscarding && (
                <ConfirmDialog
                    title={i18n.t('Discard changes')}
                    action={i18n.t('Discard')}
                    onConfirm={discard}
                    onClose={() => setDiscarding(false)}
                >
                    {status()}
                </ConfirmDialog>
            )}
        </div>
    )
}
