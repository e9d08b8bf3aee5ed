import { Button } from '@dhis2/ui'
import { useState } from 'react'
import { i18n } from '../../../language/i18n'
import { rateName } from '../../../language/names'
import { rateProblem } from '../../../settings/number-checks'
import { overridePath, type FieldPath } from '../../../settings/problems'
import type { Settings } from '../../../settings/schema'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import { EditTable } from '../parts/edit-table'
import { ImportButton } from '../parts/import-button'
import { OverrideDialog } from '../parts/on-demand'
import { RemoveButton } from '../parts/remove-button'
import { useDistinctNames } from '../parts/use-distinct-names'

type Override = Settings['rateOverrides'][number]

const unitOf = ({ orgUnitId, orgUnitName }: Override) => ({
    id: orgUnitId ?? '',
    name: orgUnitName,
})

export const RateOverrides = () => {
    const { settings, periods, change, setInvalid } = useDraft()
    const { rateOverrides } = settings
    const [isAdding, setAdding] = useState(false)
    const [newest, setNewest] = useState<FieldPath>()
    const nameOf = useDistinctNames(rateOverrides.map(unitOf))
    const placeOf = (row: Override) =>
        row.orgUnitId === null ? i18n.t('Whole country') : nameOf(unitOf(row))
    const yearOf = ({ year }: Override) =>
        year === null ? i18n.t('Every year') : periods.yearLabel(year)
    const describe = (row: Override) =>
        [placeOf(row), yearOf(row), rateName(row.rate)].join(', ')
    const replace = (row: Override, by: Override[]) =>
        change({
            rateOverrides: rateOverrides.flatMap((one) =>
                one === row ? by : one
            ),
        })

    const add = (added: Override[]) => {
        const taken = new Set(
            rateOverrides.map((one) => overridePath(one).join())
        )
        change({
            rateOverrides: [
                ...added.filter((one) => !taken.has(overridePath(one).join())),
                ...rateOverrides,
            ],
        })
        setNewest(overridePath(added[0]))
    }

    return (
        <Section
            title={i18n.t('Rates for an area or a year')}
            actions={
                <>
                    <ImportButton />
                    <Button small onClick={() => setAdding(true)}>
                        {i18n.t('Add a rate')}
                    </Button>
                </>
            }
        >
            <Note>
                {i18n.t(
                    'Optional. An org unit’s rate also serves the units below it.'
                )}
            </Note>
            {rateOverrides.length > 0 && (
                <EditTable
                    label={i18n.t('Rates for an area or a year')}
                    rows={rateOverrides}
                    pathOf={overridePath}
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
                            id: 'rate',
                            title: i18n.t('Rate'),
                            cell: ({ rate }) => rateName(rate),
                        },
                        {
                            id: 'value',
                            title: i18n.t('Value'),
                            cell: (row) => (
                                <DraftNumber
                                    hideLabel
                                    at={overridePath(row)}
                                    label={describe(row)}
                                    value={row.value}
                                    problemWith={rateProblem(row.rate)}
                                    onChange={(value) =>
                                        value !== null &&
                                        replace(row, [{ ...row, value }])
                                    }
                                />
                            ),
                        },
                        {
                            id: 'actions',
                            title: i18n.t('Actions'),
                            cell: (row) => (
                                <RemoveButton
                                    name={describe(row)}
                                    onClick={() => {
                                        replace(row, [])
                                        setInvalid(overridePath(row))
                                    }}
                                />
                            ),
                        },
                    ]}
                />
            )}
            {isAdding && (
                <OverrideDialog onAdd={add} onClose={() => setAdding(false)} />
            )}
        </Section>
    )
}
