import { useMemo, useState } from 'react'
import { MonitoringChart } from '../../../charts/monitoring/monitoring-chart'
import { basisNote } from '../../../findings/periods/basis-note'
import {
    defaultPair,
    monitoringFinding,
    monitoringOf,
    monitoringTable,
} from '../../../findings/periods/monitoring'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import type { IndicatorPair } from '../../../method/months/period-dropout'
import type { MonthSpan } from '../../../method/months/span'
import { doubtsAbout } from '../../../method/values/trust'
import { useResults } from '../../../state/results'
import { Note, Row, Stack } from '../../../ui/layout'
import { SelectField } from '../../../ui/select-field'
import { Table } from '../../../ui/table'
import { ChartFigure } from '../chart-figure'
import { FlagTags } from '../flag-tags'
import styles from './monitoring.module.css'

interface Props {
    unit: number
    period: MonthSpan
    /** The pair to start with. */
    pair?: IndicatorPair
    /** Told when the user chooses another, so that slides can follow. */
    onPair?: (pair: IndicatorPair) => void
}

/** The monitoring chart with its finding, its choice of indicators and its figures. It has no heading of its own. */
const Monitoring = ({ unit, period, pair: given, onPair }: Props) => {
    const results = useResults()
    const { analysis, settings } = results
    const [chosen, setChosen] = useState<IndicatorPair>()
    const pair =
        [chosen, given].find(
            (one) =>
                one &&
                [one.first, one.last].every((id) => analysis.indicators.has(id))
        ) ?? defaultPair(analysis)
    const monitoring = useMemo(
        () => pair && monitoringOf(results, { unit, period }, pair),
        [results, unit, period, pair]
    )
    if (!pair || !monitoring) {
        return <Note>{i18n.t('There is nothing to show.')}</Note>
    }
    const choice = (end: keyof IndicatorPair, label: string) => (
        <SelectField
            label={label}
            value={pair[end]}
            options={[...analysis.indicators.keys()].map((value) => ({
                value,
                label: indicatorName(value, settings.indicators),
            }))}
            onChange={(id) => {
                setChosen({ ...pair, [end]: id })
                onPair?.({ ...pair, [end]: id })
            }}
        />
    )
    const { title, lines } = monitoring
    const measured = lines.filter(({ toDate }) => toDate.coverage !== null)
    const notes = new Set(measured.map(({ toDate }) => basisNote(toDate.basis)))
    return (
        <Stack tight>
            <div className={styles.controls}>
                <Row>
                    {choice('first', i18n.t('First dose or visit'))}
                    {choice('last', i18n.t('Later dose or visit'))}
                </Row>
            </div>
            <span>{monitoringFinding(monitoring)}</span>
            {measured.map(({ name, toDate }) => {
                const flags = toDate.flags.filter(
                    (flag) =>
                        flag === 'circular' ||
                        doubtsAbout(toDate).includes(flag)
                )
                return (
                    flags.length > 0 && (
                        <div key={name}>
                            {name} <FlagTags flags={flags} />
                        </div>
                    )
                )
            })}
            {lines.some(({ toDate }) => toDate.numerator !== null) && (
                <>
                    <div className={styles.chart}>
                        <ChartFigure title={title}>
                            {(width) => (
                                <MonitoringChart
                                    monitoring={monitoring}
                                    width={width}
                                />
                            )}
                        </ChartFigure>
                    </div>
                    <details className={styles.figures}>
                        <summary>{i18n.t('Figures by month')}</summary>
                        <Table {...monitoringTable(monitoring)} />
                    </details>
                </>
            )}
            {[...notes].map((note) => note && <Note key={note}>{note}</Note>)}
        </Stack>
    )
}

export default Monitoring
