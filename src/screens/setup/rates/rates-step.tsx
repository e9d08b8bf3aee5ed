import { Button } from '@dhis2/ui'
import { formatExact } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { RATES } from '../../../method/ids'
import { DEFAULT_RATES } from '../../../settings/defaults'
import {
    perThousand,
    rateField,
    typedRateName,
} from '../../../settings/typed-rate'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { SelectField } from '../../../ui/select-field'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import styles from '../setup.module.css'
import { RateOverrides } from './rate-overrides'
import { UncertaintyFold } from './uncertainty-fold'

export const RatesStep = () => {
    const { settings, change, setInvalid } = useDraft()
    const { rates, multipleBirthsRule } = settings
    const reset = () => {
        change({ rates: DEFAULT_RATES })
        setInvalid(['rates', 'national'])
    }
    return (
        <>
            <Section
                title={i18n.t('Which rates lead from pregnancies to infants?')}
                actions={
                    <Button small onClick={reset}>
                        {i18n.t('Reset to the defaults')}
                    </Button>
                }
            >
                <Note>
                    {i18n.t(
                        'The defaults will do to start. Enter your country’s own rates if you have them, per 1,000 as in the survey report.'
                    )}
                </Note>
                <div className={styles.fields}>
                    {RATES.map((id) => (
                        <DraftNumber
                            key={id}
                            at={['rates', 'national', id]}
                            label={typedRateName(id)}
                            helpText={i18n.t('Default {{value}}', {
                                value: formatExact(
                                    perThousand(DEFAULT_RATES[id])
                                ),
                            })}
                            {...rateField(id, rates[id], (rate) =>
                                change({ rates: { ...rates, [id]: rate } })
                            )}
                        />
                    ))}
                </div>
                <SelectField
                    label={i18n.t('Rule for multiple births')}
                    value={multipleBirthsRule}
                    options={[
                        {
                            value: 'simple',
                            label: i18n.t('Births = deliveries × (1 + rate)'),
                        },
                        {
                            value: 'countdown',
                            label: i18n.t(
                                'Births = deliveries ÷ (1 − rate ÷ 2), as in Countdown to 2030'
                            ),
                        },
                    ]}
                    onChange={(multipleBirthsRule) =>
                        change({ multipleBirthsRule })
                    }
                />
                <UncertaintyFold />
            </Section>
            <RateOverrides />
        </>
    )
}
