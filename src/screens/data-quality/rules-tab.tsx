import { Button, Checkbox } from '@dhis2/ui'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import {
    withOutlierKept,
    withYearExcluded,
    withK,
    type KeptOutlier,
} from '../../method/cleaning/cleaning-edits'
import { within } from '../../settings/number-checks'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Columns, Note, Row, Stack } from '../../ui/layout'
import { NumberField } from '../../ui/number-field'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { RuleChoice } from './rule-choice'
import { useCleaning } from './use-cleaning'

const Thresholds = () => {
    const { indicators } = useResults().settings
    const [cleaning, tryCleaning] = useCleaning()
    const dataSets = new Map(
        indicators.flatMap(({ dataSet }) =>
            dataSet ? [[dataSet.id, dataSet.name]] : []
        )
    )
    return (
        <Section title={i18n.t('Thresholds')}>
            <NumberField
                label={i18n.t('Lowest acceptable reporting rate (%)')}
                helpText={i18n.t(
                    'A month under this is adjusted by the usual rate of its org unit. The standard is 75.'
                )}
                // Rounded, since 100 × 0.57 is not 57.
                value={Number((100 * cleaning.minReportingRate).toFixed(8))}
                problemWith={within(0, 100)}
                onChange={(percent) =>
                    percent !== null &&
                    tryCleaning({
                        ...cleaning,
                        minReportingRate: percent / 100,
                    })
                }
            />
            <NumberField
                label={i18n.t('Distance that makes an outlier')}
                helpText={i18n.t(
                    'In typical deviations (MAD) from the usual month. A higher number finds fewer outliers. The standard is 5.'
                )}
                value={cleaning.outlierMads}
                problemWith={within(1, 1000)}
                onChange={(outlierMads) =>
                    outlierMads !== null &&
                    tryCleaning({ ...cleaning, outlierMads })
                }
            />
            {[...dataSets].map(([id, name]) => (
                <NumberField
                    key={id}
                    label={i18n.t('Activity without a report, {{dataSet}}', {
                        dataSet: name,
                    })}
                    value={cleaning.kByDataSet[id] ?? cleaning.defaultK}
                    problemWith={within(0, 1)}
                    onChange={(k) =>
                        k !== null && tryCleaning(withK(cleaning, id, k))
                    }
                />
            ))}
            {dataSets.size > 0 && (
                <Note>
                    {i18n.t(
                        'This is how much a facility that did not report does, compared with one that did (k in Countdown’s method). 0 means nothing, and 1 just as much. The standard is a quarter.'
                    )}
                </Note>
            )}
        </Section>
    )
}

const ExcludedYears = () => {
    const { settings, periods } = useResults()
    const { indicator } = useSelection()
    const [cleaning, tryCleaning] = useCleaning()
    // The selected indicator, and any other with an exclusion to undo.
    const others = cleaning.excludedYears.flatMap(
        (entry) => entry.indicator ?? []
    )
    const indicators = [
        null,
        ...settings.indicators
            .map(({ id }) => id)
            .filter((id) => id === indicator || others.includes(id)),
    ]
    const nameOf = (id: string | null) =>
        id === null
            ? i18n.t('All indicators')
            : indicatorName(id, settings.indicators)
    return (
        <Section title={i18n.t('Excluded years')}>
            <Note>
                {i18n.t(
                    'Tick a year whose counts cannot be trusted. It then gives no result in any org unit.'
                )}
            </Note>
            {indicators.map((id) => (
                <div key={id} role="group" aria-label={nameOf(id)}>
                    <Stack tight>
                        <span>{nameOf(id)}</span>
                        <Row>
                            {periods.years.map((year) => (
                                <Checkbox
                                    key={year}
                                    dense
                                    label={periods.yearLabel(year)}
                                    checked={cleaning.excludedYears.some(
                                        (entry) =>
                                            entry.year === year &&
                                            entry.indicator === id
                                    )}
                                    onChange={({ checked }) =>
                                        tryCleaning(
                                            withYearExcluded(
                                                cleaning,
                                                { year, indicator: id },
                                                checked
                                            )
                                        )
                                    }
                                />
                            ))}
                        </Row>
                    </Stack>
                </div>
            ))}
        </Section>
    )
}

const KeptOutliers = () => {
    const { analysis, settings, periods } = useResults()
    const [cleaning, tryCleaning] = useCleaning()
    const title = i18n.t('Outliers kept as real')
    const unitOf = ({ orgUnitId }: KeptOutlier) =>
        analysis.units[analysis.indexById.get(orgUnitId) ?? -1]
    return (
        <Section title={title}>
            <Table<KeptOutlier>
                label={title}
                rows={cleaning.keptOutliers.filter(unitOf)}
                rowKey={({ orgUnitId, indicator, year, month }) =>
                    [orgUnitId, indicator, year, month].join()
                }
                pageSize={10}
                empty={i18n.t('None')}
                columns={[
                    wordColumn(i18n.t('Org unit'), (kept) => unitOf(kept).name),
                    wordColumn(i18n.t('Indicator'), ({ indicator }) =>
                        indicatorName(indicator, settings.indicators)
                    ),
                    wordColumn(i18n.t('Month'), ({ year, month }) =>
                        periods.monthLabel(year, month)
                    ),
                    {
                        id: 'undo',
                        title: i18n.t('Action'),
                        cell: (kept) => (
                            <Button
                                small
                                onClick={() =>
                                    tryCleaning(
                                        withOutlierKept(cleaning, kept, false)
                                    )
                                }
                            >
                                {i18n.t('Undo')}
                            </Button>
                        ),
                    },
                ]}
            />
        </Section>
    )
}

const CleaningSwitch = () => {
    const [cleaning, tryCleaning] = useCleaning()
    return (
        <Checkbox
            dense
            label={i18n.t('Clean the counts')}
            checked={cleaning.enabled}
            onChange={({ checked }) =>
                tryCleaning({ ...cleaning, enabled: checked })
            }
        />
    )
}

export const RulesTab = () => (
    <>
        <Note>
            {i18n.t('A change applies at once, as a trial that only you see.')}
        </Note>
        <CleaningSwitch />
        <RuleChoice />
        <Columns>
            <Thresholds />
            <Stack>
                <ExcludedYears />
                <KeptOutliers />
            </Stack>
        </Columns>
    </>
)
