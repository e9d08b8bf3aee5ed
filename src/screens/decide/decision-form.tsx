import { Button, NoticeBox, TextAreaField } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import type { Advice } from '../../findings/decision'
import { i18n } from '../../language/i18n'
import { soundDefault } from '../../method/checks/recommend'
import { GROUPS, type Group } from '../../method/ids'
import { allCalibrations } from '../../method/intervals/calibrated-range'
import {
    DECISION_FORMAT,
    sameContent,
    type Decision,
} from '../../settings/decision'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Columns, Note, Row } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { useAction } from '../../ui/use-action'
import { AlignedSwitch, StaleFit } from './aligning'
import { Consequences, useConsequences } from './consequences'
import { useDecisionDraft, type DecisionDraft } from './decision-draft'
import { GroupChoice } from './group-choice'
import { fitsInTurn } from './in-turn'
import { useObstacle } from './use-obstacle'

const NO_EXCEPTIONS: Decision['exceptions'] = []

/** `advice` is undefined while it is being worked out. */
export const DecisionForm = ({ advice }: { advice?: Advice[] }) => {
    const { analysis, settings, decision: analysedUnder } = useResults()
    const { saved, decision, changedSinceDecision, recordDecision } =
        useStored()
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
        exceptions:
            draft.exceptions ?? decision?.value.exceptions ?? NO_EXCEPTIONS,
    }
    const alignedVerdicts =
        draft.alignedVerdicts ?? decision?.value.alignedVerdicts ?? true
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
    const store = async (chosen: Required<DecisionDraft>) => {
        if (saved) {
            await recordDecision({
                ...chosen,
                format: DECISION_FORMAT,
                settingsRevision: saved.number,
                settings: saved.value,
                calibrations: allCalibrations(analysis),
                fits: await fitsInTurn(analysis),
            })
            setOutcome('recorded')
        }
    }
    const record = async () => {
        const reason = draft.reason?.trim()
        if (!reason) {
            setOutcome('no-reason')
            document.getElementById(id)?.focus()
        } else {
            await recording.run(async () => {
                // If someone else got there first, these choices must not turn into theirs.
                edit({ ...choices, alignedVerdicts })
                await store({ ...choices, alignedVerdicts, reason })
                setDraft({})
            })
        }
    }
    const mayRecord = obstacle === null && isCurrent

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
            {mayRecord &&
                decision &&
                decision === analysedUnder &&
                changedSinceDecision.length === 0 && (
                    <StaleFit
                        busy={recording.busy}
                        onRecord={() =>
                            recording.run(() => store(decision.value))
                        }
                    />
                )}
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
            <AlignedSwitch
                sources={choices.sources}
                checked={alignedVerdicts}
                onChange={(checked) => edit({ alignedVerdicts: checked })}
            />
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
                    disabled={!mayRecord || !advice}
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
