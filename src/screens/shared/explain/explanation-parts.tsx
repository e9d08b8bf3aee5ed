// The pieces that the explanations of a coverage value and of a denominator share.
import type { ReactNode } from 'react'
import type { Line } from '../../../findings/cascade-steps'
import { projectionCaveat, restsOnProjection } from '../../../findings/range'
import { flagAdvice, flagName } from '../../../language/flags'
import {
    formatLimits,
    formatList,
    formatNumber,
    formatPercent,
} from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { partName } from '../../../language/names'
import type { Analysis } from '../../../method/analysis'
import type { FlagId } from '../../../method/ids'
import type { SurveyUse } from '../../../method/surveys/survey-use'
import type { DenominatorExplanation } from '../../../method/values/explain'
import { Note, Stack } from '../../../ui/layout'
import { Table } from '../../../ui/table'
import styles from './explain.module.css'

export const Part = ({
    title,
    children,
}: {
    title: string
    children: ReactNode
}) => (
    <Stack tight>
        <h2 className={styles.heading}>{title}</h2>
        {children}
    </Stack>
)

export const Arithmetic = ({
    lines,
    title = i18n.t('How it was computed'),
    children,
}: {
    lines: Line[]
    title?: string
    children?: ReactNode
}) => {
    return (
        <Part title={title}>
            <Table
                label={title}
                rows={lines}
                rowKey={(line) => lines.indexOf(line)}
                columns={[
                    {
                        id: 'what',
                        title: i18n.t('Step'),
                        cell: ({ what, detail }) => (
                            <>
                                {what}
                                {detail && <Note>{detail}</Note>}
                            </>
                        ),
                    },
                    {
                        id: 'operation',
                        title: i18n.t('Calculation'),
                        numeric: true,
                        cell: ({ operation }) => (
                            <span dir="ltr">{operation}</span>
                        ),
                    },
                    {
                        id: 'result',
                        title: i18n.t('Result'),
                        numeric: true,
                        cell: ({ result }) => <strong>{result}</strong>,
                    },
                ]}
            />
            {children}
        </Part>
    )
}

export const UnitsWithout = ({
    count = 0,
    denominator = 0,
}: {
    count?: number
    denominator?: number
}) =>
    count + denominator > 0 && (
        <p className={styles.text}>
            {count > 0 &&
                i18n.t(
                    'Org units below that add nothing to the count – {{number}}.',
                    { number: formatNumber(count) }
                )}{' '}
            {denominator > 0 &&
                i18n.t(
                    'Org units below that add nothing to the denominator – {{number}}.',
                    { number: formatNumber(denominator) }
                )}
        </p>
    )

const surveyNotes = (
    { assumptions }: Analysis,
    { value, borrowed }: SurveyUse
): string => {
    const names = value.surveys.flatMap(({ id, weight }) => {
        const name = assumptions.surveys.find((one) => one.id === id)?.name
        return value.surveys.length > 1
            ? `${name} (${formatPercent(100 * weight, 0)})`
            : (name ?? [])
    })
    return [
        `${formatList(names)}.`,
        borrowed && i18n.t('Borrowed from this larger area.'),
        value.sizeAssumed &&
            i18n.t('No precision was given, so a sample size is assumed.'),
    ]
        .filter(Boolean)
        .join(' ')
}

export const SurveyValues = ({
    analysis,
    explanation: { derivation },
}: {
    analysis: Analysis
    explanation: DenominatorExplanation
}) => {
    const title = i18n.t('Survey values used')
    return (
        derivation?.anchor && (
            <Part title={title}>
                <Table
                    label={title}
                    rows={derivation.anchor.surveys}
                    rowKey={({ area }) => area.orgUnitIds.join()}
                    pageSize={5}
                    columns={[
                        {
                            id: 'area',
                            title: i18n.t('Area'),
                            cell: (use) => (
                                <>
                                    {use.area.orgUnitIds.length > 0
                                        ? use.area.name
                                        : i18n.t('Whole country')}
                                    <Note>{surveyNotes(analysis, use)}</Note>
                                </>
                            ),
                        },
                        {
                            id: 'value',
                            title: i18n.t('Survey coverage'),
                            numeric: true,
                            cell: ({ value }) =>
                                formatPercent(100 * value.proportion),
                        },
                        {
                            id: 'share',
                            title: i18n.t('Share of the denominator'),
                            numeric: true,
                            cell: ({ share }) => formatPercent(100 * share),
                        },
                    ]}
                />
            </Part>
        )
    )
}

const SHARE_BAR = 100

export const IntervalParts = ({
    explanation: { parts, value, derivation },
    decimals,
}: {
    explanation: DenominatorExplanation
    decimals: number
}) => {
    const title = i18n.t('What makes the interval wide')
    const isProjected = (derivation?.mix ?? [value]).some(({ source }) =>
        restsOnProjection(source)
    )
    return (
        value.interval && (
            <Part title={title}>
                {parts.length > 0 && (
                    <Table
                        label={title}
                        rows={parts}
                        rowKey={({ id }) => id}
                        columns={[
                            {
                                id: 'part',
                                title: i18n.t('Cause'),
                                cell: ({ id }) => partName(id),
                            },
                            {
                                id: 'share',
                                title: i18n.t('Share of the uncertainty'),
                                cell: ({ share }) => (
                                    <>
                                        <span
                                            className={styles.share}
                                            style={{
                                                inlineSize: share * SHARE_BAR,
                                            }}
                                        />
                                        {formatPercent(100 * share, 0)}
                                    </>
                                ),
                            },
                            {
                                id: 'alone',
                                title: i18n.t('Interval from this alone'),
                                numeric: true,
                                cell: ({ alone }) => (
                                    <bdi>{formatLimits(alone, decimals)}</bdi>
                                ),
                            },
                        ]}
                    />
                )}
                {isProjected && (
                    <p className={styles.text}>{projectionCaveat()}</p>
                )}
            </Part>
        )
    )
}

export const FlagAdvice = ({
    flags,
    children,
}: {
    flags: FlagId[]
    children?: ReactNode
}) => {
    // The reason for a missing value already heads the dialog.
    const shown = flags.filter((flag) => flag !== 'no-denominator')
    return (
        shown.length > 0 && (
            <Part title={i18n.t('What to check')}>
                {shown.map((flag) => (
                    <p key={flag} className={styles.text}>
                        <strong>{flagName(flag)}.</strong> {flagAdvice(flag)}
                    </p>
                ))}
                {children}
            </Part>
        )
    )
}
