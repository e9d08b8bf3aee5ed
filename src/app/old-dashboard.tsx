// Before version 101, the Dashboard app frames the whole app instead of its plugin, and passes it no filters.
import { NoticeBox } from '@dhis2/ui'
import { i18n } from '../language/i18n'

export const isInOldDashboard = (): boolean =>
    new URLSearchParams(window.location.search).has('dashboardItemId')

export const OldDashboardNotice = () => (
    <NoticeBox warning title={i18n.t('This item needs a newer Dashboard app')}>
        {i18n.t(
            'Ask an administrator to update the Dashboard app to version 101 or later, in App Management.'
        )}{' '}
        <a href={window.location.pathname} target="_blank" rel="noreferrer">
            {i18n.t('Open Facility Denominators')}
        </a>
    </NoticeBox>
)
