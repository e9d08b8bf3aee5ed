import { Button } from '@dhis2/ui'
import { useState } from 'react'
import type { Line } from '../../findings/cascade-steps'
import { basisNote } from '../../findings/periods/basis-note'
import { intervalText } from '../../findings/range'
import { reasonText } from '../../language/flags'
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { judgedFigure } from '../../method/aligned/judged'
import type { Cell } from '../../method/analysis'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { readPeriod, type PeriodValue } from '../../method/months/period-value'
import type { ReviewPeriod } from '../../periods/review-periods'
import { useResults } from '../../state/results'
import { Dialog } from '../../ui/dialog'
import { Finding, Note, Stack } from '../../ui/layout'
import { ExplainDialog } from '../shared/explain/explain-dialog'
import { Arithmetic, FlagAdvice } from '../shared/explain/explanation-parts'

const linesOf = (
    value: PeriodValue,
    { months, monthsName }: ReviewPeriod
): Line[] => [
    {
        what: i18n.t('Count as reported'),
        detail: monthsName,
        result: formatNumber(value.reportedNumerator),
    },
    ...(value.numerator === value.reportedNumerator
        ? []
        : [
              {
                  what: i18n.t('Count after cleaning'),
                  result: formatNumber(value.numerator),
              },
          ]),
    {
        what: i18n.t('Target population of the year'),
        result: formatNumber(value.yearTarget),
    },
    {
        what: i18n.t('Target population of these months'),
        operation: `× ${formatNumber(months)} ÷ ${formatNumber(MONTHS_IN_YEAR)}`,
        result: formatNumber(value.denominator),
    },
    {
        what: i18n.t('Coverage'),
        operation: `${formatNumber(value.numerator)} ÷ ${formatNumber(value.denominator)}`,
        result: formatPercent(value.coverage),
    },
]

interface Props {
    cell: Cell
    period: ReviewPeriod
    onClose: () => void
}

/** How the coverage of some months was computed. It leads on to the year's explanation. */
export const PeriodExplanation = ({ cell, period, onClose }: Props) => {
    const results = useResults()
    const { analysis, settings } = results
    const [isOfYear, setOfYear] = useState(false)
    if (isOfYear) {
        return <ExplainDialog cell={cell} onClose={onClose} />
    }
    const value = readPeriod(results, { ...cell, period })
    const judged = judgedFigure(analysis, cell, value)
    return (
        <Dialog
            large
            title={[
                indicatorName(cell.indicator, settings.indicators),
                analysis.units[cell.unit].name,
                period.name,
            ].join(', ')}
            actions={
                <>
                    <Button onClick={() => setOfYear(true)}>
                        {i18n.t('Explain the year')}
                    </Button>
                    <Button onClick={onClose}>{i18n.t('Close')}</Button>
                </>
            }
            onClose={onClose}
        >
            <Stack>
                <Finding>
                    {value.reason
                        ? `${reasonText(value.reason)}.`
                        : `${formatPercent(value.coverage)} (${intervalText(value.interval)}).`}
                </Finding>
                <Arithmetic lines={linesOf(value, period)} />
                <Note>{basisNote(value.basis)}</Note>
                {judged.aligned && (
                    <Note>
                        {i18n.t(
                            'The survey-aligned estimate is {{months}}. It starts from the year’s ({{year}}), and moves with the facility figure of these months.',
                            {
                                months: formatPercent(judged.coverage),
                                year: formatPercent(judged.aligned.percent),
                            }
                        )}
                    </Note>
                )}
                <FlagAdvice flags={value.flags} />
            </Stack>
        </Dialog>
    )
}
