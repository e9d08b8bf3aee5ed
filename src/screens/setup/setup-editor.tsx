import { useEffect, useRef, useState } from 'react'
import { i18n } from '../../language/i18n'
import {
    findProblems,
    type Problem,
    type StepId,
} from '../../settings/problems'
import { navigate, useRoute } from '../../state/route'
import { useStored } from '../../state/stored'
import { Finding } from '../../ui/layout'
import { Screen } from '../../ui/screen'
import { Tabs } from '../../ui/tabs'
import { isWithin, useDraft } from './draft'
import { FileActions } from './file-actions'
import { focusField } from './parts/draft-number'
import { SoughtField } from './parts/edit-table'
import { SaveBar } from './save-bar'
import { stepsOf } from './steps'

export const SetupEditor = () => {
    const isGuide = useStored().saved === null
    const { settings, limits, invalid, setInvalid } = useDraft()
    const steps = stepsOf(isGuide)
    const wanted = useRoute().params.get('step')
    const index = Math.max(
        steps.findIndex(({ id }) => id === wanted),
        0
    )
    const { id, Component } = steps[index]
    const top = useRef<HTMLDivElement>(null)

    const problems: Problem[] = [
        ...invalid.map(({ at }) => ({
            at,
            message: i18n.t('Correct the marked field first.'),
        })),
        ...findProblems(settings, limits),
    ]
    // Each refusal draws the step afresh, so that it opens on the survey, indicator and page at fault.
    const [refused, setRefused] = useState<{
        problem?: Problem
        count: number
    }>({ count: 0 })
    const sought = refused.problem?.at[0] === id ? refused.problem.at : null
    const shown = useRef(0)
    useEffect(() => {
        if (sought && shown.current !== refused.count) {
            shown.current = refused.count
            // Text for a field that has gone, with its indicator or its year, must not block saving for ever.
            if (!focusField(sought) && sought.length > 1) {
                setInvalid(sought)
            }
        }
    })

    const open = (step: StepId, problem?: Problem) => {
        setRefused({ problem, count: refused.count + (problem ? 1 : 0) })
        navigate({ step }, 'setup')
        top.current?.scrollIntoView({ block: 'nearest' })
    }
    const checked = (work: () => void) => {
        const problem = problems.at(0)
        if (problem) {
            open(problem.at[0], problem)
        } else {
            // Names the screen, so that a first run that fails to save stays here.
            navigate({ step: id }, 'setup')
            work()
        }
    }
    const openNear = (offset: number) => {
        const step = steps[index + offset]
        return isGuide && step ? () => open(step.id) : undefined
    }

    return (
        <Screen
            title={i18n.t('Setup')}
            actions={<FileActions checked={checked} />}
        >
            {isGuide && (
                <Finding>
                    {i18n.t(
                        'Check what the app proposes, then enter the coverage that your latest survey found.'
                    )}
                </Finding>
            )}
            <div ref={top}>
                <Tabs tabs={steps} selected={id} onSelect={open} />
            </div>
            <SoughtField.Provider value={sought}>
                <Component key={refused.count} />
            </SoughtField.Provider>
            <SaveBar
                refusal={
                    problems.find(({ at }) => sought && isWithin(at, sought))
                        ?.message
                }
                isUsable={problems.length === 0}
                checked={checked}
                onBack={openNear(-1)}
                onNext={openNear(1)}
            />
        </Screen>
    )
}
