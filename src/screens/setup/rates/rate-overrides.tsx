import { i18n } from '../../../language/i18n'
import { rateName } from '../../../language/names'
import { RATES } from '../../../method/ids'
import { overridePath } from '../../../settings/problems'
import { rateField, typedRateName } from '../../../settings/typed-rate'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import { ImportButton } from '../parts/import-button'
import { Overrides } from '../parts/overrides'

export const RateOverrides = () => {
    const { settings, change } = useDraft()
    return (
        <Overrides
            title={i18n.t('Rates for an area or a year')}
            note={i18n.t(
                'Optional. An org unit’s rate also serves the units below it.'
            )}
            addLabel={i18n.t('Add a rate')}
            actions={<ImportButton />}
            subjects={{
                label: i18n.t('Rate'),
                options: RATES.map((value) => ({
                    value,
                    label: rateName(value),
                })),
                first: 'neonatalMortality',
            }}
            subjectName={({ rate }) => typedRateName(rate)}
            rows={settings.rateOverrides}
            pathOf={overridePath}
            newRow={(rate, reach) => ({
                ...reach,
                rate,
                value: settings.rates[rate],
            })}
            field={({ rate, value }, props) => (
                <DraftNumber
                    {...props}
                    {...rateField(rate, value, props.onChange)}
                />
            )}
            onChange={(rateOverrides) => change({ rateOverrides })}
        />
    )
}
