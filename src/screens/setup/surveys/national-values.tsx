import { useState } from 'react'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import { comparedIndicators } from '../../../method/checks/scorecard'
import { GROUPS, isAnchor } from '../../../method/ids'
import { INSTITUTIONAL_BIRTHS } from '../../../method/surveys/survey-values'
import { withValue } from '../../../settings/edits'
import { valuePath } from '../../../settings/problems'
import { Note } from '../../../ui/layout'
import { Table } from '../../../ui/table'
import { useDraft } from '../draft'
import styles from '../setup.module.css'
import {
    surveyIndicators,
    valueColumns,
    type SurveyProps,
    type ValueRow,
} from './value-columns'

type Kind = 'anchor' | 'compared' | 'other'

export const NationalValues = ({ survey, onChange }: SurveyProps) => {
    const { settings, setInvalid } = useDraft()
    const national = survey.values.filter(
        ({ orgUnitIds }) => orgUnitIds.length === 0
    )
    // The survey's one figure for births in facilities serves whichever of the three it was entered under.
    const births = INSTITUTIONAL_BIRTHS.find((id) =>
        national.some(({ indicator }) => indicator === id)
    )
    const mapped = new Set(settings.indicators.map(({ id }) => id))
    const compared = GROUPS.flatMap((group) =>
        comparedIndicators({ indicators: mapped }, group)
    ).map((id) => (INSTITUTIONAL_BIRTHS.includes(id) && births) || id)
    const kindOf = (id: string): Kind =>
        compared.includes(id) ? 'compared' : isAnchor(id) ? 'anchor' : 'other'
    const [startsOpen] = useState(
        national.some(({ indicator }) => kindOf(indicator) === 'other')
    )
    const rows = surveyIndicators(settings, survey).map(
        (indicator): ValueRow => ({
            title: indicatorName(indicator, settings.indicators),
            place: { indicator, areaName: '', orgUnitIds: [] },
            value: national.find((value) => value.indicator === indicator),
        })
    )
    const table = (label: string, kind: Kind) => (
        <Table
            label={label}
            rows={rows.filter(({ place }) => kindOf(place.indicator) === kind)}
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
            {table(i18n.t('Anchor'), 'anchor')}
            {rows.some(
                ({ place }) => kindOf(place.indicator) === 'compared'
            ) && (
                <>
                    <Note>
                        {i18n.t(
                            'Enter these too. Decide sets each denominator against them to find the best.'
                        )}
                    </Note>
                    {table(i18n.t('To compare with'), 'compared')}
                </>
            )}
            <details className={styles.fold} open={startsOpen}>
                <summary>{i18n.t('Other indicators')}</summary>
                {table(i18n.t('Other indicators'), 'other')}
            </details>
        </>
    )
}
