import { InputField } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import { fold } from '../../language/fold'
import { i18n } from '../../language/i18n'
import type { OrgUnit } from '../../method/dataset'
import { Dialog } from '../../ui/dialog'
import { Stack } from '../../ui/layout'
import { LinkButton } from '../../ui/link-button'
import { Table, type Column } from '../../ui/table'

interface Props {
    units: OrgUnit[]
    /** Called with an index in `units`. */
    onChoose: (unit: number) => void
    onClose: () => void
}

/** Finds one of the loaded org units by its name or its parent's. It needs no connection. */
export const UnitDialog = ({ units, onChoose, onClose }: Props) => {
    const id = useId()
    const [search, setSearch] = useState('')
    const entries = useMemo(
        () =>
            units
                .map(({ name, level, parent }, unit) => {
                    const parentName = units[parent]?.name ?? ''
                    return {
                        unit,
                        name,
                        level,
                        parentName,
                        own: fold(name),
                        text: fold(`${name} ${parentName}`),
                    }
                })
                .sort((a, b) => a.level - b.level),
        [units]
    )
    const wanted = fold(search)
    const words = wanted.split(' ')
    const found = entries
        .filter(({ text }) => words.every((word) => text.includes(word)))
        .sort(
            (a, b) =>
                Number(b.own.startsWith(wanted)) -
                Number(a.own.startsWith(wanted))
        )

    const columns: Column<(typeof entries)[number]>[] = [
        {
            id: 'name',
            title: i18n.t('Org unit'),
            cell: ({ unit, name }) => (
                <LinkButton onClick={() => onChoose(unit)}>{name}</LinkButton>
            ),
        },
        {
            id: 'parent',
            title: i18n.t('Part of'),
            cell: ({ parentName }) => parentName,
        },
    ]
    return (
        <Dialog title={i18n.t('Choose an org unit')} onClose={onClose}>
            <Stack tight>
                <form
                    onSubmit={(event) => {
                        event.preventDefault()
                        if (found.length > 0) {
                            onChoose(found[0].unit)
                        }
                    }}
                >
                    <InputField
                        dense
                        initialFocus
                        type="search"
                        name={id}
                        label={i18n.t('Search by name')}
                        value={search}
                        onChange={({ value }) => setSearch(value ?? '')}
                    />
                </form>
                <Table
                    key={search}
                    label={i18n.t('Org units')}
                    columns={columns}
                    rows={found}
                    rowKey={({ unit }) => unit}
                    pageSize={10}
                    empty={i18n.t('No org unit has that name.')}
                />
            </Stack>
        </Dialog>
    )
}
