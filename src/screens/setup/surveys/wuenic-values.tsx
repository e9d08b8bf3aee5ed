import { Button } from '@dhis2/ui'
import { formatPercent } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { Table } from '../../../ui/table'
import { useDraft } from '../draft'

/** Shown once some have been imported. */
export const WuenicValues = () => {
    const { settings, change } = useDraft()
    const { wuenic, indicators } = settings
    if (wuenic.length === 0) {
        return null
    }
    const title = i18n.t('WHO and UNICEF estimates (WUENIC)')
    const years = [...new Set(wuenic.map(({ year }) => year))].sort(
        (a, b) => b - a
    )
    const vaccines = [...new Set(wuenic.map(({ indicator }) => indicator))]
    const percentOf = (indicator: string, year: number) =>
        wuenic.find((one) => one.indicator === indicator && one.year === year)
            ?.percent
    return (
        <Section
            title={title}
            actions={
                <Button small onClick={() => change({ wuenic: [] })}>
                    {i18n.t('Remove these estimates')}
                </Button>
            }
        >
            <Note>
                {i18n.t(
                    'WUENIC is not a survey. It is kept as a reference beside the national figure, and enters no calculation.'
                )}
            </Note>
            <Table
                label={title}
                rows={years}
                rowKey={(year) => year}
                pageSize={6}
                columns={[
                    { id: 'year', title: i18n.t('Year'), cell: String },
                    ...vaccines.map((id) => ({
                        id,
                        title: indicatorName(id, indicators),
                        numeric: true,
                        cell: (year: number) =>
                            formatPercent(percentOf(id, year), 0),
                    })),
                ]}
            />
        </Section>
    )
}
