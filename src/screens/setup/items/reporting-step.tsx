import { useCallback } from 'react'
import { loadReportDataSets } from '../../../dhis2/metadata/data-items'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import { withIndicator } from '../../../settings/edits'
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
    const { settings, change } = useDraft()
    const { indicators } = settings
    const dataSets = useAsync(useCallback(() => loadReportDataSets(api), [api]))
    const knowledge = useDescribed(indicators.flatMap(({ items }) => items))

    const choice = (indicator: Indicator) => {
        const { id, items, dataSet } = indicator
        const put = (chosen?: NamedItem) =>
            change(
                withIndicator(settings, {
                    ...indicator,
                    dataSet: chosen ? named(chosen) : null,
                })
            )
        const known = dataSets.value ?? []
        const isKnown = known.some((one) => one.id === dataSet?.id)
        const options = dataSet && !isKnown ? [dataSet, ...known] : known
        const described = items.flatMap(
            (item) => knowledge.value?.get(item.id) ?? []
        )
        const proposed = proposeDataSet(described)
        const holdsItems = described.some((item) =>
            item.dataSets.some((one) => one.id === dataSet?.id)
        )
        return (
            <div className={styles.wrapping}>
                <SelectField
                    hideLabel
                    label={i18n.t('Data set of {{name}}', {
                        name: indicatorName(id, indicators),
                    })}
                    value={dataSet?.id ?? null}
                    options={[
                        { value: null, label: i18n.t('None') },
                        ...options.map((one) => ({
                            value: one.id,
                            label: one.name,
                        })),
                    ]}
                    onChange={(value) =>
                        put(options.find((one) => one.id === value))
                    }
                />
                {proposed && !holdsItems && (
                    <LinkButton onClick={() => put(proposed)}>
                        {i18n.t('Use “{{name}}”, which holds its data items', {
                            name: proposed.name,
                        })}
                    </LinkButton>
                )}
                {dataSet && dataSets.value && !isKnown && (
                    <Warning
                        text={i18n.t(
                            'This item was deleted, or is not shared with you. Choose another.'
                        )}
                    />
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
