import { NoticeBox } from '@dhis2/ui'
import { useCallback, useMemo, useState } from 'react'
import type { Journal } from '../../../dhis2/publishing/journal'
import { loadTarget, type Target } from '../../../dhis2/publishing/load-target'
import {
    categoryObstacle,
    scopeObstacle,
} from '../../../dhis2/publishing/obstacles'
import {
    makePlan,
    wholeYears,
    type Decided,
    type Plan,
} from '../../../dhis2/publishing/plan'
import { DEFAULT_PREFIX } from '../../../dhis2/publishing/plan-metadata'
import type { Publisher } from '../../../dhis2/publishing/run'
import { publishedForecastYears } from '../../../dhis2/publishing/values/forecasts'
import { cascadeWarnings } from '../../../findings/decided-cascade'
import { decisionSentence } from '../../../findings/provenance'
import { formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { topUnits } from '../../../method/top-units'
import { ErrorNotice } from '../../../ui/error-notice'
import { Finding, Note } from '../../../ui/layout'
import { Loading } from '../../../ui/loading'
import { Section } from '../../../ui/screen'
import { useAsync } from '../../../ui/use-async'
import { WarningList } from '../../shared/warning-list'
import { DifferencesSection } from './differences-section'
import { ValueGrid } from './grid/value-grid'
import type { Job } from './job'
import type { MetadataOptions } from './metadata-step'
import { PreviewWarnings } from './preview-warnings'
import { Steps } from './steps'
import { YearBoxes } from './year-boxes'

interface Props {
    decided: Decided
    journal: Journal
    publisher: Publisher
    onJob: (job: Job) => void
}

const findingOn = ({ outline, counts, clearsOnly }: Plan, { held }: Target) => {
    if (clearsOnly) {
        return i18n.t(
            'DHIS2 holds values for another kind of year, and cannot hold both. Publish once to remove them, then again to write the new ones.'
        )
    }
    if (counts.unseen > 0) {
        return i18n.t(
            'You cannot see all that is published. You can look over the values, and download them at the foot of this page.'
        )
    }
    if (outline.values === 0 && counts['not-open'] > 0) {
        return i18n.t(
            'All that is left to publish is for org units that were not open.'
        )
    }
    if (outline.values === 0) {
        return counts.unchanged > 0
            ? i18n.t(
                  'DHIS2 holds the decided denominators for these years. There is nothing to publish.'
              )
            : i18n.t('There is no denominator to publish for these years.')
    }
    return held.size === 0
        ? i18n.t(
              'Nothing is published yet. Look over the values, then publish them at the foot of this page.'
          )
        : i18n.t(
              'What is published does not match the current data and decision, for {{number}} of {{total}} values.',
              {
                  number: formatNumber(outline.values),
                  total: formatNumber(outline.values + counts.unchanged),
              }
          )
}

const PreviewOf = ({
    decided,
    target,
    journal,
    publisher,
    onJob,
}: Props & { target: Target }) => {
    const { analysis, decision } = decided
    const [years, setYears] = useState(() => [
        ...wholeYears(analysis),
        ...publishedForecastYears(decided, target.held),
    ])
    const finishedYears = useMemo(
        () => wholeYears(analysis).filter((year) => years.includes(year)),
        [analysis, years]
    )
    const [metadata, setMetadata] = useState(target.metadata)
    const [options, setOptions] = useState<MetadataOptions>({
        answers: {},
        withIndicators: metadata.indicators.length > 0,
        prefix: DEFAULT_PREFIX,
    })
    const {
        value: plan,
        loading,
        error,
    } = useAsync(
        useCallback(
            () =>
                makePlan(decided, {
                    ...target,
                    periodType: target.metadata.dataSet?.periodType,
                    years,
                }),
            [decided, target, years]
        )
    )
    const warnings = useMemo(
        () =>
            cascadeWarnings(decided, topUnits(decided.analysis), finishedYears),
        [decided, finishedYears]
    )
    return (
        <>
            <Finding>
                {plan ? findingOn(plan, target) : i18n.t('Calculating…')}
            </Finding>
            <Section title={i18n.t('Preview')}>
                <Note>
                    {decisionSentence(decision)}{' '}
                    {i18n.t(
                        'Whole years are published for every org unit at the analysis level, whichever is selected above. DHIS2 adds them up for the higher levels.'
                    )}
                </Note>
                <YearBoxes
                    decided={decided}
                    years={years}
                    onChange={setYears}
                />
                <WarningList
                    title={i18n.t('Births and infants do not fit together')}
                    sentences={warnings}
                />
                {loading && <Loading />}
                <ErrorNotice error={error} />
                {plan && !plan.clearsOnly && (
                    <PreviewWarnings plan={plan} target={target} />
                )}
                {plan && <ValueGrid plan={plan} />}
            </Section>
            {plan && !plan.clearsOnly && (
                <DifferencesSection
                    decided={decided}
                    plan={plan}
                    years={finishedYears}
                />
            )}
            {plan && (
                <Steps
                    {...{
                        target,
                        journal,
                        publisher,
                        onJob,
                        plan,
                        metadata,
                        options,
                    }}
                    onOptions={setOptions}
                    onSaved={setMetadata}
                />
            )}
        </>
    )
}

export const Preview = ({ decided, journal, publisher, onJob }: Props) => {
    const { api } = publisher
    const {
        value: target,
        loading,
        error,
        retry,
    } = useAsync(
        useCallback(
            (signal) => loadTarget(api, decided, signal),
            [api, decided]
        )
    )
    if (!target) {
        return loading ? (
            <Loading />
        ) : (
            <ErrorNotice error={error} onRetry={retry} />
        )
    }
    const { metadata } = target
    const obstacle =
        categoryObstacle(metadata) ??
        scopeObstacle(decided, {
            journal,
            metadata,
            isBlind: target.unseen.size > 0,
        })
    return obstacle ? (
        <NoticeBox warning title={i18n.t('Nothing can be published now')}>
            {obstacle}
        </NoticeBox>
    ) : (
        <PreviewOf {...{ decided, target, journal, publisher, onJob }} />
    )
}
