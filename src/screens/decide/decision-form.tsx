import { Button, NoticeBox, TextAreaField } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import type { Advice } from '../../findings/decision'
import { i18n } from '../../language/i18n'
import { allFits } from '../../method/aligned/fit'
import { soundDefault } from '../../method/checks/recommend'
import { GROUPS, type Group } from '../../method/ids'
import { DECISION_FORMAT, sameContent } from '../../settings/decision'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Columns, Note, Row } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { useAction } from '../../ui/use-action'
import { Consequences, useConsequences } from './consequences'
import { useDecisionDraft, type DecisionDraft } from './decision-draft'
import { GroupChoice } from './group-choice'
import { useObstacle } from './use-obstacle'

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
    const recommended = useMemo(() => {
        const sourcesFor = (group: Group) => {
            const found = advice?.find(
                (one) => one.group === group
            )?.recommendation
            const subnational =
                found?.subnational ?? soundDefault(analysis, group)
            return { national: found?.national ?? subnational, subnational }
        }
        return { maternal: sourcesFor('maternal'), child: sourcesFor('child') }
    }, [advice, analysis])
    const choices = {
        sources: draft.sources ?? decision?.value.sources ?? recommended,
        exceptions: draft.exceptions ?? decision?.value.exceptions ?? [],
    }
    const consequences = useConsequences(choices)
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
                    alignedVerdicts: decision?.value.alignedVerdicts ?? true,
                    fits: allFits(analysis),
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
            {advice && <Consequences {...consequences} />}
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
                    {consequences.warnings.length > 0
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
