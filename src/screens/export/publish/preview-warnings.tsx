// What the user should know before publishing, though none of it stops a preview.
import { NoticeBox } from '@dhis2/ui'
import { financialYearWarning } from '../../../dhis2/publishing/indicator-formula'
import type { Target } from '../../../dhis2/publishing/load-target'
import type { Plan } from '../../../dhis2/publishing/plan'
import { formatDate, formatList } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { CALENDAR_YEAR } from '../../../periods/period-ids'
import { useResults } from '../../../state/results'
import { Stack } from '../../../ui/layout'
import { Table } from '../../../ui/table'
import { periodLabel } from './period-label'
import { useUnitNames } from './value-columns'

interface Props {
    plan: Plan
    target: Target
}

const NotOpen = ({ plan, target: { openings } }: Props) => {
    const { periods } = useResults()
    const nameOf = useUnitNames()
    const years = new Map<string, Set<string>>()
    for (const { kind, orgUnit, period } of plan.rows) {
        if (kind === 'not-open') {
            years.set(
                orgUnit,
                (years.get(orgUnit) ?? new Set<string>()).add(period)
            )
        }
    }
    const title = i18n.t('Org units that were not open')
    return (
        <NoticeBox warning title={title}>
            <Stack tight>
                {i18n.t(
                    'DHIS2 takes no value for an org unit that was not open when the year began, so these are left out. To include them, ask an administrator to correct their dates, then publish again.'
                )}
                <Table<string>
                    label={title}
                    rows={[...years.keys()]}
                    rowKey={(id) => id}
                    pageSize={10}
                    columns={[
                        { id: 'unit', title: i18n.t('Org unit'), cell: nameOf },
                        {
                            id: 'opened',
                            title: i18n.t('Opening date'),
                            cell: (id) =>
                                formatDate(openings.dates.get(id)?.openingDate),
                        },
                        {
                            id: 'closed',
                            title: i18n.t('Closing date'),
                            cell: (id) =>
                                formatDate(openings.dates.get(id)?.closedDate),
                        },
                        {
                            id: 'years',
                            title: i18n.t('Years'),
                            cell: (id) =>
                                formatList(
                                    [...(years.get(id) ?? [])].map((one) =>
                                        periodLabel(periods, one)
                                    )
                                ),
                        },
                    ]}
                />
            </Stack>
        </NoticeBox>
    )
}

export const PreviewWarnings = ({ plan, target }: Props) => {
    const { periodType } = plan.outline
    return (
        <>
            {plan.counts.unseen > 0 && (
                <NoticeBox
                    warning
                    title={i18n.t(
                        'Some of what DHIS2 holds is hidden from you'
                    )}
                >
                    {target.whyUnseen}{' '}
                    {i18n.t(
                        'Until then you can only download the files. They replace values there, but remove no old ones and keep no follow-up marks.'
                    )}
                </NoticeBox>
            )}
            {target.isPeriodTypeOff && (
                <NoticeBox warning>
                    {i18n.t(
                        'The period type {{type}} is switched off for analytics, so DHIS2 will show nothing for the published values and indicators. Ask an administrator to switch it on in System Settings, and to run analytics.',
                        { type: periodType }
                    )}
                </NoticeBox>
            )}
            {periodType !== CALENDAR_YEAR.periodType && (
                <NoticeBox warning>{financialYearWarning()}</NoticeBox>
            )}
            {plan.counts['not-open'] > 0 && (
                <NotOpen plan={plan} target={target} />
            )}
        </>
    )
}
