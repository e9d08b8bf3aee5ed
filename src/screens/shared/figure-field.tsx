import { figureName } from '../../findings/figures/figure'
import { i18n } from '../../language/i18n'
import type { FigureId } from '../../settings/item-choice'
import { SelectField } from '../../ui/select-field'

export const FigureField = (props: {
    value: FigureId
    hideLabel?: boolean
    onChange: (figure: FigureId) => void
}) => (
    <SelectField<FigureId>
        label={i18n.t('Figure shown')}
        options={(['facility', 'aligned'] as const).map((value) => ({
            value,
            label: figureName(value),
        }))}
        {...props}
    />
)
