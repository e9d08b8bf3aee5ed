import { NoticeBox } from '@dhis2/ui'
import { useEffect, useRef, useState } from 'react'
import { describeProblem, type Problem } from '../../../import/surveys/problems'
import type { Sheet } from '../../../import/tables/sheet'
import { formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import type { Periods } from '../../../periods/periods'
import { Finding, Stack } from '../../../ui/layout'
import { SelectField } from '../../../ui/select-field'
import { Tabs } from '../../../ui/tabs'
import { AreaMatches } from './area-matches'
import { ColumnRoles } from './column-roles'
import { importFinding } from './finding'
import { ImportedFigures } from './imported-figures'
import { IndicatorMatches } from './indicator-matches'
import { needsALook, type ReviewProps } from './review'
import { SurveyFields } from './survey-fields'
import styles from './survey-import.module.css'

const PROBLEMS_SHOWN = 8

const ProblemList = ({ problems }: { problems: Problem[] }) => (
    <ul className={styles.problems}>
        {problems.slice(0, PROBLEMS_SHOWN).map((problem) => (
            <li key={problem.message}>{describeProblem(problem)}</li>
        ))}
        {problems.length > PROBLEMS_SHOWN && (
            <li>
                {i18n.t('There are {{total}} problems in all.', {
                    total: formatNumber(problems.length),
                })}
            </li>
        )}
    </ul>
)

export const ReviewImport = ({
    sheets,
    periods,
    ...review
}: ReviewProps & { sheets: Sheet[]; periods: Periods }) => {
    const { preview, onCorrect } = review
    const [tab, setTab] = useState('summary')
    // The button that had the focus went with the first step.
    const top = useRef<HTMLDivElement>(null)
    useEffect(() => top.current?.focus(), [])

    const areas = preview.areas.filter(needsALook).length
    const indicators = preview.indicators.filter(needsALook).length
    const tabs = [
        { id: 'summary', title: i18n.t('Summary') },
        {
            id: 'areas',
            title: areas
                ? i18n.t('Areas ({{n}} to check)', { n: formatNumber(areas) })
                : i18n.t('Areas'),
        },
        {
            id: 'indicators',
            title: indicators
                ? i18n.t('Indicators ({{n}} to check)', {
                      n: formatNumber(indicators),
                  })
                : i18n.t('Indicators'),
        },
        { id: 'columns', title: i18n.t('Columns') },
    ]
    return (
        <div ref={top} tabIndex={-1} className={styles.review}>
            <Stack>
                <div role="status">
                    <Finding>{importFinding(preview)}</Finding>
                </div>
                {preview.errors.length > 0 && (
                    <NoticeBox error>
                        <ProblemList problems={preview.errors} />
                    </NoticeBox>
                )}
                {sheets.length > 1 && (
                    <SelectField
                        label={i18n.t('Sheet')}
                        value={preview.sheet}
                        options={sheets.map(({ name }, value) => ({
                            value,
                            label: name,
                        }))}
                        onChange={(sheet) =>
                            onCorrect({
                                ...review.corrections,
                                sheet,
                                columns: undefined,
                            })
                        }
                    />
                )}
                <Tabs tabs={tabs} selected={tab} onSelect={setTab} />
                {tab === 'summary' && (
                    <>
                        {preview.surveys.map((survey) => (
                            <SurveyFields
                                key={survey.key}
                                {...review}
                                survey={survey}
                                periods={periods}
                            />
                        ))}
                        {preview.notes.length > 0 && (
                            <NoticeBox>
                                <ProblemList problems={preview.notes} />
                            </NoticeBox>
                        )}
                        {preview.errors.length === 0 && (
                            <ImportedFigures {...review} periods={periods} />
                        )}
                    </>
                )}
                {tab === 'areas' && (
                    <AreaMatches key={preview.sheet} {...review} />
                )}
                {tab === 'indicators' && <IndicatorMatches {...review} />}
                {tab === 'columns' && <ColumnRoles {...review} />}
            </Stack>
        </div>
    )
}
