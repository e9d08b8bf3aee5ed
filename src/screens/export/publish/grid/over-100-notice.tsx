import { useMemo } from 'react'
import type { Row } from '../../../../dhis2/publishing/plan'
import { countOfUnits } from '../../../../language/counted'
import { formatList, formatPercent } from '../../../../language/format'
import { i18n } from '../../../../language/i18n'
import { indicatorName } from '../../../../language/names'
import { useResults } from '../../../../state/results'
import { useSession } from '../../../../state/session'
import { WarningList } from '../../../shared/warning-list'
import { periodLabel } from '../period-label'
import { worstExcesses } from './grid-data'

const MOST_NAMED = 3

export const Over100Notice = ({
    rows,
    nameOf,
}: {
    rows: Row[]
    nameOf: (id: string) => string
}) => {
    const { analysis, periods, settings } = useResults()
    const level = useSession().levels.find(
        (one) => one.level === settings.analysisLevel
    )
    const worst = useMemo(
        () => worstExcesses({ analysis, periods }, rows),
        [analysis, periods, rows]
    )
    const sentences = [...worst].map(([indicator, excesses]) => {
        const words = {
            indicator: indicatorName(indicator, settings.indicators),
            units: countOfUnits(excesses.length, level?.name),
            names: formatList(
                excesses.slice(0, MOST_NAMED).map(({ row, percent }) =>
                    i18n.t('{{unit}} ({{percent}} in {{year}})', {
                        unit: nameOf(row.orgUnit),
                        percent: formatPercent(percent),
                        year: periodLabel(periods, row.period),
                    })
                )
            ),
        }
        return excesses.length > MOST_NAMED
            ? i18n.t(
                  '{{indicator}} in {{units}}, most of all {{names}}.',
                  words
              )
            : i18n.t('{{indicator}} in {{names}}.', words)
    })
    return (
        <WarningList
            title={i18n.t('On these denominators, some coverage is over 100%')}
            sentences={sentences}
        />
    )
}
