import {
    plannedTargets,
    plannedYears,
    targetNotes,
    targetTexts,
} from '../../../findings/periods/target-populations'
import { NO_VALUE } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { stageName } from '../../../language/names'
import { STAGES } from '../../../method/ids'
import type { UnitStage } from '../../../method/targets/history'
import type { TargetPopulation } from '../../../method/targets/target-population'
import { doubtsAbout } from '../../../method/values/trust'
import { useResults } from '../../../state/results'
import { Note, Stack } from '../../../ui/layout'
import { Table, type Column, type Sort } from '../../../ui/table'
import { FlagTags } from '../flag-tags'
import { TargetDownloads } from './target-downloads'
import styles from './targets.module.css'

const Figure = ({ target }: { target: TargetPopulation | null }) => {
    if (!target) {
        return NO_VALUE
    }
    const [size, ...rest] = targetTexts(target)
    return (
        <>
            <strong>{size}</strong>
            {rest.map((text) => (
                <Note key={text}>
                    <bdi>{text}</bdi>
                </Note>
            ))}
        </>
    )
}

export interface NamedPlace extends UnitStage {
    name: string
}

interface TableProps {
    label: string
    /** The title of the first column. */
    rowTitle: string
    rows: NamedPlace[]
    /** Without it, the rows keep their order. */
    initialSort?: Sort
}

/** A column for this year and one for the next. */
export const TargetTable = ({ rowTitle, ...table }: TableProps) => {
    const results = useResults()
    const targetsOf = ({ unit, stage }: UnitStage) =>
        plannedTargets(results, { unit, stage })
    const columns: Column<NamedPlace>[] = [
        {
            id: 'name',
            title: rowTitle,
            cell: (row) => (
                <>
                    <div>{row.name}</div>
                    <FlagTags
                        flags={[
                            ...new Set(
                                targetsOf(row).flatMap((target) =>
                                    target ? doubtsAbout(target) : []
                                )
                            ),
                        ]}
                    />
                </>
            ),
            sortKey: table.initialSort && (({ name }) => name),
        },
        ...plannedYears(results.periods).map(
            (year, index): Column<NamedPlace> => ({
                id: String(year),
                title: results.periods.yearLabel(year),
                numeric: true,
                cell: (row) => <Figure target={targetsOf(row)[index]} />,
            })
        ),
    ]
    return (
        <div className={styles.table}>
            <Table
                {...table}
                columns={columns}
                rowKey={({ unit, stage }) => `${unit}/${stage}`}
                pageSize={20}
            />
        </div>
    )
}

/** How many to plan for in one unit, with the files for it and all below it. It has no heading of its own. */
const TargetPopulations = ({ unit }: { unit: number }) => {
    const results = useResults()
    const rows = STAGES.map((stage) => ({
        unit,
        stage,
        name: stageName(stage),
    })).filter((row) => plannedTargets(results, row).some(Boolean))
    return (
        <Stack tight>
            {rows.length > 0 && (
                <TargetTable
                    label={i18n.t('Target populations')}
                    rowTitle={i18n.t('Target population')}
                    rows={rows}
                />
            )}
            <Note>{targetNotes(results, unit).join(' ')}</Note>
            {rows.length > 0 && <TargetDownloads unit={unit} />}
        </Stack>
    )
}

export default TargetPopulations
