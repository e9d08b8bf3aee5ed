// Loaded on demand, because @dhis2/analytics is large.
import { DataDimension, dataTypeMap } from '@dhis2/analytics'
import { InputField } from '@dhis2/ui'
import { useId, useState } from 'react'
import { i18n } from '../../../language/i18n'
import type { Choice } from '../../../settings/propose/choices'
import { TARGETS } from '../../../settings/propose/names/senses'
import { named } from '../../../settings/propose/propose-items'
import { Note } from '../../../ui/layout'
import { Tabs } from '../../../ui/tabs'
import { ConfirmDialog } from '../parts/confirm-dialog'
import styles from '../setup.module.css'
import { BestChoices } from './best-choices'
import type { ItemRow, Picked } from './item-table'

// Given several types, the picker also lists reporting rates and program items under "All types".
const TYPES = {
    elements: [dataTypeMap.DATA_ELEMENT],
    indicators: [dataTypeMap.INDICATOR],
}

interface Props {
    row: ItemRow
    onChoose: (picked: Picked) => void
    onClose: () => void
}

export const ItemDialog = ({ row, onChoose, onClose }: Props) => {
    const nameId = useId()
    const [type, setType] = useState<keyof typeof TYPES>('elements')
    const [items, setItems] = useState(row.items)
    const [name, setName] = useState(row.name ?? undefined)
    const isCustom = name !== undefined
    const [choice, setChoice] = useState<Choice>()
    const target = TARGETS.find((id) => id === row.id)

    return (
        <ConfirmDialog
            fluid
            title={
                row.title
                    ? i18n.t('Choose data items for {{name}}', {
                          name: row.title,
                      })
                    : i18n.t('Add an indicator')
            }
            action={i18n.t('Use these items')}
            disabled={isCustom && (name.trim() === '' || items.length === 0)}
            onConfirm={() =>
                onChoose({
                    items: items.map(named),
                    name: name?.trim(),
                    choice,
                })
            }
            onClose={onClose}
        >
            {isCustom && (
                <InputField
                    dense
                    required
                    name={nameId}
                    label={i18n.t('Name')}
                    value={name}
                    onChange={({ value }) => setName(value ?? '')}
                />
            )}
            {target && (
                <div className={styles.suggestions}>
                    <BestChoices
                        target={target}
                        chosen={items}
                        onChoose={(best) => {
                            setItems(best.items.map(named))
                            setChoice(best)
                        }}
                    />
                </div>
            )}
            <Note>
                {i18n.t(
                    'The items that you choose are added up. Choose several if the count is split by age, or if an element was replaced.'
                )}
            </Note>
            <div className={styles.picker}>
                <Tabs
                    tabs={[
                        { id: 'elements', title: i18n.t('Data elements') },
                        { id: 'indicators', title: i18n.t('Indicators') },
                    ]}
                    selected={type}
                    onSelect={setType}
                />
                <DataDimension
                    key={type}
                    displayNameProp="displayName"
                    height="370px"
                    enabledDataTypes={TYPES[type]}
                    selectedDimensions={items.map((item) => ({
                        ...item,
                        isActive: true,
                    }))}
                    onSelect={(selection) => {
                        setItems(selection.items)
                        setChoice(undefined)
                    }}
                />
            </div>
        </ConfirmDialog>
    )
}
