import { Fragment, useCallback, useState } from 'react'
import { MISSING } from '../../../dhis2/analytics/item-series'
import { loadReportDataSets } from '../../../dhis2/metadata/data-items'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import { dataSetsOf } from '../../../settings/data-item'
import { withDataSets, withIndicator } from '../../../settings/edits'
import { partsOf } from '../../../settings/item-formula'
import { periodTypeProblem } from '../../../settings/item-reading'
import { describeProblem } from '../../../settings/item-warnings'
import { named, proposeDataSet } from '../../../settings/propose/propose-items'
import type { Indicator, NamedItem } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note } from '../../../ui/layout'
import { LinkButton } from '../../../ui/link-button'
import { Section } from '../../../ui/screen'
import { SelectField } from '../../../ui/select-field'
import { Table } from '../../../ui/table'
import { useAsync } from '../../../ui/use-async'
import { useDraft } from '../draft'
import { Warning } from '../parts/warning'
import styles from '../setup.module.css'
import { useDescribed } from './use-item-checks'

export const ReportingStep = () => {
    const { api } = useSession()
    const { settings, periods, change } = useDraft()
    const [addingTo, setAddingTo] = useState<string | null>(null)
    const { indicators } = settings
    const dataSets = useAsync(useCallback(() => loadReportDataSets(api), [api]))
    const knowledge = useDescribed(indicators.flatMap(({ items }) => items))

    const known = dataSets.value ?? []

    const choice = (indicator: Indicator) => {
        const chosen = dataSetsOf(indicator)
        const name = indicatorName(indicator.id, indicators)
        const put = (index: number, dataSet?: NamedItem) => {
            const all = [...chosen]
            all.splice(index, 1, ...(dataSet ? [named(dataSet)] : []))
            change(withIndicator(settings, withDataSets(indicator, all)))
        }
        const isChosen = ({ id }: NamedItem) =>
            chosen.some((one) => one.id === id)
        const described = indicator.items.flatMap(({ id }) =>
            knowledge.value ? partsOf(id, knowledge.value) : []
        )
        const proposed = proposeDataSet(described)
        const holdsItems = described.some((item) =>
            item.dataSets.some(isChosen)
        )
        const warningOf = ({ id }: NamedItem) => {
            const found = known.find((one) => one.id === id)
            const problem = found
                ? periodTypeProblem(found.periodType, periods)
                : MISSING
            return dataSets.value && problem && describeProblem(problem)
        }
        const field = (dataSet: NamedItem | undefined, index: number) => {
            const free = known.filter(
                (one) => one.id === dataSet?.id || !isChosen(one)
            )
            const isKnown = free.some((one) => one.id === dataSet?.id)
            const options = dataSet && !isKnown ? [dataSet, ...free] : free
            return (
                <Fragment key={index}>
                    <SelectField
                        hideLabel
                        label={
                            index === 0
                                ? i18n.t('Data set of {{name}}', { name })
                                : i18n.t('Other form {{number}} of {{name}}', {
                                      name,
                                      number: index,
                                  })
                        }
                        value={dataSet?.id ?? null}
                        options={[
                            { value: null, label: i18n.t('None') },
                            ...options.map((one) => ({
                                value: one.id,
                                label: one.name,
                            })),
                        ]}
                        onChange={(value) => {
                            setAddingTo(null)
                            put(
                                index,
                                options.find((one) => one.id === value)
                            )
                        }}
                    />
                    <Warning text={dataSet && warningOf(dataSet)} />
                </Fragment>
            )
        }
        const hasBlank = chosen.length === 0 || addingTo === indicator.id
        return (
            <div className={styles.wrapping}>
                {[...chosen, ...(hasBlank ? [undefined] : [])].map(field)}
                {proposed && !holdsItems && (
                    <LinkButton onClick={() => put(0, proposed)}>
                        {i18n.t('Use “{{name}}”, which holds its data items', {
                            name: proposed.name,
                        })}
                    </LinkButton>
                )}
                {!hasBlank && (
                    <LinkButton onClick={() => setAddingTo(indicator.id)}>
                        {i18n.t('Add an earlier form')}
                    </LinkButton>
                )}
            </div>
        )
    }

    return (
        <Section title={i18n.t('Which monthly report carries each count?')}>
            <Note>
                {i18n.t(
                    'Its reporting rate is used to allow for facilities that did not report. Without a data set, no allowance is made.'
                )}
            </Note>
            <ErrorNotice error={dataSets.error} onRetry={dataSets.retry} />
            <Table
                label={i18n.t('Reporting rates')}
                rows={indicators}
                rowKey={({ id }) => id}
                empty={i18n.t(
                    'No data items are chosen yet. Choose them in Setup.'
                )}
                columns={[
                    {
                        id: 'indicator',
                        title: i18n.t('Indicator'),
                        cell: ({ id }) => indicatorName(id, indicators),
                    },
                    { id: 'dataSet', title: i18n.t('Data set'), cell: choice },
                ]}
            />
        </Section>
    )
}
