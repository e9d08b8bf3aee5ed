// Loaded on demand, because @dhis2/analytics is large.
import { DataDimension, dataTypeMap } from '@dhis2/analytics'
import { Button, IconAdd16, InputField } from '@dhis2/ui'
import { useCallback, useId, useState } from 'react'
import { i18n } from '../../../language/i18n'
import { named } from '../../../settings/propose/propose-items'
import type { NamedItem } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { Note, Row } from '../../../ui/layout'
import { Tabs } from '../../../ui/tabs'
import { useAsync } from '../../../ui/use-async'
import { useDraft } from '../draft'
import { ConfirmDialog } from '../parts/confirm-dialog'
import styles from '../setup.module.css'
import type { ItemRow } from './item-table'
import { loadCandidates } from './load-proposal'

// Given several types, the picker also lists reporting rates and program items under "All types".
const TYPES = {
    elements: [dataTypeMap.DATA_ELEMENT],
    indicators: [dataTypeMap.INDICATOR],
}
const MOST_SUGGESTIONS = 6

interface Props {
    row: ItemRow
    onChoose: (items: NamedItem[], name?: string) => void
    onClose: () => void
}

export const ItemDialog = ({ row, onChoose, onClose }: Props) => {
    const { api } = useSession()
    const { periods } = useDraft()
    const nameId = useId()
    const [type, setType] = useState<keyof typeof TYPES>('elements')
    const [items, setItems] = useState(row.items)
    const [name, setName] = useState(row.name ?? undefined)
    const isCustom = name !== undefined
    const candidates = useAsync(
        useCallback(
            async (signal) =>
                isCustom ? [] : loadCandidates(api, periods, signal),
            [api, periods, isCustom]
        )
    )
    const suggestions = (candidates.value ?? [])
        .filter(
            ({ target, item }) =>
                target === row.id && !items.some(({ id }) => id === item.id)
        )
        .slice(0, MOST_SUGGESTIONS)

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
            onConfirm={() => onChoose(items.map(named), name?.trim())}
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
            <Note>
                {i18n.t(
                    'The items that you choose are added up. Choose several if the count is split by age, or if an element was replaced.'
                )}
            </Note>
            {suggestions.length > 0 && (
                <div className={styles.suggestions}>
                    <Row>
                        <Note>{i18n.t('Suggested')}</Note>
                        {suggestions.map(({ item }) => (
                            <Button
                                key={item.id}
                                small
                                icon={<IconAdd16 />}
                                onClick={() =>
                                    setItems([...items, named(item)])
                                }
                            >
                                {item.name}
                            </Button>
                        ))}
                    </Row>
                </div>
            )}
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
                    onSelect={(selection) => setItems(selection.items)}
                />
            </div>
        </ConfirmDialog>
    )
}
