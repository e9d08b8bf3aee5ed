import { NoticeBox } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { analyticsFault } from '../dhis2/analytics-fault'
import { analyticsAgeInDays } from '../dhis2/server'
import { formatDate } from '../language/format'
import { i18n } from '../language/i18n'
import { NoDataNotice, ReadingNotices } from '../screens/shared/reading-notices'
import { SharedRiseNotice } from '../screens/shared/shared-rise-notice'
import { yearsWithData } from '../state/default-selection'
import { useResults } from '../state/results'
import { useRoute } from '../state/route'
import { useSession } from '../state/session'
import { Note } from '../ui/layout'

// Most servers run analytics every night.
const STALE_AFTER_DAYS = 7

/** Says what is wrong with the data as a whole, and holds back a screen that would have nothing true to show. */
export const WithDataNotices = ({
    indicator,
    children,
}: {
    indicator: string | null
    children: ReactNode
}) => {
    const { server, keptAt } = useSession()
    const results = useResults()
    const { analysis, periods } = results
    const unitId = useRoute().params.get('ou')
    const date = formatDate(server.analyticsRun)
    const isLoaded =
        indicator === null
            ? analysis.indicators.size > 0
            : analysis.indicators.has(indicator)
    const hasData = yearsWithData(analysis).length > 0
    return (
        <>
            {keptAt && (
                <NoticeBox
                    warning
                    title={i18n.t('Opened without a connection')}
                >
                    {i18n.t(
                        'This is the copy kept on this computer on {{date}}. Saving needs a connection. Once you have one, reload the page to see the latest.',
                        { date: formatDate(keptAt) }
                    )}
                </NoticeBox>
            )}
            {(analyticsAgeInDays(server) ?? 0) > STALE_AFTER_DAYS && (
                <NoticeBox warning title={i18n.t('The data is old')}>
                    {i18n.t(
                        'Analytics last ran on {{date}}, so nothing entered since then is counted. Ask an administrator to run it.',
                        { date }
                    )}{' '}
                    {analyticsFault(server)}
                </NoticeBox>
            )}
            <ReadingNotices results={results} indicator={indicator} />
            <SharedRiseNotice indicator={indicator} />
            {unitId && !analysis.indexById.has(unitId) && (
                <NoticeBox title={i18n.t('Another org unit is shown')}>
                    {i18n.t(
                        'The one in this link is not among those that you can see at this analysis level.'
                    )}
                </NoticeBox>
            )}
            {isLoaded && !hasData && <NoDataNotice periods={periods} />}
            {isLoaded && hasData && children}
            {server.analyticsRun && (
                <Note>
                    {i18n.t('Data as of {{date}}, when analytics last ran.', {
                        date,
                    })}
                </Note>
            )}
        </>
    )
}
