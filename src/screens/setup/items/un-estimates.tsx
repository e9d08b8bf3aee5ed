import { i18n } from '../../../language/i18n'
import type { UnEstimate } from '../../../method/assumptions'
import { aboveZero, within } from '../../../settings/number-checks'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import type { Column } from '../../../ui/table'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import { EditTable } from '../parts/edit-table'
import { ImportButton } from '../parts/import-button'

type Figure = Exclude<keyof UnEstimate, 'year'>

export const UnEstimates = () => {
    const { settings, periods, change } = useDraft()
    const { unEstimates } = settings
    const years = new Set([
        ...periods.years,
        ...unEstimates.map(({ year }) => year),
    ])
    const rows = [...years]
        .sort((a, b) => a - b)
        .map((year) => unEstimates.find((one) => one.year === year) ?? { year })

    const put = (estimate: UnEstimate) =>
        change({
            unEstimates: rows
                .map((one) => (one.year === estimate.year ? estimate : one))
                .filter(
                    (one) =>
                        Object.values(one).filter(Number.isFinite).length > 1
                ),
        })

    const column = (
        id: Figure,
        title: string,
        problemWith: (value: number) => string | null
    ): Column<UnEstimate> => ({
        id,
        title,
        cell: (row) => (
            <DraftNumber
                optional
                hideLabel
                at={['population', row.year, id]}
                label={`${title}, ${periods.yearLabel(row.year)}`}
                whole={
                    problemWith === aboveZero && Number.isInteger(row[id] ?? 0)
                }
                value={row[id] ?? null}
                problemWith={problemWith}
                onChange={(value) => put({ ...row, [id]: value ?? undefined })}
            />
        ),
    })

    return (
        <Section title={i18n.t('UN estimates')} actions={<ImportButton />}>
            <Note>
                {i18n.t(
                    'Optional. They are for the whole country, and are used to check the projection. Enter whole numbers of people, not thousands.'
                )}
            </Note>
            <EditTable
                label={i18n.t('UN estimates')}
                rows={rows}
                pathOf={({ year }) => ['population', year]}
                searchText={({ year }) => periods.yearLabel(year)}
                columns={[
                    {
                        id: 'year',
                        title: i18n.t('Year'),
                        cell: ({ year }) => periods.yearLabel(year),
                    },
                    column(
                        'totalPopulation',
                        i18n.t('Total population'),
                        aboveZero
                    ),
                    column('liveBirths', i18n.t('Live births'), aboveZero),
                    column(
                        'crudeBirthRate',
                        i18n.t('Crude birth rate per 1,000'),
                        within(1, 100)
                    ),
                    column(
                        'crudeDeathRate',
                        i18n.t('Crude death rate per 1,000'),
                        within(1, 100)
                    ),
                    column(
                        'growthPercent',
                        i18n.t('Yearly growth (%)'),
                        within(-20, 20)
                    ),
                ]}
            />
        </Section>
    )
}
