import { NoticeBox } from '@dhis2/ui'
import { useEffect, useRef, useState } from 'react'
import { describeProblem, type Problem } from '../../../import/surveys/problems'
import { formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import type { Periods } from '../../../periods/periods'
import { Finding, Stack } from '../../../ui/layout'
import { LinkButton } from '../../../ui/link-button'
import { Tabs } from '../../../ui/tabs'
import { AreaMatches } from './area-matches'
import { ColumnRoles } from './column-roles'
import { importFinding } from './finding'
import { ImportedFigures } from './imported-figures'
import { IndicatorMatches } from './indicator-matches'
import { needsALook, type ReviewProps } from './review'
import { SurveyFields } from './survey-fields'
import styles from './survey-import.module.css'
import { TableChoice } from './table-choice'

const PROBLEMS_SHOWN = 8

const ProblemList = ({ problems }: { problems: Problem[] }) => {
    const [showsAll, setShowsAll] = useState(false)
    const shown = showsAll ? problems : problems.slice(0, PROBLEMS_SHOWN)
    return (
        <ul className={styles.problems}>
            {shown.map((problem) => (
                <li key={problem.message}>{describeProblem(problem)}</li>
            ))}
            {shown.length < problems.length && (
                <li>
                    <LinkButton onClick={() => setShowsAll(true)}>
                        {i18n.t('Show all {{total}} messages', {
                            total: formatNumber(problems.length),
                        })}
                    </LinkButton>
                </li>
            )}
        </ul>
    )
}

export const ReviewImport = ({
    sheetNames,
    isBusy,
    periods,
    ...review
}: ReviewProps & {
    sheetNames: string[]
    isBusy: boolean
    periods: Periods
}) => {
    const { preview } = review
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
        <div
            ref={top}
            tabIndex={-1}
            aria-busy={isBusy}
            className={styles.review}
        >
            <Stack>
                <div role="status">
                    <Finding>{importFinding(preview)}</Finding>
                </div>
                {preview.errors.length > 0 && (
                    <NoticeBox error>
                        <ProblemList problems={preview.errors} />
                    </NoticeBox>
                )}
                <TableChoice {...review} sheetNames={sheetNames} />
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
                    <AreaMatches
                        key={`${preview.sheet} ${preview.country?.name}`}
                        {...review}
                    />
                )}
                {tab === 'indicators' && <IndicatorMatches {...review} />}
                {tab === 'columns' && <ColumnRoles {...review} />}
            </Stack>
        </div>
    )
}
