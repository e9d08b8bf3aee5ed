// A list of values that hold for one area or one year, such as rates or targets.
import { Button } from '@dhis2/ui'
import { useState, type ComponentProps, type ReactNode } from 'react'
import { i18n } from '../../../language/i18n'
import type { FieldPath } from '../../../settings/problems'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { useDraft } from '../draft'
import type { DraftNumber } from './draft-number'
import { EditTable } from './edit-table'
import { OverrideDialog } from './on-demand'
import type { Reach, Subjects } from './override-dialog'
import { RemoveButton } from './remove-button'
import { useDistinctNames } from './use-distinct-names'

type FieldProps = Pick<
    ComponentProps<typeof DraftNumber>,
    'at' | 'label' | 'hideLabel' | 'value' | 'onChange'
>

interface Props<Row, Id extends string> {
    title: string
    note: string
    addLabel: string
    /** More buttons, beside the one that adds. */
    actions?: ReactNode
    subjects: Subjects<Id>
    subjectName: (row: Row) => string
    rows: Row[]
    pathOf: (row: Row) => FieldPath
    newRow: (subject: Id, reach: Reach) => Row
    field: (row: Row, props: FieldProps) => ReactNode
    onChange: (rows: Row[]) => void
}

const unitOf = ({ orgUnitId, orgUnitName }: Reach) => ({
    id: orgUnitId ?? '',
    name: orgUnitName,
})

export const Overrides = <
    Row extends Reach & { value: number },
    Id extends string,
>(
    props: Props<Row, Id>
) => {
    const { title, addLabel, subjects, subjectName, rows, pathOf, onChange } =
        props
    const { periods, setInvalid } = useDraft()
    const [isAdding, setAdding] = useState(false)
    const [newest, setNewest] = useState<FieldPath>()
    const nameOf = useDistinctNames(rows.map(unitOf))
    const placeOf = (row: Row) =>
        row.orgUnitId === null ? i18n.t('Whole country') : nameOf(unitOf(row))
    const yearOf = ({ year }: Row) =>
        year === null ? i18n.t('Every year') : periods.yearLabel(year)
    const describe = (row: Row) =>
        [placeOf(row), yearOf(row), subjectName(row)].join(', ')
    const replace = (row: Row, by: Row[]) =>
        onChange(rows.flatMap((one) => (one === row ? by : [one])))

    const add = (index: number, reaches: Reach[]) => {
        const added = reaches.map((reach) =>
            props.newRow(subjects.options[index].value, reach)
        )
        const taken = new Set(rows.map((one) => pathOf(one).join()))
        onChange([
            ...added.filter((one) => !taken.has(pathOf(one).join())),
            ...rows,
        ])
        setNewest(pathOf(added[0]))
    }
    const valueCell = (row: Row) =>
        props.field(row, {
            hideLabel: true,
            at: pathOf(row),
            label: describe(row),
            value: row.value,
            onChange: (value) =>
                value !== null && replace(row, [{ ...row, value }]),
        })
    const removeCell = (row: Row) => (
        <RemoveButton
            name={describe(row)}
            onClick={() => {
                replace(row, [])
                setInvalid(pathOf(row))
            }}
        />
    )

    return (
        <Section
            title={title}
            actions={
                <>
                    {props.actions}
                    <Button small onClick={() => setAdding(true)}>
                        {addLabel}
                    </Button>
                </>
            }
        >
            <Note>{props.note}</Note>
            {rows.length > 0 && (
                <EditTable
                    label={title}
                    rows={rows}
                    pathOf={pathOf}
                    searchText={describe}
                    first={newest}
                    columns={[
                        {
                            id: 'unit',
                            title: i18n.t('Org unit'),
                            cell: placeOf,
                        },
                        { id: 'year', title: i18n.t('Year'), cell: yearOf },
                        {
                            id: 'subject',
                            title: subjects.label,
                            cell: subjectName,
                        },
                        {
                            id: 'value',
                            title: i18n.t('Value'),
                            cell: valueCell,
                        },
                        {
                            id: 'actions',
                            title: i18n.t('Actions'),
                            cell: removeCell,
                        },
                    ]}
                />
            )}
            {isAdding && (
                <OverrideDialog
                    title={addLabel}
                    subjects={subjects}
                    onAdd={add}
                    onClose={() => setAdding(false)}
                />
            )}
        </Section>
    )
}
