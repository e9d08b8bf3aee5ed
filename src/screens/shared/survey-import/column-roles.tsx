import { COLUMN_ROLES, type ColumnRole } from '../../../import/surveys/preview'
import { i18n } from '../../../language/i18n'
import { SelectField } from '../../../ui/select-field'
import { Table } from '../../../ui/table'
import type { ReviewProps } from './review'
import styles from './survey-import.module.css'

const ROLE_NAMES: Record<ColumnRole, () => string> = {
    ignored: () => i18n.t('Leave out'),
    area: () => i18n.t('Area'),
    areaId: () => i18n.t('Org unit id'),
    parent: () => i18n.t('Larger area that it is part of'),
    category: () => i18n.t('Kind of area or group'),
    indicatorCode: () => i18n.t('Indicator code'),
    source: () => i18n.t('Source of the figure'),
    unit: () => i18n.t('Unit of measure'),
    country: () => i18n.t('Country'),
    indicator: () => i18n.t('Indicator'),
    year: () => i18n.t('Year'),
    survey: () => i18n.t('Survey name'),
    preferred: () => i18n.t('Marks the rows to use'),
    value: () => i18n.t('Value'),
    ciLow: () => i18n.t('Lower limit of the interval'),
    ciHigh: () => i18n.t('Upper limit of the interval'),
    ci: () => i18n.t('Both limits of the interval'),
    se: () => i18n.t('Standard error'),
    sampleSize: () => i18n.t('Sample size'),
    weightedSize: () => i18n.t('Weighted sample size'),
}

export const ColumnRoles = ({
    preview,
    corrections,
    onCorrect,
}: ReviewProps) => (
    <Table
        label={i18n.t('Columns')}
        rows={preview.columns}
        rowKey={({ index }) => index}
        columns={[
            {
                id: 'header',
                title: i18n.t('In the file'),
                cell: ({ header }) => (
                    <span className={styles.name}>{header}</span>
                ),
            },
            {
                id: 'example',
                title: i18n.t('Example'),
                cell: ({ example }) => (
                    <span className={styles.example}>{example}</span>
                ),
            },
            {
                id: 'role',
                title: i18n.t('Read as'),
                cell: ({ index, header, example, role }) => (
                    <SelectField
                        hideLabel
                        label={i18n.t('Read "{{name}}" as', {
                            name: header || example,
                        })}
                        value={role}
                        options={COLUMN_ROLES.map((value) => ({
                            value,
                            label: ROLE_NAMES[value](),
                        }))}
                        onChange={(chosen) =>
                            onCorrect({
                                ...corrections,
                                columns: new Map(corrections.columns).set(
                                    index,
                                    chosen
                                ),
                            })
                        }
                    />
                ),
            },
        ]}
    />
)
