import { useMemo } from 'react'
import { scorecardOf } from '../findings/scorecard/scorecard'
import { i18n } from '../language/i18n'
import { PlainMarkedTable } from '../screens/review/plain-table'
import { useResults } from '../state/results'
import { useSession } from '../state/session'
import { useProvenance } from '../state/use-provenance'
import { Note } from '../ui/layout'
import { applyPeriodFilters, reviewUrl } from './period-filter'
import styles from './plugin.module.css'
import { TileFrame, type DashboardProps } from './tile-frame'

const ScorecardTile = ({ dashboardItemFilters, ...frame }: DashboardProps) => {
    const session = useSession()
    const results = useResults()
    const { filtered, scorecard } = useMemo(() => {
        const filtered = applyPeriodFilters(
            { ...results, ...session },
            dashboardItemFilters ?? {}
        )
        const { levels } = session
        return {
            filtered,
            scorecard: scorecardOf(results, { ...filtered, levels }),
        }
    }, [results, session, dashboardItemFilters])
    const { top, year, period, notices } = filtered
    const { finding, table, note } = scorecard
    const unit = top === null ? undefined : results.analysis.units[top]
    const itemTitle = [
        i18n.t('Scorecard'),
        unit?.name,
        period?.name ?? results.periods.yearLabel(year),
    ]
        .filter(Boolean)
        .join(', ')
    return (
        <TileFrame
            {...frame}
            itemTitle={itemTitle}
            appUrl={reviewUrl(unit?.id, filtered)}
            notices={notices}
            indicator={null}
        >
            {finding && <p className={styles.finding}>{finding}</p>}
            <div
                className={styles.scroller}
                role="group"
                aria-label={itemTitle}
                tabIndex={0}
            >
                <PlainMarkedTable table={table} />
            </div>
            <Note>
                {note} {useProvenance()}
            </Note>
        </TileFrame>
    )
}

// `lazy` takes a default export.
export default ScorecardTile
