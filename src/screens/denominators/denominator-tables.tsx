import { begunYears } from '../../charts/trend/trend-data'
import { placedTitle, yearName } from '../../findings/coverage'
import { denominatorColumns } from '../../findings/tables/denominator-columns'
import { unitLabels } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { sourceName, stageName } from '../../language/names'
import type { StageCell } from '../../method/analysis'
import { isNationalOnly, type SourceChoice } from '../../method/ids'
import { readDenominator } from '../../method/values/value'
import { useResults } from '../../state/results'
import { Note } from '../../ui/layout'
import { LinkButton } from '../../ui/link-button'
import { Section } from '../../ui/screen'
import { Table, type Column } from '../../ui/table'
import { LevelField, useListing, useOpenUnit } from '../shared/listing'
import styles from './denominators.module.css'

interface Props {
    cell: StageCell
    onExplain: (cell: StageCell) => void
}

/** One cell holds a denominator over its interval, or why there is none. */
const Figure = ({
    cell,
    columns: { denominator, interval, flags, reported },
    onExplain,
}: Props & { columns: ReturnType<typeof denominatorColumns> }) => {
    const row = { value: readDenominator(useResults().analysis, cell) }
    return row.value.reason ? (
        <span className={styles.reason}>{flags.cell(row)}</span>
    ) : (
        <>
            <LinkButton
                title={i18n.t('How it was computed')}
                onClick={() => onExplain(cell)}
            >
                {denominator.cell(row)}
            </LinkButton>
            <Note>
                <bdi>{interval.cell(row)}</bdi>
            </Note>
            {reported.cell(row) && (
                <Note>{`${reported.title} – ${reported.cell(row)}`}</Note>
            )}
        </>
    )
}

const useSources = (): SourceChoice[] => {
    const { analysis, decision } = useResults()
    return decision ? ['decided', ...analysis.sources] : analysis.sources
}

export const SourcesTable = ({ cell, onExplain }: Props) => {
    const results = useResults()
    const columns = denominatorColumns()
    return (
        <Table
            label={i18n.t('All sources over the years')}
            rows={useSources()}
            rowKey={(source) => source}
            columns={[
                { id: 'source', title: i18n.t('Source'), cell: sourceName },
                ...begunYears(results.analysis).map(
                    (year): Column<SourceChoice> => ({
                        id: String(year),
                        title: yearName(results, year),
                        numeric: true,
                        cell: (source) => (
                            <Figure
                                cell={{ ...cell, year, source }}
                                columns={columns}
                                onExplain={onExplain}
                            />
                        ),
                    })
                ),
            ]}
        />
    )
}

export const UnitsSection = ({ cell, onExplain }: Props) => {
    const results = useResults()
    const { analysis } = results
    const open = useOpenUnit()
    const listing = useListing(cell.unit)
    const sources = useSources().filter((source) => !isNationalOnly(source))
    if (listing.levels.size === 0) {
        return null
    }
    const rows = unitLabels(analysis, listing.units).map((label, index) => ({
        label,
        unit: listing.units[index],
    }))
    const columns = denominatorColumns()
    const title = placedTitle(
        i18n.t('{{stage}} by org unit', { stage: stageName(cell.stage) }),
        results,
        { ...cell, unit: listing.top }
    )
    return (
        <Section title={title} actions={<LevelField listing={listing} />}>
            <Table
                key={listing.top}
                label={title}
                rows={rows}
                rowKey={({ unit }) => unit}
                initialSort={{ id: 'name', direction: 'asc' }}
                pageSize={20}
                columns={[
                    {
                        id: 'name',
                        title: i18n.t('Org unit'),
                        cell: ({ unit, label }) => (
                            <LinkButton onClick={() => open(unit)}>
                                {label}
                            </LinkButton>
                        ),
                        sortKey: ({ label }) => label,
                    },
                    ...sources.map((source): Column<(typeof rows)[number]> => ({
                        id: source,
                        title: sourceName(source),
                        numeric: true,
                        cell: ({ unit }) => (
                            <Figure
                                cell={{ ...cell, unit, source }}
                                columns={columns}
                                onExplain={onExplain}
                            />
                        ),
                        sortKey: ({ unit }) =>
                            columns.denominator.numbers[0].of({
                                value: readDenominator(analysis, {
                                    ...cell,
                                    unit,
                                    source,
                                }),
                            }),
                    })),
                ]}
            />
        </Section>
    )
}
