import { NoticeBox } from '@dhis2/ui'
import { qualityFinding, qualityNotes } from '../../findings/quality'
import { i18n } from '../../language/i18n'
import { useResults } from '../../state/results'
import { navigate, useRoute } from '../../state/route'
import { useSelection } from '../../state/selection'
import { Contained } from '../../ui/contained'
import { Finding, Note } from '../../ui/layout'
import { Screen } from '../../ui/screen'
import { Tabs } from '../../ui/tabs'
import { ChangesTab } from './changes-tab'
import { ConsistencyTab } from './consistency-tab'
import { OutliersTab } from './outliers-tab'
import { ReportingTab } from './reporting-tab'
import { RulesTab } from './rules-tab'

const TABS = [
    {
        id: 'reporting',
        title: () => i18n.t('Reporting rates'),
        Tab: ReportingTab,
    },
    {
        id: 'changes',
        title: () => i18n.t('Reported and adjusted'),
        Tab: ChangesTab,
    },
    {
        id: 'outliers',
        title: () => i18n.t('Outliers and gaps'),
        Tab: OutliersTab,
    },
    {
        id: 'consistency',
        title: () => i18n.t('Consistency'),
        Tab: ConsistencyTab,
    },
    { id: 'rules', title: () => i18n.t('Cleaning rules'), Tab: RulesTab },
]

export const DataQualityScreen = () => {
    const results = useResults()
    const cell = useSelection()
    const wanted = useRoute().params.get('tab')
    const { id, Tab } = TABS.find((tab) => tab.id === wanted) ?? TABS[0]
    const notes = qualityNotes(results, cell)
    return (
        <Screen title={i18n.t('Data quality')}>
            {!results.analysis.assumptions.cleaning.enabled && (
                <NoticeBox warning title={i18n.t('Cleaning is off')}>
                    {results.asReported
                        ? i18n.t(
                              'Every result uses the counts as reported, and no year is excluded. This screen shows what cleaning would do. Untick “Counts as reported” to turn it on.'
                          )
                        : i18n.t(
                              'Every result uses the counts as reported, and no year is excluded. This screen shows what cleaning would do. Turn it on under “Cleaning rules”.'
                          )}
                </NoticeBox>
            )}
            <Finding>{qualityFinding(results, cell)}</Finding>
            {notes.length > 0 && <Note>{notes.join(' ')}</Note>}
            <Tabs
                tabs={TABS.map((tab) => ({ id: tab.id, title: tab.title() }))}
                selected={id}
                onSelect={(tab) => navigate({ tab })}
            />
            <Contained key={id}>
                <Tab />
            </Contained>
        </Screen>
    )
}
