import { MonitoringChart } from '../charts/monitoring/monitoring-chart'
import { basisNote } from '../findings/periods/basis-note'
import { monitoringFinding, monitoringOf } from '../findings/periods/monitoring'
import { i18n } from '../language/i18n'
import { MONTHS_IN_YEAR } from '../method/dataset'
import { doubtsAbout } from '../method/values/trust'
import { ChartFigure } from '../screens/shared/chart-figure'
import { FlagTags } from '../screens/shared/flag-tags'
import { useResults } from '../state/results'
import { useSession } from '../state/session'
import { useProvenance } from '../state/use-provenance'
import { Note } from '../ui/layout'
import { applyPeriodFilters, reviewUrl } from './period-filter'
import styles from './plugin.module.css'
import { TileFrame, type DashboardProps } from './tile-frame'

interface Props extends DashboardProps {
    indicator: string
    /** The other end of its dropout, or the indicator itself. */
    pair: { first: string; last: string }
}

const MonitoringTile = ({
    pair,
    indicator,
    dashboardItemFilters,
    ...frame
}: Props) => {
    const results = useResults()
    const { analysis } = results
    const provenance = useProvenance()
    const filtered = applyPeriodFilters(
        { ...results, ...useSession() },
        dashboardItemFilters ?? {}
    )
    const { top, units, year } = filtered
    const unit = top ?? units[0]
    const { id, name } = analysis.units[unit]
    // Unfiltered, the chart runs to the latest month, and not just to the latest quarter.
    const period = (dashboardItemFilters?.pe?.length && filtered.period) || {
        year,
        first: 0,
        months: MONTHS_IN_YEAR,
    }
    const loaded = [pair.first, pair.last].filter((one) =>
        analysis.indicators.has(one)
    )
    const monitoring = loaded.includes(indicator)
        ? monitoringOf(
              results,
              { unit, period },
              { first: loaded[0], last: loaded[loaded.length - 1] }
          )
        : null
    const values = monitoring?.lines.map(({ toDate }) => toDate) ?? []
    const measured = values.filter(({ coverage }) => coverage !== null)
    const notes = new Set(measured.map(({ basis }) => basisNote(basis)))
    const flags = measured.flatMap((value) =>
        value.flags.filter(
            (flag) => flag === 'circular' || doubtsAbout(value).includes(flag)
        )
    )
    const oneOnly = i18n.t(
        'This chart shows one org unit at a time ({{unit}}).',
        { unit: name }
    )
    return (
        <TileFrame
            {...frame}
            itemTitle={monitoring?.title ?? i18n.t('Monitoring chart')}
            appUrl={reviewUrl(id, filtered)}
            notices={[...filtered.notices, ...(top === null ? [oneOnly] : [])]}
            indicator={indicator}
        >
            {monitoring && (
                <div className={styles.finding}>
                    {monitoringFinding(monitoring)}{' '}
                    <FlagTags flags={[...new Set(flags)]} />
                </div>
            )}
            {monitoring &&
                values.some(({ numerator }) => numerator !== null) && (
                    <ChartFigure title={monitoring.title} withoutDownloads>
                        {(width) => (
                            <MonitoringChart
                                monitoring={monitoring}
                                width={width}
                                height={260}
                            />
                        )}
                    </ChartFigure>
                )}
            <Note>{[...notes, provenance].filter(Boolean).join(' ')}</Note>
        </TileFrame>
    )
}

// `lazy` takes a default export.
export default MonitoringTile
