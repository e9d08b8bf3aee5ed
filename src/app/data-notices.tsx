import { NoticeBox } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { analyticsAgeInDays } from '../dhis2/server'
import { formatDate, formatList } from '../language/format'
import { i18n } from '../language/i18n'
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
    const { analysis, droppedItems, periods } = useResults()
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
                    )}
                </NoticeBox>
            )}
            {droppedItems.length > 0 && (
                <NoticeBox
                    warning
                    title={i18n.t('DHIS2 did not return some data items')}
                >
                    {i18n.t(
                        'These were deleted or are not shared with you, so whatever rests on them is left out — {{items}}. Replace them in Setup, or ask an administrator for access.',
                        {
                            items: formatList([
                                ...new Set(
                                    droppedItems.map(({ name }) => name)
                                ),
                            ]),
                        }
                    )}
                </NoticeBox>
            )}
            {unitId && !analysis.indexById.has(unitId) && (
                <NoticeBox title={i18n.t('Another org unit is shown')}>
                    {i18n.t(
                        'The one in this link is not among those that you can see at this analysis level.'
                    )}
                </NoticeBox>
            )}
            {isLoaded && !hasData && (
                <NoticeBox
                    warning
                    title={i18n.t('There is no data in this period')}
                >
                    {i18n.t(
                        'DHIS2 has no counts for these org units from {{first}} to {{last}}. Check the years and the data items in Setup, and that analytics has run.',
                        {
                            first: periods.yearLabel(periods.years[0]),
                            last: periods.yearLabel(
                                periods.years[periods.years.length - 1]
                            ),
                        }
                    )}
                </NoticeBox>
            )}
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
