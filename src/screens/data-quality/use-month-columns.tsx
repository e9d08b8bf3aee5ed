import { Button } from '@dhis2/ui'
import { monthTreatment } from '../../findings/month-treatment'
import { formatRate } from '../../findings/quality'
import { i18n } from '../../language/i18n'
import { numberColumn, wordColumn } from '../../language/text-table'
import { withOutlierKept } from '../../method/cleaning/cleaning-edits'
import type { UnitMonth } from '../../method/cleaning/count-quality'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import type { Column } from '../../ui/table'
import { useCleaning } from './use-cleaning'

/** A month, what cleaning did to it, and the button that keeps an outlier. */
export const useMonthColumns = (): Column<UnitMonth>[] => {
    const { analysis, periods } = useResults()
    const { indicator } = useSelection()
    const [cleaning, tryCleaning] = useCleaning()
    const keepButton = ({ unit, year, month, status }: UnitMonth) => {
        const { id: orgUnitId, name } = analysis.units[unit]
        const isKept = status === 'outlier-kept'
        const action = isKept ? i18n.t('Undo') : i18n.t('Keep as real')
        return (
            status.startsWith('outlier') && (
                <Button
                    small
                    aria-label={`${action} – ${name}, ${periods.monthLabel(year, month)}`}
                    onClick={() =>
                        tryCleaning(
                            withOutlierKept(
                                cleaning,
                                { orgUnitId, indicator, year, month },
                                !isKept
                            )
                        )
                    }
                >
                    {action}
                </Button>
            )
        )
    }
    return [
        wordColumn(i18n.t('Month'), ({ year, month }) =>
            periods.monthLabel(year, month)
        ),
        numberColumn(
            i18n.t('Reporting rate'),
            ({ reportingRate }) => reportingRate,
            formatRate
        ),
        numberColumn(i18n.t('Reported'), ({ reported }) => reported),
        numberColumn(i18n.t('Adjusted'), ({ adjusted }) => adjusted),
        wordColumn(i18n.t('What cleaning does'), monthTreatment),
        {
            id: 'keep',
            title: i18n.t('Action'),
            numeric: true,
            cell: keepButton,
        },
    ]
}
