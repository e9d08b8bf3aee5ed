import { useState } from 'react'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import { isAnchor } from '../../../method/ids'
import { withValue } from '../../../settings/edits'
import { valuePath } from '../../../settings/problems'
import { Table } from '../../../ui/table'
import { useDraft } from '../draft'
import styles from '../setup.module.css'
import {
    surveyIndicators,
    valueColumns,
    type SurveyProps,
    type ValueRow,
} from './value-columns'

export const NationalValues = ({ survey, onChange }: SurveyProps) => {
    const { settings, setInvalid } = useDraft()
    const national = survey.values.filter(
        ({ orgUnitIds }) => orgUnitIds.length === 0
    )
    const [startsOpen] = useState(
        national.some(({ indicator }) => !isAnchor(indicator))
    )
    const rows = surveyIndicators(settings, survey).map(
        (indicator): ValueRow => ({
            title: indicatorName(indicator, settings.indicators),
            place: { indicator, areaName: '', orgUnitIds: [] },
            value: national.find((value) => value.indicator === indicator),
        })
    )
    const table = (label: string, anchors: boolean) => (
        <Table
            label={label}
            rows={rows.filter(
                ({ place }) => isAnchor(place.indicator) === anchors
            )}
            rowKey={({ place }) => place.indicator}
            empty={i18n.t(
                'No data items are chosen yet. Choose them in Setup.'
            )}
            columns={valueColumns({
                survey,
                onChange,
                title: label,
                canRemove: ({ value }) => value !== undefined,
                onRemove: ({ place }) => {
                    onChange(withValue(survey, place, null))
                    setInvalid(valuePath(survey.id, place))
                },
            })}
        />
    )
    return (
        <>
            {table(i18n.t('Anchor'), true)}
            <details className={styles.fold} open={startsOpen}>
                <summary>{i18n.t('Other indicators')}</summary>
                {table(i18n.t('Other indicators'), false)}
            </details>
        </>
    )
}
