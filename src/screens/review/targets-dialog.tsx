import { Button } from '@dhis2/ui'
import { useState } from 'react'
import { canManage } from '../../dhis2/user'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { Dialog } from '../../ui/dialog'
import { ErrorNotice } from '../../ui/error-notice'
import { Note, Stack } from '../../ui/layout'
import { NumberField } from '../../ui/number-field'
import { useAction } from '../../ui/use-action'
import styles from './review.module.css'

// No indicator's id has a space.
const SMALLEST_CHANGE_FIELD = 'smallest change'

const problemWith = (target: number): string | null =>
    target >= 0 && target <= 100
        ? null
        : i18n.t('Enter a percentage from 0 to 100.')

export const TargetsDialog = ({ onClose }: { onClose: () => void }) => {
    const { user } = useSession()
    const { settings } = useResults()
    const { isTrial, save, tryOut } = useStored()
    const [targets, setTargets] = useState(settings.targets)
    const [smallestChange, setSmallestChange] = useState(
        settings.smallestChange
    )
    const [invalid, setInvalid] = useState<Record<string, string | undefined>>(
        {}
    )
    // Saving would take the rest of a trial with it.
    const [canSave] = useState(canManage(user) && !isTrial)
    const saving = useAction()
    const isInvalid = Object.values(invalid).some(Boolean)

    const setTarget = (id: string, target: number | null) => {
        const others = Object.entries(targets).filter(([other]) => other !== id)
        setTargets(
            Object.fromEntries(
                target === null ? others : [...others, [id, target]]
            )
        )
    }
    const apply = async () => {
        if (!canSave) {
            tryOut({ ...settings, targets, smallestChange })
            onClose()
        } else if (
            await saving.run(() =>
                save({ ...settings, targets, smallestChange })
            )
        ) {
            onClose()
        }
    }
    return (
        <Dialog
            title={i18n.t('Coverage targets (%)')}
            onClose={onClose}
            actions={
                <>
                    <Button onClick={onClose}>{i18n.t('Cancel')}</Button>
                    <Button
                        primary
                        disabled={isInvalid}
                        loading={saving.busy}
                        onClick={apply}
                    >
                        {canSave
                            ? i18n.t('Save for everyone')
                            : i18n.t('Try in my view')}
                    </Button>
                </>
            }
        >
            <Stack>
                <Note>
                    {i18n.t(
                        'Targets hold for every org unit. An indicator with a target joins the review.'
                    )}
                </Note>
                <div className={styles.targets}>
                    {settings.indicators
                        // More caesarean sections are not simply better.
                        .filter(({ id }) => id !== 'csection')
                        .map(({ id }) => (
                            <NumberField
                                key={id}
                                optional
                                label={indicatorName(id, settings.indicators)}
                                value={targets[id] ?? null}
                                problemWith={problemWith}
                                invalid={{
                                    text: invalid[id],
                                    onChange: (text) =>
                                        setInvalid({ ...invalid, [id]: text }),
                                }}
                                onChange={(target) => setTarget(id, target)}
                            />
                        ))}
                </div>
                <NumberField
                    label={i18n.t('Smallest difference that matters (points)')}
                    value={smallestChange}
                    problemWith={problemWith}
                    invalid={{
                        text: invalid[SMALLEST_CHANGE_FIELD],
                        onChange: (text) =>
                            setInvalid({
                                ...invalid,
                                [SMALLEST_CHANGE_FIELD]: text,
                            }),
                    }}
                    onChange={(points) =>
                        setSmallestChange(points ?? smallestChange)
                    }
                />
                <ErrorNotice
                    title={i18n.t('The settings are not saved')}
                    error={saving.error}
                />
            </Stack>
        </Dialog>
    )
}
