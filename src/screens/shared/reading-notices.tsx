// What could not be read from DHIS2, and why. Every screen and the dashboard plugin show these.
import { NoticeBox } from '@dhis2/ui'
import type {
    DroppedItem,
    LoadedDataset,
} from '../../dhis2/analytics/load-dataset'
import { analyticsFault } from '../../dhis2/analytics-fault'
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { sum } from '../../method/numbers'
import type { Periods } from '../../periods/periods'
import { describeProblem } from '../../settings/item-warnings'
import type { Settings } from '../../settings/schema'
import { useSession } from '../../state/session'

export const ApprovalNotice = () => (
    <NoticeBox warning title={i18n.t('You see approved data only')}>
        {i18n.t(
            'DHIS2 hides from your account whatever is not yet approved, so counts and denominators may be too low. These figures cannot be decided on or published. Ask an administrator for the authority “View unapproved data”.'
        )}
    </NoticeBox>
)

export const NoDataNotice = ({ periods }: { periods: Periods }) => {
    const { server } = useSession()
    const { years, yearLabel } = periods
    return (
        <NoticeBox warning title={i18n.t('There is no data in this period')}>
            {server.analyticsRun === null
                ? i18n.t(
                      'DHIS2 has no analytics tables yet. Ask an administrator to run analytics in the Data Administration app, then try again.'
                  )
                : i18n.t(
                      'DHIS2 has no counts for these org units from {{first}} to {{last}}. Check the years and the data items in Setup, and that analytics has run.',
                      {
                          first: yearLabel(years[0]),
                          last: yearLabel(years[years.length - 1]),
                      }
                  )}{' '}
            {analyticsFault(server)}
        </NoticeBox>
    )
}

/** One sentence for each cause, after the names of its items. */
const droppedLines = (items: DroppedItem[]): string[] => {
    const names = new Map<string, Set<string>>()
    for (const { name, problem } of items) {
        const text = problem ? describeProblem(problem) : ''
        names.set(text, (names.get(text) ?? new Set<string>()).add(name))
    }
    return [...names].map(([cause, some]) =>
        cause
            ? i18n.t('Whatever rests on {{items}} is left out. {{cause}}', {
                  items: formatList([...some]),
                  cause,
              })
            : i18n.t(
                  'These were deleted or are not shared with you, so whatever rests on them is left out — {{items}}. Replace them in Setup, or ask an administrator for access.',
                  { items: formatList([...some]) }
              )
    )
}

export const ReadingNotices = ({
    results: { dataset, droppedItems, periods, settings },
    indicator,
}: {
    results: LoadedDataset & { periods: Periods; settings: Settings }
    /** Null where all are in view. */
    indicator: string | null
}) => {
    const awaiting = (dataset.awaitingQuarter ?? []).filter(
        (id) => id === (indicator ?? id)
    )
    const title = i18n.t('A quarter is not finished')
    return (
        <>
            {dataset.approvedOnly && <ApprovalNotice />}
            {droppedItems.length > 0 && (
                <NoticeBox
                    warning
                    title={i18n.t('DHIS2 did not return some data items')}
                >
                    {droppedLines(droppedItems).map((line) => (
                        <div key={line}>{line}</div>
                    ))}
                </NoticeBox>
            )}
            {sum(dataset.finishedMonths) < sum(periods.finishedMonths) && (
                <NoticeBox title={title}>
                    {i18n.t(
                        'An anchor is entered by quarter, so all figures stop at the last finished quarter.'
                    )}
                </NoticeBox>
            )}
            {awaiting.length > 0 && (
                <NoticeBox title={title}>
                    {i18n.t(
                        'What is entered by quarter has no figure for the year in progress until the quarter ends — {{names}}.',
                        {
                            names: formatList(
                                awaiting.map((id) =>
                                    indicatorName(id, settings.indicators)
                                )
                            ),
                        }
                    )}
                </NoticeBox>
            )}
        </>
    )
}
