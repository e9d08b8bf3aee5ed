import { NoticeBox, Radio } from '@dhis2/ui'
import { useCallback } from 'react'
import { loadCountedLevels } from '../../dhis2/metadata/look-ups'
import { DOSE_NAMES } from '../../language/dose-name'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { startMonthOptions } from '../../periods/periods'
import { withStartMonth } from '../../settings/edits'
import { MAX_UNITS } from '../../settings/levels'
import { scopeProblems } from '../../settings/problems'
import { useSession } from '../../state/session'
import { ErrorNotice } from '../../ui/error-notice'
import { Columns, Note, Row } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { useAsync } from '../../ui/use-async'
import { useDraft } from './draft'
import { Warning } from './parts/warning'
import { yearOptions } from './parts/year-options'
import styles from './setup.module.css'
import { useLevelChange } from './use-level-change'

const LevelSection = () => {
    const session = useSession()
    const { settings } = useDraft()
    const { pending, sentences = [], error, choose } = useLevelChange()
    const counted = useAsync(
        useCallback(() => loadCountedLevels(session), [session])
    )
    const countOf = (level: number) =>
        counted.value?.find((one) => one.level === level)
    return (
        <Section title={i18n.t('Analysis level')}>
            <Note>
                {i18n.t(
                    'Denominators are derived at this level and added up from there. Districts usually suit best, because people cross the borders of smaller areas for care. One analysis holds up to {{limit}} org units.',
                    { limit: formatNumber(MAX_UNITS) }
                )}
            </Note>
            <ErrorNotice error={counted.error} onRetry={counted.retry} />
            <div
                role="radiogroup"
                aria-label={i18n.t('Analysis level')}
                className={styles.radios}
            >
                {session.levels.map(({ level, name }) => (
                    <Radio
                        key={level}
                        dense
                        name="analysis-level"
                        label={
                            counted.value
                                ? `${name} (${formatNumber(countOf(level)?.units)})`
                                : name
                        }
                        checked={level === (pending ?? settings.analysisLevel)}
                        onChange={() => choose(level)}
                    />
                ))}
            </div>
            {pending !== undefined && <Loading />}
            <div role="status">
                {sentences.length > 0 && (
                    <NoticeBox>{sentences.join(' ')}</NoticeBox>
                )}
            </div>
            <ErrorNotice
                title={i18n.t(
                    'The survey values of smaller areas could not be pooled, and would go unused'
                )}
                error={error}
                onRetry={() => choose(settings.analysisLevel)}
            />
            {countOf(settings.analysisLevel)?.isTooLarge && (
                <Warning
                    text={i18n.t(
                        'This level has too many org units for one analysis, so users will see one area at a time.'
                    )}
                />
            )}
        </Section>
    )
}

const YearsSection = () => {
    const { calendar, server } = useSession()
    const { settings, periods, change } = useDraft()
    const { period } = settings
    return (
        <Section title={i18n.t('Years')}>
            <Row>
                <SelectField
                    label={i18n.t('First year')}
                    value={period.firstYear}
                    options={yearOptions(periods, period.firstYear)}
                    onChange={(firstYear) =>
                        change({ period: { ...period, firstYear } })
                    }
                />
                <SelectField<number | null>
                    label={i18n.t('Last year')}
                    value={period.lastYear}
                    options={[
                        {
                            value: null,
                            label: i18n.t('Always the current year'),
                        },
                        ...yearOptions(periods, period.lastYear),
                    ]}
                    onChange={(lastYear) =>
                        change({ period: { ...period, lastYear } })
                    }
                />
            </Row>
            <SelectField
                label={i18n.t('First month of the year')}
                helpText={i18n.t(
                    'Change this if you report by financial year.'
                )}
                value={period.startMonth}
                options={startMonthOptions(calendar, server).map(
                    ({ startMonth, label }) => ({
                        value: startMonth,
                        label,
                    })
                )}
                onChange={(month) =>
                    change(withStartMonth(settings, month, calendar))
                }
            />
            <Note>
                {i18n.t('The analysis runs from {{first}} to {{last}}.', {
                    first: periods.monthLabel(period.firstYear, 0),
                    last: periods.monthLabel(
                        period.lastYear ?? periods.currentYear,
                        11
                    ),
                })}
            </Note>
        </Section>
    )
}

const WordsSection = () => {
    const { settings, change } = useDraft()
    return (
        <Section title={i18n.t('Words')}>
            <SelectField
                label={i18n.t('Name of the vaccine')}
                helpText={i18n.t(
                    'What screens and reports call the doses against diphtheria, tetanus and pertussis.'
                )}
                value={settings.doseName}
                options={DOSE_NAMES.map((name) => ({
                    value: name,
                    label: `${name}1, ${name}3`,
                }))}
                onChange={(doseName) => change({ doseName })}
            />
        </Section>
    )
}

export const ScopeStep = () => {
    const { settings, limits } = useDraft()
    return (
        <>
            <Columns>
                <LevelSection />
                <YearsSection />
            </Columns>
            <WordsSection />
            {scopeProblems(settings, limits).map(({ message }) => (
                <Warning key={message} text={message} />
            ))}
        </>
    )
}
