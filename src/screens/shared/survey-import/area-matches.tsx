import { InputField } from '@dhis2/ui'
import { useId, useMemo, useState } from 'react'
import { fileAreaName, unitLabels } from '../../../import/surveys/describe'
import { fold } from '../../../language/fold'
import { i18n } from '../../../language/i18n'
import { Stack } from '../../../ui/layout'
import { Table } from '../../../ui/table'
import { AreaChoice } from './area-choice'
import { urgency, type ReviewProps } from './review'
import { SurenessTag } from './sureness-tag'
import styles from './survey-import.module.css'

export const AreaMatches = ({
    context: { units },
    preview,
    corrections,
    onCorrect,
}: ReviewProps) => {
    const id = useId()
    const [search, setSearch] = useState('')
    const labels = useMemo(() => unitLabels(units), [units])
    // The doubtful come first, and a row stays where it is once corrected.
    const [urgencies] = useState(
        () => new Map(preview.areas.map((area) => [area.key, urgency(area)]))
    )
    const rows = preview.areas
        .filter(({ key }) => key.includes(fold(search)))
        // A tick counts before its preview arrives, or a quick second one would undo it.
        .map((area) => {
            const orgUnitIds = corrections.areas?.get(area.key)
            return orgUnitIds === undefined ? area : { ...area, orgUnitIds }
        })
        .sort(
            (a, b) => (urgencies.get(b.key) ?? 0) - (urgencies.get(a.key) ?? 0)
        )

    return (
        <Stack tight>
            <InputField
                dense
                type="search"
                name={id}
                inputWidth="260px"
                label={i18n.t('Find an area of the file')}
                value={search}
                onChange={({ value }) => setSearch(value ?? '')}
            />
            <Table
                key={search}
                label={i18n.t('Areas')}
                rows={rows}
                rowKey={({ key }) => key}
                pageSize={20}
                columns={[
                    {
                        id: 'name',
                        title: i18n.t('In the file'),
                        cell: (area) => (
                            <span className={styles.name}>
                                {fileAreaName(area)}
                            </span>
                        ),
                    },
                    {
                        id: 'sureness',
                        title: i18n.t('Match'),
                        cell: ({ sureness }) => (
                            <SurenessTag sureness={sureness} />
                        ),
                    },
                    {
                        id: 'units',
                        title: i18n.t('Read as'),
                        cell: (area) => (
                            <AreaChoice
                                area={area}
                                units={units}
                                labels={labels}
                                onChange={(ids) =>
                                    onCorrect({
                                        ...corrections,
                                        areas: new Map(corrections.areas).set(
                                            area.key,
                                            ids
                                        ),
                                    })
                                }
                            />
                        ),
                    },
                ]}
            />
        </Stack>
    )
}
