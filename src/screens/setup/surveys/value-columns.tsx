// The fields of one survey value, for the national table and the table of areas.
import type { ReactNode } from 'react'
import { i18n } from '../../../language/i18n'
import type { Survey, SurveyValue } from '../../../method/assumptions'
import { ANCHORS, isMainAnchor } from '../../../method/ids'
import { withValue, type ValuePlace } from '../../../settings/edits'
import {
    aboveZero,
    anchorPercentProblem,
    percentProblem,
    tooSmallForPercent,
    within,
} from '../../../settings/number-checks'
import { intervalProblem, valuePath } from '../../../settings/problems'
import type { Settings } from '../../../settings/schema'
import type { Column } from '../../../ui/table'
import { DraftNumber } from '../parts/draft-number'
import { RemoveButton } from '../parts/remove-button'
import { Warning } from '../parts/warning'

export interface SurveyProps {
    survey: Survey
    onChange: (survey: Survey) => void
}

export interface ValueRow {
    title: string
    place: ValuePlace
    value?: SurveyValue
}

const PRECISION = ['ciLow', 'ciHigh', 'se', 'sampleSize'] as const

/** Those with data items or with values in this survey, the anchors first. */
export const surveyIndicators = (
    { indicators }: Settings,
    survey: Survey
): string[] => {
    const ids = new Set([
        ...indicators.map(({ id }) => id),
        ...survey.values.map(({ indicator }) => indicator),
    ])
    return [...new Set([...ANCHORS.filter((id) => ids.has(id)), ...ids])]
}

const doubtAbout = (value: SurveyValue): string | null =>
    intervalProblem(value) ??
    (value.percent > 0
        ? tooSmallForPercent(value.percent)
        : i18n.t(
              'Check that the survey found 0%. If it gave no value, leave this empty.'
          )) ??
    ((value.ciLow === undefined) !== (value.ciHigh === undefined)
        ? i18n.t('Enter both limits. One alone is not used.')
        : null)

interface Options extends SurveyProps {
    /** The heading of the first column. */
    title: string
    titleCell?: (row: ValueRow) => ReactNode
    onRemove: (row: ValueRow) => void
    canRemove: (row: ValueRow) => boolean
}

export const valueColumns = ({
    survey,
    onChange,
    title,
    titleCell = (row) => row.title,
    onRemove,
    canRemove,
}: Options): Column<ValueRow>[] => {
    const precision = (
        id: (typeof PRECISION)[number],
        heading: string,
        problemWith: (value: number) => string | null
    ): Column<ValueRow> => ({
        id,
        title: heading,
        cell: ({ title, place, value }) => (
            <DraftNumber
                optional
                hideLabel
                at={[...valuePath(survey.id, place), id]}
                label={`${title}, ${heading}`}
                disabled={!value}
                whole={
                    id === 'sampleSize' && Number.isInteger(value?.[id] ?? 0)
                }
                value={value?.[id] ?? null}
                problemWith={problemWith}
                onChange={(typed) =>
                    value &&
                    onChange(
                        withValue(survey, place, {
                            ...value,
                            [id]: typed ?? undefined,
                        })
                    )
                }
            />
        ),
    })
    const coverage = i18n.t('Coverage (%)')
    return [
        {
            id: 'title',
            title,
            cell: (row) => (
                <>
                    {titleCell(row)}
                    <Warning text={row.value && doubtAbout(row.value)} />
                </>
            ),
        },
        {
            id: 'percent',
            title: coverage,
            cell: ({ title, place, value }) => (
                <DraftNumber
                    hideLabel
                    at={[...valuePath(survey.id, place), 'percent']}
                    label={`${title}, ${coverage}`}
                    // Emptying it removes the value, which must not take the limits away in mid-correction.
                    optional={PRECISION.every(
                        (id) => value?.[id] === undefined
                    )}
                    value={value?.percent ?? null}
                    problemWith={
                        isMainAnchor(place.indicator)
                            ? anchorPercentProblem
                            : percentProblem
                    }
                    onChange={(percent) =>
                        onChange(
                            withValue(
                                survey,
                                place,
                                percent === null
                                    ? null
                                    : {
                                          ...place,
                                          ...value,
                                          percent,
                                          pooled: undefined,
                                      }
                            )
                        )
                    }
                />
            ),
        },
        precision('ciLow', i18n.t('Lower 95% limit'), percentProblem),
        precision('ciHigh', i18n.t('Upper 95% limit'), percentProblem),
        precision('se', i18n.t('Standard error (points)'), within(0, 50)),
        precision('sampleSize', i18n.t('Sample size'), aboveZero),
        {
            id: 'actions',
            title: i18n.t('Actions'),
            cell: (row) =>
                canRemove(row) && (
                    <RemoveButton
                        name={row.title}
                        onClick={() => onRemove(row)}
                    />
                ),
        },
    ]
}
