import { Button, NoticeBox, TextAreaField } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import { unservedWarning, type Advice } from '../../findings/decision'
import { i18n } from '../../language/i18n'
import { unserved } from '../../method/denominators/unserved'
import { GROUPS, type Group } from '../../method/ids'
import { DECISION_FORMAT, sameContent } from '../../settings/decision'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Columns, Note, Row, Stack } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { useAction } from '../../ui/use-action'
import { useDecisionDraft, type DecisionDraft } from './decision-draft'
import { GroupChoice, type Choices } from './group-choice'
import { useObstacle } from './use-obstacle'

const useUnservedWarnings = (choices: Choices): string[] => {
    const results = useResults()
    // By content, so that typing the reason does not redo it.
    const key = JSON.stringify(choices)
    return useMemo(() => {
        const same: Choices = JSON.parse(key)
        return GROUPS.flatMap((group) =>
            unserved(results.analysis, same, group)
        ).map((one) => unservedWarning(results, one))
    }, [results, key])
}

/** `advice` is undefined while it is being worked out. */
export const DecisionForm = ({ advice }: { advice?: Advice[] }) => {
    const { analysis, settings } = useResults()
    const { saved, decision, recordDecision } = useStored()
    const id = useId()
    const [draft, setDraft] = useDecisionDraft()
    const [outcome, setOutcome] = useState<'no-reason' | 'recorded'>()
    const recording = useAction()
    const obstacle = useObstacle()

    const recommendationFor = (group: Group) =>
        advice?.find((one) => one.group === group)?.recommendation
    const recommendedFor = (group: Group) => {
        const { national, subnational } =
            recommendationFor(group) ?? analysis.choices.sources[group]
        return { national, subnational }
    }
    const recommended = {
        maternal: recommendedFor('maternal'),
        child: recommendedFor('child'),
    }
    const choices = {
        sources: draft.sources ?? decision?.value.sources ?? recommended,
        exceptions: draft.exceptions ?? decision?.value.exceptions ?? [],
    }
    const warnings = useUnservedWarnings(choices)
    // Just after a save, the results on screen are still those of the settings before it.
    const isCurrent = useMemo(
        () => sameContent(settings, saved?.value),
        [settings, saved]
    )

    const edit = (change: DecisionDraft) => {
        setDraft({ ...draft, ...change })
        setOutcome(undefined)
    }
    const record = async () => {
        const reason = draft.reason?.trim()
        if (!reason) {
            setOutcome('no-reason')
            document.getElementById(id)?.focus()
        } else if (saved) {
            await recording.run(async () => {
                // If someone else got there first, these choices must not turn into theirs.
                edit(choices)
                await recordDecision({
                    format: DECISION_FORMAT,
                    ...choices,
                    reason,
                    settingsRevision: saved.number,
                    settings: saved.value,
                    calibrations: analysis.calibrations,
                })
                setDraft({})
                setOutcome('recorded')
            })
        }
    }

    return (
        <Section
            title={i18n.t('Your decision')}
            actions={
                advice?.some(({ recommendation }) => recommendation) &&
                !sameContent(choices.sources, recommended) && (
                    <Button
                        small
                        onClick={() => edit({ sources: recommended })}
                    >
                        {i18n.t('Use the recommendation')}
                    </Button>
                )
            }
        >
            <Columns>
                {GROUPS.map((group) => (
                    <GroupChoice
                        key={group}
                        group={group}
                        choices={choices}
                        recommendation={recommendationFor(group)}
                        onChange={edit}
                    />
                ))}
            </Columns>
            <TextAreaField
                required
                name={id}
                label={i18n.t('Reason for the decision')}
                rows={3}
                readOnly={recording.busy}
                value={draft.reason ?? ''}
                error={outcome === 'no-reason'}
                validationText={
                    outcome === 'no-reason'
                        ? i18n.t(
                              'Give the reason, so that others can follow the decision later.'
                          )
                        : undefined
                }
                onChange={({ value }) => edit({ reason: value })}
            />
            {warnings.length > 0 && (
                <NoticeBox
                    warning
                    title={i18n.t('Some org units would have no denominator')}
                >
                    <Stack tight>
                        {warnings.map((warning) => (
                            <span key={warning}>{warning}</span>
                        ))}
                        <span>
                            {i18n.t(
                                'They would show no coverage. Choose another source, or make exceptions for them.'
                            )}
                        </span>
                    </Stack>
                </NoticeBox>
            )}
            {obstacle && <NoticeBox>{obstacle}</NoticeBox>}
            <ErrorNotice
                title={i18n.t('The decision is not recorded')}
                error={recording.error}
            />
            <Row>
                <Button
                    primary
                    disabled={obstacle !== null || !advice || !isCurrent}
                    loading={recording.busy}
                    onClick={record}
                >
                    {warnings.length > 0
                        ? i18n.t('Record the decision anyway')
                        : i18n.t('Record the decision')}
                </Button>
                <Note>
                    {i18n.t(
                        'It then drives every screen, report and published figure, for everyone.'
                    )}
                </Note>
            </Row>
            <div role="status">
                {outcome === 'recorded' && (
                    <NoticeBox valid title={i18n.t('The decision is recorded')}>
                        <Button small onClick={() => navigate({}, 'coverage')}>
                            {i18n.t('See coverage')}
                        </Button>
                    </NoticeBox>
                )}
            </div>
        </Section>
    )
}
