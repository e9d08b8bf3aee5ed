import { useState } from 'react'
import { i18n } from '../../../language/i18n'
import { rateName } from '../../../language/names'
import { RATES, type RateId } from '../../../method/ids'
import type { Settings } from '../../../settings/schema'
import { Note, Row } from '../../../ui/layout'
import { SelectField } from '../../../ui/select-field'
import { useDraft } from '../draft'
import { ConfirmDialog } from '../parts/confirm-dialog'
import { UnitPicker, type PickedUnit } from '../parts/unit-picker'
import { yearOptions } from '../parts/year-options'

interface Props {
    /** Each starts at the country's rate. */
    onAdd: (overrides: Settings['rateOverrides']) => void
    onClose: () => void
}

export const OverrideDialog = ({ onAdd, onClose }: Props) => {
    const { settings, periods } = useDraft()
    const [rate, setRate] = useState<RateId>('neonatalMortality')
    const [year, setYear] = useState<number | null>(null)
    const [units, setUnits] = useState<PickedUnit[]>([])
    const places = units.length > 0 ? units : [{ id: null, name: '' }]
    return (
        <ConfirmDialog
            title={i18n.t('Add a rate')}
            action={i18n.t('Add')}
            disabled={units.length === 0 && year === null}
            onConfirm={() =>
                onAdd(
                    places.map(({ id, name }) => ({
                        orgUnitId: id,
                        orgUnitName: name,
                        year,
                        rate,
                        value: settings.rates[rate],
                    }))
                )
            }
            onClose={onClose}
        >
            <Row>
                <SelectField
                    label={i18n.t('Rate')}
                    value={rate}
                    options={RATES.map((value) => ({
                        value,
                        label: rateName(value),
                    }))}
                    onChange={setRate}
                />
                <SelectField<number | null>
                    label={i18n.t('Year')}
                    value={year}
                    options={[
                        { value: null, label: i18n.t('Every year') },
                        ...yearOptions(periods, year),
                    ]}
                    onChange={setYear}
                />
            </Row>
            <Note>
                {i18n.t(
                    'Tick the org units, or none for the whole country. Then type the rate in the table.'
                )}
            </Note>
            <UnitPicker selected={units} onSelect={setUnits} />
        </ConfirmDialog>
    )
}
