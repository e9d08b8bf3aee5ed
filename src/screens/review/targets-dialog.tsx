import { Button } from '@dhis2/ui'
import { useState } from 'react'
import { canManage } from '../../dhis2/user'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import {
    mayHaveTarget,
    targetProblem,
    withTarget,
} from '../../settings/targets'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { Dialog } from '../../ui/dialog'
import { ErrorNotice } from '../../ui/error-notice'
import { Note, Stack } from '../../ui/layout'
import { LinkButton } from '../../ui/link-button'
import { NumberField } from '../../ui/number-field'
import { useAction } from '../../ui/use-action'
import styles from './review.module.css'

// No indicator's id has a space.
const SMALLEST_CHANGE_FIELD = 'smallest change'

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
                        'These hold wherever an area or a year has no target of its own. An indicator with a target joins the review.'
                    )}{' '}
                    <LinkButton
                        onClick={() => navigate({ step: 'targets' }, 'setup')}
                    >
                        {i18n.t('Targets for an area or a year')}
                    </LinkButton>
                </Note>
                <div className={styles.targets}>
                    {settings.indicators.filter(mayHaveTarget).map(({ id }) => (
                        <NumberField
                            key={id}
                            optional
                            label={indicatorName(id, settings.indicators)}
                            value={targets[id] ?? null}
                            problemWith={targetProblem}
                            invalid={{
                                text: invalid[id],
                                onChange: (text) =>
                                    setInvalid({ ...invalid, [id]: text }),
                            }}
                            onChange={(target) =>
                                setTargets(withTarget(targets, id, target))
                            }
                        />
                    ))}
                </div>
                <NumberField
                    label={i18n.t('Smallest difference that matters (points)')}
                    value={smallestChange}
                    problemWith={targetProblem}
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
