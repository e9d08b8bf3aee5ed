import type { ComponentType } from 'react'
import { i18n } from '../../language/i18n'
import type { StepId } from '../../settings/problems'
import { HistoryStep } from './history-step'
import { ItemsStep } from './items/items-step'
import { PopulationStep } from './items/population-step'
import { ReportingStep } from './items/reporting-step'
import { RatesStep } from './rates/rates-step'
import { ScopeStep } from './scope-step'
import { SurveysStep } from './surveys/surveys-step'
import { TargetsStep } from './targets/targets-step'

export interface Step {
    id: StepId
    title: string
    Component: ComponentType
}

export const stepsOf = (isGuide: boolean): Step[] => {
    const steps: Step[] = [
        { id: 'items', title: i18n.t('Data items'), Component: ItemsStep },
        {
            id: 'reporting',
            title: i18n.t('Reporting rates'),
            Component: ReportingStep,
        },
        { id: 'scope', title: i18n.t('Level and years'), Component: ScopeStep },
        {
            id: 'population',
            title: i18n.t('Population'),
            Component: PopulationStep,
        },
        { id: 'surveys', title: i18n.t('Surveys'), Component: SurveysStep },
        { id: 'rates', title: i18n.t('Rates'), Component: RatesStep },
    ]
    return isGuide
        ? steps.map((step, index) => ({
              ...step,
              title: `${index + 1}. ${step.title}`,
          }))
        : [
              ...steps,
              {
                  id: 'targets',
                  title: i18n.t('Targets'),
                  Component: TargetsStep,
              },
              {
                  id: 'history',
                  title: i18n.t('History'),
                  Component: HistoryStep,
              },
          ]
}
