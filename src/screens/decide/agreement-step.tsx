import { Checkbox } from '@dhis2/ui'
import { useState } from 'react'
import { AgreementChart } from '../../charts/agreement/agreement-chart'
import {
    areaAgreement,
    nationalBars,
} from '../../charts/agreement/agreement-data'
import { SurveyBars } from '../../charts/agreement/survey-bars'
import { everySourceMisses } from '../../findings/aligned/left-out'
import {
    agreementFinding,
    agreementMissing,
    biasFindings,
    comparedNotes,
    partOnlyNote,
    plainScores,
} from '../../findings/survey'
import {
    pairTable,
    scorecardNote,
    scorecardTable,
} from '../../findings/tables/survey-tables'
import { i18n } from '../../language/i18n'
import { groupName, indicatorName, sourceName } from '../../language/names'
import { recommend } from '../../method/checks/recommend'
import type { Scorecard } from '../../method/checks/scorecard'
import { GROUPS } from '../../method/ids'
import { useResults } from '../../state/results'
import { navigate, useRoute } from '../../state/route'
import { Columns, Finding, Note, Row, Stack } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { Table } from '../../ui/table'
import { Tabs } from '../../ui/tabs'
import { ChartFigure } from '../shared/chart-figure'
import { useScorecards } from '../shared/use-scorecards'
import { WarningList } from '../shared/warning-list'
import { LeftOutSection } from './aligning'
import { Missing } from './import-offer'

const National = ({ card }: { card: Scorecard }) => {
    const { periods } = useResults()
    return (
        <Columns>
            {card.figures.map(({ indicator, survey }, index) => {
                const bars = nationalBars(card, index)
                const title = i18n.t(
                    '{{indicator}} on each source, national, {{year}}',
                    {
                        indicator: indicatorName(indicator),
                        year: periods.yearLabel(survey.referenceYear),
                    }
                )
                return (
                    bars && (
                        <Section key={indicator} title={title}>
                            <ChartFigure title={title}>
                                {(width) => (
                                    <SurveyBars {...bars} width={width} />
                                )}
                            </ChartFigure>
                        </Section>
                    )
                )
            })}
        </Columns>
    )
}

const ByArea = ({ card }: { card: Scorecard }) => {
    const { analysis, periods } = useResults()
    const wanted = useRoute().params.get('source')
    const [withTables, setWithTables] = useState(false)
    const sources = plainScores(card)
        .filter(({ areas, nationalGap }) => areas > 0 || nationalGap !== null)
        .map(({ source }) => source)
    const source =
        sources.find((known) => known === wanted) ??
        recommend(analysis, card)?.subnational
    if (!source) {
        return null
    }
    const charts = card.figures.flatMap(({ indicator, survey }, index) => {
        const chart = areaAgreement(card, index, source)
        const title = i18n.t('{{indicator}} by area, {{year}}', {
            indicator: indicatorName(indicator),
            year: periods.yearLabel(survey.referenceYear),
        })
        return chart ? [{ chart, title }] : []
    })
    return (
        <>
            <Section title={i18n.t('Facilities against the survey')}>
                <Row>
                    <SelectField
                        label={i18n.t('Source')}
                        value={source}
                        options={sources.map((value) => ({
                            value,
                            label: sourceName(value),
                        }))}
                        onChange={(value) => navigate({ source: value })}
                    />
                    {charts.length > 0 && (
                        <Checkbox
                            dense
                            label={i18n.t('List the areas')}
                            checked={withTables}
                            onChange={({ checked }) => setWithTables(checked)}
                        />
                    )}
                </Row>
                <span>{biasFindings(card, source).join(' ')}</span>
                <Columns>
                    {charts.map(({ chart, title }) => (
                        <Stack key={title} tight>
                            <strong>{title}</strong>
                            <ChartFigure title={title} source={source}>
                                {(width) => (
                                    <AgreementChart {...chart} width={width} />
                                )}
                            </ChartFigure>
                            {withTables && (
                                <Table
                                    {...pairTable(title, chart.pairs)}
                                    pageSize={10}
                                />
                            )}
                        </Stack>
                    ))}
                </Columns>
            </Section>
            <LeftOutSection group={card.group} source={source} />
        </>
    )
}

export const AgreementStep = () => {
    const results = useResults()
    const wanted = useRoute().params.get('group')
    const group = GROUPS.find((known) => known === wanted) ?? GROUPS[0]
    const card = useScorecards()?.[group]
    const missed = card && everySourceMisses(card)
    return (
        <>
            <Tabs
                tabs={GROUPS.map((id) => ({ id, title: groupName(id) }))}
                selected={group}
                onSelect={(id) => navigate({ group: id, source: null })}
            />
            {!card && <Loading />}
            {card && (
                <>
                    <Finding>
                        {agreementFinding(results.analysis, card)}
                    </Finding>
                    {missed && <WarningList sentences={[missed]} />}
                    <Missing sentences={agreementMissing(results, card)} />
                </>
            )}
            {card && card.figures.length > 0 && (
                <>
                    <Note>
                        {[
                            ...comparedNotes(results, card),
                            partOnlyNote(results.analysis),
                        ].join(' ')}
                    </Note>
                    <National card={card} />
                    <ByArea card={card} />
                    <Section title={i18n.t('Scorecard')}>
                        <Table {...scorecardTable(card)} />
                        <Note>{scorecardNote()}</Note>
                    </Section>
                </>
            )}
        </>
    )
}
