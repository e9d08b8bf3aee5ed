import { Button } from '@dhis2/ui'
import { useRef } from 'react'
import { i18n } from '../../language/i18n'
import { navigate, useRoute } from '../../state/route'
import { Contained } from '../../ui/contained'
import { Row } from '../../ui/layout'
import { Screen } from '../../ui/screen'
import { Tabs } from '../../ui/tabs'
import { DecisionStatus } from '../shared/decision-status'
import { AgreementStep } from './agreement-step'
import { AnchorsStep } from './anchors-step'
import { DecisionStep } from './decision-step'
import { ImportButton, ImportProvider } from './import-offer'
import { ProjectionStep } from './projection-step'

const STEPS = [
    {
        id: 'anchors',
        title: () => i18n.t('1. Are the anchors fit?'),
        Step: AnchorsStep,
    },
    {
        id: 'projection',
        title: () => i18n.t('2. Is the projection credible?'),
        Step: ProjectionStep,
    },
    {
        id: 'survey',
        title: () => i18n.t('3. Which source agrees with the survey?'),
        Step: AgreementStep,
    },
    { id: 'decision', title: () => i18n.t('4. Decision'), Step: DecisionStep },
]

export const DecideScreen = () => {
    const wanted = useRoute().params.get('step')
    const index = Math.max(
        0,
        STEPS.findIndex(({ id }) => id === wanted)
    )
    const { id, Step } = STEPS[index]
    const steps = useRef<HTMLElement>(null)
    const move = (by: number) => {
        navigate({ step: STEPS[index + by].id })
        steps.current?.focus()
    }
    return (
        <ImportProvider>
            <Screen title={i18n.t('Decide')} actions={<ImportButton />}>
                <DecisionStatus />
                <nav
                    ref={steps}
                    tabIndex={-1}
                    aria-label={i18n.t('Steps')}
                    style={{ outline: 'none' }}
                >
                    <Tabs
                        tabs={STEPS.map((step) => ({
                            id: step.id,
                            title: step.title(),
                        }))}
                        selected={id}
                        onSelect={(step) => navigate({ step })}
                    />
                </nav>
                <Contained key={id}>
                    <Step />
                </Contained>
                <Row>
                    {index > 0 && (
                        <Button onClick={() => move(-1)}>
                            {i18n.t('Previous step')}
                        </Button>
                    )}
                    {index < STEPS.length - 1 && (
                        <Button primary onClick={() => move(1)}>
                            {i18n.t('Next step')}
                        </Button>
                    )}
                </Row>
            </Screen>
        </ImportProvider>
    )
}
