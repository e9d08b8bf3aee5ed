import { Button } from '@dhis2/ui'
import { useContext, useState } from 'react'
import { formatNumber } from '../../../language/format'
import { i18n, language } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import {
    areaKey,
    withArea,
    withValue,
    type Area,
} from '../../../settings/edits'
import { valuePath } from '../../../settings/problems'
import { Note } from '../../../ui/layout'
import { LinkButton } from '../../../ui/link-button'
import { Section } from '../../../ui/screen'
import { SelectField } from '../../../ui/select-field'
import { useDraft } from '../draft'
import { EditTable, SoughtField } from '../parts/edit-table'
import { AreaDialog } from '../parts/on-demand'
import { useDistinctNames } from '../parts/use-distinct-names'
import {
    surveyIndicators,
    valueColumns,
    type SurveyProps,
    type ValueRow,
} from './value-columns'

const distinct = (areas: Area[]): Area[] => [
    ...new Map(
        areas.map(({ areaName, orgUnitIds }) => [
            areaKey({ areaName, orgUnitIds }),
            { areaName, orgUnitIds },
        ])
    ).values(),
]

const firstUnit = ({ areaName, orgUnitIds }: Area) => ({
    id: orgUnitIds[0],
    name: areaName,
})

export const AreaValues = ({ survey, onChange }: SurveyProps) => {
    const { settings, areas: added, setAreas, setInvalid } = useDraft()
    const sought = useContext(SoughtField)
    const [chosen, choose] = useState(sought?.[2])
    const [edited, setEdited] = useState<Area | null>(null)
    const [newest, setNewest] = useState<Area | null>(null)
    const ids = surveyIndicators(settings, survey)
    const indicator = ids.find((id) => id === chosen) ?? ids.at(0)
    const byArea = survey.values.filter(
        ({ orgUnitIds }) => orgUnitIds.length > 0
    )
    const areas = distinct([...added, ...byArea])
    const nameOf = useDistinctNames(areas.map(firstUnit))
    if (!indicator) {
        return null
    }

    const valuesOf = (id: string) =>
        byArea.filter((value) => value.indicator === id)
    const values = new Map(
        valuesOf(indicator).map((one) => [areaKey(one), one])
    )
    const { compare } = new Intl.Collator(language(), { numeric: true })
    const rows = areas
        .sort((a, b) => compare(a.areaName, b.areaName))
        .map((area): ValueRow => ({
            title: nameOf(firstUnit(area)),
            place: { ...area, indicator },
            value: values.get(areaKey(area)),
        }))
    const without = (area: Area) =>
        added.filter((one) => areaKey(one) !== areaKey(area))

    return (
        <Section
            title={i18n.t('Values by area')}
            actions={
                <Button
                    small
                    onClick={() => setEdited({ areaName: '', orgUnitIds: [] })}
                >
                    {i18n.t('Add an area')}
                </Button>
            }
        >
            <Note>
                {i18n.t(
                    'Optional, but they make local coverage more exact. An org unit without a value uses that of the nearest area above it.'
                )}
            </Note>
            {rows.length > 0 && (
                <>
                    <SelectField
                        label={i18n.t('Indicator')}
                        value={indicator}
                        options={ids.map((id) => ({
                            value: id,
                            label: `${indicatorName(id, settings.indicators)} (${formatNumber(valuesOf(id).length)})`,
                        }))}
                        onChange={choose}
                    />
                    <EditTable
                        label={i18n.t('Values by area')}
                        rows={rows}
                        pathOf={({ place }) => valuePath(survey.id, place)}
                        searchText={({ title }) => title}
                        first={
                            newest
                                ? valuePath(survey.id, { ...newest, indicator })
                                : undefined
                        }
                        columns={valueColumns({
                            survey,
                            onChange: (changed) => {
                                // An area whose last value is emptied keeps its row, to be typed in again.
                                if (
                                    changed.values.length < survey.values.length
                                ) {
                                    setAreas(areas)
                                }
                                onChange(changed)
                            },
                            title: i18n.t('Area'),
                            titleCell: ({ title, place }) => (
                                <LinkButton onClick={() => setEdited(place)}>
                                    {title}
                                </LinkButton>
                            ),
                            canRemove: ({ value, place }) =>
                                value !== undefined ||
                                without(place).length < added.length,
                            onRemove: ({ place }) => {
                                onChange(withValue(survey, place, null))
                                setAreas(without(place))
                                setInvalid(valuePath(survey.id, place))
                            },
                        })}
                    />
                </>
            )}
            {edited && (
                <AreaDialog
                    area={edited}
                    others={areas.filter(
                        (one) => areaKey(one) !== areaKey(edited)
                    )}
                    onChoose={(area) => {
                        onChange(withArea(survey, edited, area))
                        setAreas([...without(edited), area])
                        setNewest(area)
                    }}
                    onClose={() => setEdited(null)}
                />
            )}
        </Section>
    )
}
