import { useState } from 'react'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { SurveyValue } from '../../method/assumptions'
import { anchorOf, RATES, type SourceId } from '../../method/ids'
import { valuesFor } from '../../method/surveys/survey-values'
import { withValue } from '../../settings/edits'
import { anchorPercentProblem } from '../../settings/number-checks'
import { rateField, typedRateName } from '../../settings/typed-rate'
import { useStored } from '../../state/stored'
import { Note } from '../../ui/layout'
import { NumberField } from '../../ui/number-field'
import { Section } from '../../ui/screen'
import styles from './denominators.module.css'
import { movedTo } from './tried-value'

const SurveyField = ({
    label,
    value,
    onChange,
}: {
    label: string
    value: SurveyValue
    onChange: (value: SurveyValue) => void
}) => {
    // Each keystroke moves the value as it first was, or passing 100% would narrow its interval for good.
    const [edit, setEdit] = useState({ from: value, to: value })
    const change = (percent: number | null) => {
        const from = edit.to === value ? edit.from : value
        const to = movedTo(from, percent ?? from.percent)
        setEdit({ from, to })
        onChange(to)
    }
    return (
        <NumberField
            label={label}
            value={value.percent}
            problemWith={anchorPercentProblem}
            onChange={change}
        />
    )
}

export const TryAssumptions = ({ source }: { source: SourceId }) => {
    const { settings, tryOut } = useStored()
    if (!settings) {
        return null
    }
    const { rates, rateOverrides, surveys } = settings
    const anchor = anchorOf(source)
    const values = surveys.flatMap((survey) =>
        (anchor ? valuesFor(survey, anchor) : []).map((value) => ({
            survey,
            value,
        }))
    )
    const national = values.filter(({ value }) => value.orgUnitIds.length === 0)
    const usesAreaValues = national.length < values.length
    return (
        <Section title={i18n.t('Try other assumptions')}>
            <Note>
                {i18n.t(
                    'The figures change as you type. Only you see them, until they are saved.'
                )}
            </Note>
            <div className={styles.fields}>
                {RATES.map((rate) => (
                    <NumberField
                        key={rate}
                        label={typedRateName(rate)}
                        {...rateField(rate, rates[rate], (tried) =>
                            tryOut({
                                ...settings,
                                rates: { ...rates, [rate]: tried },
                            })
                        )}
                    />
                ))}
            </div>
            {rateOverrides.length > 0 && (
                <Note>
                    {i18n.t(
                        'Rates that Setup gives for an area or a year stay as they are.'
                    )}
                </Note>
            )}
            {national.map(({ survey, value }) => (
                <SurveyField
                    key={survey.id + value.indicator}
                    label={i18n.t(
                        'National {{indicator}} coverage in {{survey}} (%)',
                        {
                            indicator: indicatorName(value.indicator),
                            survey: survey.name,
                        }
                    )}
                    value={value}
                    onChange={(tried) =>
                        tryOut({
                            ...settings,
                            surveys: surveys.map((one) =>
                                one === survey
                                    ? withValue(one, value, tried)
                                    : one
                            ),
                        })
                    }
                />
            ))}
            {usesAreaValues && (
                <Note>
                    {i18n.t(
                        'Areas with a survey value of their own keep it. Change those in Setup.'
                    )}
                </Note>
            )}
        </Section>
    )
}
