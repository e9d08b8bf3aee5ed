import { Button } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { AccessChart } from '../../charts/access-chart'
import { IntervalChart } from '../../charts/interval/interval-chart'
import { accessMarks, indicatorIntervals } from '../../charts/review-charts'
import {
    accessFinding,
    accessNote,
    accessTable,
    accessTitle,
} from '../../findings/review/access-text'
import {
    obstacleTo,
    type IndicatorReview,
} from '../../findings/review/indicator-review'
import type { Review } from '../../findings/review/review'
import { reviewFigures } from '../../findings/review/review-figures'
import {
    indicatorNotes,
    indicatorTable,
    standingText,
} from '../../findings/review/review-text'
import { i18n } from '../../language/i18n'
import type { TextTable } from '../../language/text-table'
import { Finding, Note } from '../../ui/layout'
import { LinkButton } from '../../ui/link-button'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { ChartFigure } from '../shared/chart-figure'
import { FigureList, Verdict, type OnExplain } from './review-parts'

interface Props {
    review: Review
    onExplain: OnExplain
}

type Dressing<Row> = Record<string, (row: Row, text: string) => ReactNode>

/** The table's words, made into links or signs in the columns that `dress` names. */
const DressedTable = <Row,>({
    table,
    dress,
}: {
    table: TextTable<Row>
    dress: Dressing<Row>
}) => (
    <Table
        {...table}
        pageSize={15}
        columns={table.columns.map((column) => ({
            ...column,
            cell: (row: Row) =>
                dress[column.id]?.(row, column.cell(row)) ?? column.cell(row),
        }))}
    />
)

const chartTitle = (what: string, { unitName, yearName }: Review): string =>
    [what, unitName, yearName].join(', ')

const StandingSign = ({ row }: { row: IndicatorReview }) => {
    const obstacle = obstacleTo(row.value)
    const kind =
        obstacle && obstacle !== 'circular'
            ? 'data'
            : ({ met: 'good', missed: 'gap', unclear: null } as const)[
                  row.standing ?? 'unclear'
              ]
    return kind ? (
        <Verdict kind={kind}>{standingText(row)}</Verdict>
    ) : (
        standingText(row)
    )
}

export const IndicatorSection = ({
    review,
    onExplain,
    onEditTargets,
}: Props & { onEditTargets: () => void }) => {
    const table = indicatorTable(review)
    const { unit, year } = review
    return (
        <Section
            title={table.label}
            actions={
                <Button small onClick={onEditTargets}>
                    {i18n.t('Edit targets')}
                </Button>
            }
        >
            <ChartFigure title={chartTitle(table.label, review)}>
                {(width) => (
                    <IntervalChart
                        width={width}
                        onRowClick={(indicator) =>
                            onExplain({
                                unit,
                                year,
                                indicator,
                                source: 'decided',
                            })
                        }
                        {...indicatorIntervals(review)}
                    />
                )}
            </ChartFigure>
            <DressedTable
                table={table}
                dress={{
                    coverage: ({ cell }, text) => (
                        <LinkButton onClick={() => onExplain(cell)}>
                            {text}
                        </LinkButton>
                    ),
                    standing: (row) => <StandingSign row={row} />,
                }}
            />
            <Note>{indicatorNotes(review).join(' ')}</Note>
        </Section>
    )
}

export const FiguresSection = ({ review, onExplain }: Props) => {
    const figures = reviewFigures(review)
    return (
        figures.length > 0 && (
            <Section title={i18n.t('Not reached, and dropout')}>
                <FigureList figures={figures} onExplain={onExplain} />
            </Section>
        )
    )
}

export const AccessSection = ({
    review,
    onExplain,
    onOpen,
}: Props & { onOpen: (unit: number) => void }) => {
    const { access } = review
    return (
        <Section title={accessTitle()}>
            <Finding>{accessFinding(review)}</Finding>
            {typeof access !== 'string' && (
                <>
                    {access.below.length > 0 && (
                        <ChartFigure
                            title={chartTitle(accessTitle(), review)}
                            source={access.source}
                        >
                            {(width) => (
                                <AccessChart
                                    width={width}
                                    height={340}
                                    onMarkClick={(unit) =>
                                        onExplain({ ...access.own.cell, unit })
                                    }
                                    {...accessMarks(access)}
                                />
                            )}
                        </ChartFigure>
                    )}
                    <DressedTable
                        table={accessTable(access)}
                        dress={{
                            name: ({ cell }, text) =>
                                cell.unit === review.unit ? (
                                    <strong>{text}</strong>
                                ) : (
                                    <LinkButton
                                        onClick={() => onOpen(cell.unit)}
                                    >
                                        {text}
                                    </LinkButton>
                                ),
                            coverage: ({ cell }, text) => (
                                <LinkButton onClick={() => onExplain(cell)}>
                                    {text}
                                </LinkButton>
                            ),
                        }}
                    />
                    <Note>{accessNote(access)}</Note>
                </>
            )}
        </Section>
    )
}
