import { useState } from 'react'
import { i18n } from '../../../language/i18n'
import { Note, Row } from '../../../ui/layout'
import { SelectField, type Option } from '../../../ui/select-field'
import { useDraft } from '../draft'
import { ConfirmDialog } from './confirm-dialog'
import { UnitPicker, type PickedUnit } from './unit-picker'
import { yearOptions } from './year-options'

/** Where and when an override holds. Null stands for everywhere, or always. */
export interface Reach {
    orgUnitId: string | null
    orgUnitName: string
    year: number | null
}

/** What may be overridden, such as the rates. */
export interface Subjects<Id extends string> {
    label: string
    options: Option<Id>[]
    first: Id
}

interface Props {
    title: string
    subjects: Subjects<string>
    /** `index` is the chosen subject's, among the options. */
    onAdd: (index: number, reaches: Reach[]) => void
    onClose: () => void
}

export const OverrideDialog = ({ title, subjects, onAdd, onClose }: Props) => {
    const { periods } = useDraft()
    const [subject, setSubject] = useState(subjects.first)
    const [year, setYear] = useState<number | null>(null)
    const [units, setUnits] = useState<PickedUnit[]>([])
    const places = units.length > 0 ? units : [{ id: null, name: '' }]
    return (
        <ConfirmDialog
            title={title}
            action={i18n.t('Add')}
            disabled={units.length === 0 && year === null}
            onConfirm={() =>
                onAdd(
                    subjects.options.findIndex(
                        ({ value }) => value === subject
                    ),
                    places.map(({ id, name }) => ({
                        orgUnitId: id,
                        orgUnitName: name,
                        year,
                    }))
                )
            }
            onClose={onClose}
        >
            <Row>
                <SelectField
                    label={subjects.label}
                    value={subject}
                    options={subjects.options}
                    onChange={setSubject}
                />
                <SelectField<number | null>
                    label={i18n.t('Year')}
                    value={year}
                    options={[
                        { value: null, label: i18n.t('Every year') },
                        // Plans are made for next year.
                        ...yearOptions(periods, periods.currentYear + 1),
                    ]}
                    onChange={setYear}
                />
            </Row>
            <Note>
                {i18n.t(
                    'Tick the org units, or none for the whole country. Then type the value in the table.'
                )}
            </Note>
            <UnitPicker selected={units} onSelect={setUnits} />
        </ConfirmDialog>
    )
}
