import { lazy } from 'react'
import { i18n } from '../../language/i18n'
import { navigate, useRoute } from '../../state/route'
import { Contained } from '../../ui/contained'
import { Screen } from '../../ui/screen'
import { Tabs } from '../../ui/tabs'
import { ExportPanel } from './export-panel'

const PublishPanel = lazy(async () => ({
    default: (await import('./publish/publish-panel')).PublishPanel,
}))

export const ExportScreen = () => {
    const tab =
        useRoute().params.get('tab') === 'publish' ? 'publish' : 'export'
    return (
        <Screen title={i18n.t('Export and publish')}>
            <Tabs
                tabs={[
                    { id: 'export', title: i18n.t('Export') },
                    { id: 'publish', title: i18n.t('Publish') },
                ]}
                selected={tab}
                onSelect={(id) =>
                    navigate({ tab: id === 'export' ? null : id })
                }
            />
            <Contained key={tab}>
                {tab === 'publish' ? <PublishPanel /> : <ExportPanel />}
            </Contained>
        </Screen>
    )
}
