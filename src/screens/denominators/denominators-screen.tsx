import { lazy, useState } from 'react'
import { CascadeChart } from '../../charts/cascade/cascade-chart'
import { cascadeData } from '../../charts/cascade/cascade-data'
import { denominatorFinding, placedTitle } from '../../findings/coverage'
import { i18n } from '../../language/i18n'
import { sourceName, stageName } from '../../language/names'
import type { StageCell } from '../../method/analysis'
import { sourceFor } from '../../method/denominators/find-denominator'
import { STAGES, type SourceId } from '../../method/ids'
import { readDenominator } from '../../method/values/value'
import { useResults } from '../../state/results'
import { navigate, useRoute } from '../../state/route'
import { useSelect, useSelection } from '../../state/selection'
import { Contained } from '../../ui/contained'
import { Finding, Note } from '../../ui/layout'
import { Screen, Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { Tabs } from '../../ui/tabs'
import { AfterTheRest } from '../shared/after-the-rest'
import { ChartFigure } from '../shared/chart-figure'
import { ExplainDenominatorDialog } from '../shared/explain/explain-dialog'
import { FlagTags } from '../shared/flag-tags'
import { UnitsSection } from './denominator-tables'
import styles from './denominators.module.css'
import { SourcesOverYears } from './sources-over-years'
import { TryAssumptions } from './try-assumptions'

const PlanningPanel = lazy(() => import('./planning-panel'))

const SourcesPanel = ({ cell }: { cell: StageCell & { source: SourceId } }) => {
    const results = useResults()
    const { analysis } = results
    const { source } = cell
    const [explained, setExplained] = useState<StageCell | null>(null)
    const cascade = cascadeData(analysis, cell)
    const cascadeTitle = i18n.t('From pregnancies to children')

    return (
        <>
            <Finding>{denominatorFinding(results, cell)}</Finding>
            <div className={styles.top}>
                <Section
                    title={cascadeTitle}
                    actions={
                        <FlagTags
                            flags={readDenominator(analysis, cell).flags}
                        />
                    }
                >
                    {cascade ? (
                        <ChartFigure
                            title={placedTitle(cascadeTitle, results, cell)}
                            source={source}
                        >
                            {(width) => (
                                <CascadeChart
                                    width={width}
                                    onRowClick={(row) =>
                                        setExplained({ ...cell, stage: row })
                                    }
                                    {...cascade}
                                />
                            )}
                        </ChartFigure>
                    ) : (
                        <Note>{i18n.t('There is nothing to show.')}</Note>
                    )}
                </Section>
                <TryAssumptions source={source} />
            </div>
            <SourcesOverYears cell={cell} onExplain={setExplained} />
            <AfterTheRest>
                <UnitsSection cell={cell} onExplain={setExplained} />
            </AfterTheRest>
            {explained && (
                <ExplainDenominatorDialog
                    cell={explained}
                    onClose={() => setExplained(null)}
                />
            )}
        </>
    )
}

export const DenominatorsScreen = () => {
    const { analysis } = useResults()
    const selection = useSelection()
    const select = useSelect()
    const { params } = useRoute()
    const tab = params.get('tab') === 'targets' ? 'targets' : 'sources'
    const stage =
        STAGES.find((known) => known === params.get('stage')) ?? 'liveBirths'
    // A cascade has one entry, so it needs one source even where the decision mixes several.
    const source = sourceFor(analysis, { ...selection, stage })
    return (
        <Screen
            title={i18n.t('Denominators')}
            actions={
                <>
                    {tab === 'sources' && (
                        <SelectField
                            label={i18n.t('Source')}
                            value={source}
                            options={analysis.sources.map((value) => ({
                                value,
                                label: sourceName(value),
                            }))}
                            onChange={(value) => select({ source: value })}
                        />
                    )}
                    <SelectField
                        label={i18n.t('Target population')}
                        value={stage}
                        options={STAGES.map((value) => ({
                            value,
                            label: stageName(value),
                        }))}
                        onChange={(value) => navigate({ stage: value })}
                    />
                </>
            }
        >
            <Tabs
                tabs={[
                    { id: 'sources', title: i18n.t('By source') },
                    { id: 'targets', title: i18n.t('Target populations') },
                ]}
                selected={tab}
                onSelect={(id) =>
                    navigate({ tab: id === 'sources' ? null : id })
                }
            />
            {tab === 'targets' ? (
                <Contained>
                    <PlanningPanel stage={stage} />
                </Contained>
            ) : (
                <SourcesPanel cell={{ ...selection, stage, source }} />
            )}
        </Screen>
    )
}
