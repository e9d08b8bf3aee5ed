import { InputField } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import type { FacilityReview } from '../../../findings/facilities/facility-review'
import { hasHighDropout } from '../../../findings/facilities/remarks'
import { facilityTable } from '../../../findings/facilities/table'
import { fold } from '../../../language/fold'
import { i18n } from '../../../language/i18n'
import type { Facility } from '../../../method/facilities/district-facilities'
import { Row } from '../../../ui/layout'
import { SelectField } from '../../../ui/select-field'
import { Table } from '../../../ui/table'
import styles from './facilities.module.css'

const PAGE_SIZE = 10

const FILTERS = {
    all: () => true,
    missing: (_, one) => one.missing.length > 0,
    suspect: (_, one) => one.suspects.length > 0,
    dropout: hasHighDropout,
} satisfies Record<string, (review: FacilityReview, one: Facility) => boolean>

/** On a phone each row is a card, so each cell carries its column's title. */
export const FacilityList = ({ review }: { review: FacilityReview }) => {
    const id = useId()
    const [search, setSearch] = useState('')
    const [filter, setFilter] = useState<keyof typeof FILTERS>('all')
    const table = useMemo(() => facilityTable(review), [review])
    const isLong = table.rows.length > PAGE_SIZE
    const rows = table.rows.filter(
        (one) =>
            FILTERS[filter](review, one) &&
            fold(one.site.name).includes(fold(search))
    )
    return (
        <div className={styles.list}>
            {isLong && (
                <Row>
                    <InputField
                        dense
                        type="search"
                        name={id}
                        label={i18n.t('Search by name')}
                        value={search}
                        onChange={({ value }) => setSearch(value ?? '')}
                    />
                    <SelectField
                        label={i18n.t('Flag')}
                        value={filter}
                        options={[
                            { value: 'all', label: i18n.t('All facilities') },
                            {
                                value: 'missing',
                                label: i18n.t('Missing reports'),
                            },
                            {
                                value: 'suspect',
                                label: i18n.t('Suspect months'),
                            },
                            { value: 'dropout', label: i18n.t('High dropout') },
                        ]}
                        onChange={setFilter}
                    />
                </Row>
            )}
            <Table
                key={filter + search}
                {...table}
                rows={rows}
                pageSize={PAGE_SIZE}
                columns={table.columns.map((column) => ({
                    ...column,
                    cell: (one: Facility) => (
                        <span data-title={column.numeric && column.title}>
                            {column.cell(one)}
                        </span>
                    ),
                }))}
            />
        </div>
    )
}
