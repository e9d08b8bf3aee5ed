import { InputField, NoticeBox } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import { ELEMENTS } from '../../../../dhis2/publishing/ids'
import {
    ROW_KINDS,
    type Plan,
    type RowKind,
} from '../../../../dhis2/publishing/plan'
import { isForecast } from '../../../../dhis2/publishing/values/forecasts'
import {
    flagsInCommon,
    sharedFlagsSentence,
} from '../../../../findings/tables/shared-flags'
import { fold } from '../../../../language/fold'
import { formatNumber } from '../../../../language/format'
import { i18n } from '../../../../language/i18n'
import { stageName } from '../../../../language/names'
import { STAGES, type Stage } from '../../../../method/ids'
import { useResults } from '../../../../state/results'
import { Note, Row } from '../../../../ui/layout'
import { SelectField } from '../../../../ui/select-field'
import { Table, type Column } from '../../../../ui/table'
import { forecastLabel, periodLabel } from '../period-label'
import styles from '../publish.module.css'
import { useUnitNames } from '../value-columns'
import { Remarks, statusName, ValueCell } from './grid-cells'
import { changeFromProjection, gridOf, type GridLine } from './grid-data'
import { Over100Notice } from './over-100-notice'

const Counts = ({ counts }: Pick<Plan, 'counts'>) => (
    <dl className={styles.counts}>
        {ROW_KINDS.filter(
            (one) =>
                counts[one] > 0 ||
                (counts.unseen === 0 &&
                    ['new', 'changed', 'unchanged'].includes(one))
        ).map((one) => (
            <div key={one}>
                <dt>{statusName(one)}</dt>
                <dd>{formatNumber(counts[one])}</dd>
            </div>
        ))}
    </dl>
)

/** One denominator at a time, with a line for each org unit and a column for each year. */
export const ValueGrid = ({ plan: { rows, counts } }: { plan: Plan }) => {
    const results = useResults()
    const nameOf = useUnitNames(rows)
    const searchId = useId()
    const [asked, setAsked] = useState<Stage>('liveBirths')
    const [kind, setKind] = useState<RowKind | null>(null)
    const [search, setSearch] = useState('')

    // Only denominators with a value of the chosen status are offered, so that none is hard to find.
    const stages = useMemo(() => {
        const elements = new Set(
            rows
                .filter((row) => (kind ?? row.kind) === row.kind)
                .map(({ dataElement }) => dataElement)
        )
        return STAGES.filter((one) => elements.has(ELEMENTS[one].id))
    }, [rows, kind])
    const stage = stages.includes(asked) ? asked : (stages[0] ?? asked)
    const { periods, lines, shared, isCompared } = useMemo(() => {
        const own = rows.filter((row) => row.dataElement === ELEMENTS[stage].id)
        return {
            ...gridOf(own),
            shared: flagsInCommon(
                own
                    .filter(({ reason }) => !reason)
                    .map(({ orgUnit, flags }) => ({
                        label: nameOf(orgUnit),
                        flags,
                    }))
            ),
            isCompared: own.some(
                (row) => changeFromProjection(results, row) !== null
            ),
        }
    }, [results, rows, stage, nameOf])
    const wanted = fold(search)
    const shown = lines.filter(
        ({ orgUnit, byPeriod }) =>
            (!kind ||
                [...byPeriod.values()].some((row) => row.kind === kind)) &&
            (!wanted || fold(nameOf(orgUnit)).includes(wanted))
    )
    const usual = counts.unchanged + counts.changed > 0 ? 'unchanged' : 'new'
    const titleOf = (period: string): string => {
        const label = periodLabel(results.periods, period)
        return lines.some(({ byPeriod }) =>
            isForecast(byPeriod.get(period)?.after ?? null)
        )
            ? forecastLabel(label)
            : label
    }
    const columns: Column<GridLine>[] = [
        {
            id: 'unit',
            title: i18n.t('Org unit'),
            cell: ({ orgUnit }) => nameOf(orgUnit),
            sortKey: ({ orgUnit }) => nameOf(orgUnit),
        },
        ...periods.map((period) => ({
            id: period,
            title: titleOf(period),
            numeric: true,
            cell: ({ byPeriod }: GridLine) => {
                const row = byPeriod.get(period)
                return row && <ValueCell row={row} usual={usual} />
            },
        })),
        {
            id: 'flags',
            title: i18n.t('Flags'),
            cell: (line) => (
                <Remarks
                    line={line}
                    except={shared
                        .filter(
                            ({ except }) =>
                                !except.includes(nameOf(line.orgUnit))
                        )
                        .map(({ flag }) => flag)}
                />
            ),
        },
    ]
    return (
        <>
            <Counts counts={counts} />
            {counts.removed > 0 && (
                <NoticeBox warning>
                    {i18n.t(
                        'Some values in DHIS2 will be removed, because they no longer have a denominator or would be counted twice. Undo brings them back.'
                    )}
                </NoticeBox>
            )}
            <Over100Notice rows={rows} nameOf={nameOf} />
            <Row>
                <SelectField
                    label={i18n.t('Denominator')}
                    value={stage}
                    options={stages.map((value) => ({
                        value,
                        label: stageName(value),
                    }))}
                    onChange={setAsked}
                />
                <SelectField
                    label={i18n.t('Status')}
                    value={kind}
                    options={[
                        { value: null, label: i18n.t('All') },
                        ...ROW_KINDS.filter((one) => counts[one] > 0).map(
                            (value) => ({ value, label: statusName(value) })
                        ),
                    ]}
                    onChange={setKind}
                />
                <InputField
                    dense
                    type="search"
                    name={searchId}
                    label={i18n.t('Search')}
                    value={search}
                    onChange={({ value }) => setSearch(value ?? '')}
                />
            </Row>
            <Note>
                {isCompared &&
                    i18n.t(
                        'Beside each value is its change from the projection.'
                    )}{' '}
                {sharedFlagsSentence(shared)}
            </Note>
            <Table
                key={stage}
                label={i18n.t('Values')}
                columns={columns}
                rows={shown}
                rowKey={({ orgUnit }) => orgUnit}
                pageSize={20}
            />
        </>
    )
}
