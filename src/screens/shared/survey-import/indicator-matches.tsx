import { useState } from 'react'
import { measureName } from '../../../import/surveys/describe'
import { indicatorIds } from '../../../import/surveys/match-indicators'
import { i18n } from '../../../language/i18n'
import { OTHER_MEASURES } from '../../../language/measures'
import { SelectField } from '../../../ui/select-field'
import { Table } from '../../../ui/table'
import type { ReviewProps } from './review'
import { SurenessTag } from './sureness-tag'
import styles from './survey-import.module.css'

export const IndicatorMatches = ({
    context: { settings },
    preview,
    corrections,
    onCorrect,
}: ReviewProps) => {
    const options = [
        { value: null, label: i18n.t('Leave out') },
        ...[...indicatorIds(settings), ...OTHER_MEASURES].map((value) => ({
            value,
            label: measureName(value, settings),
        })),
    ]
    // A country's whole World Bank file has a dozen of use among 1,400. A row stays where it is once corrected.
    const [known] = useState(
        () =>
            new Set(
                preview.indicators
                    .filter(({ measure }) => measure)
                    .map(({ key }) => key)
            )
    )
    const rows = preview.indicators.toSorted(
        (a, b) => Number(known.has(b.key)) - Number(known.has(a.key))
    )
    return (
        <Table
            label={i18n.t('Indicators')}
            rows={rows}
            rowKey={({ key }) => key}
            pageSize={20}
            columns={[
                {
                    id: 'name',
                    title: i18n.t('In the file'),
                    cell: ({ name }) => (
                        <span className={styles.name}>{name}</span>
                    ),
                },
                {
                    id: 'sureness',
                    title: i18n.t('Match'),
                    cell: ({ sureness }) => <SurenessTag sureness={sureness} />,
                },
                {
                    id: 'measure',
                    title: i18n.t('Read as'),
                    cell: ({ key, name, measure }) => (
                        <SelectField<string | null>
                            hideLabel
                            label={i18n.t('Read "{{name}}" as', { name })}
                            value={measure}
                            options={options}
                            onChange={(chosen) =>
                                onCorrect({
                                    ...corrections,
                                    indicators: new Map(
                                        corrections.indicators
                                    ).set(key, chosen),
                                })
                            }
                        />
                    ),
                },
            ]}
        />
    )
}
