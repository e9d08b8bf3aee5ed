// What the preview and the account of a publication share: how a data value is named and shown.
import { useCallback, useMemo } from 'react'
import { loadUnitsById } from '../../../dhis2/metadata/look-ups'
import type { Content, ValueKey } from '../../../dhis2/publishing/changes'
import { stageOfElement } from '../../../dhis2/publishing/ids'
import { unitLabels } from '../../../findings/unit-values'
import { formatNumber, NO_VALUE } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { stageName } from '../../../language/names'
import type { Periods } from '../../../periods/periods'
import { useResults } from '../../../state/results'
import { useSession } from '../../../state/session'
import type { Column } from '../../../ui/table'
import { useAsync } from '../../../ui/use-async'
import { periodLabel } from './period-label'

/** Values can sit at org units outside the analysis, which show by id until their names arrive. */
export const useUnitNames = (
    values?: Pick<ValueKey, 'orgUnit'>[]
): ((id: string) => string) => {
    const { api } = useSession()
    const { analysis } = useResults()
    const names = useMemo(
        () => unitLabels(analysis, [...analysis.units.keys()]),
        [analysis]
    )
    const { value: others } = useAsync(
        useCallback(async () => {
            const ids = new Set(values?.map(({ orgUnit }) => orgUnit))
            const units = await loadUnitsById(
                api,
                [...ids].filter((id) => !analysis.indexById.has(id))
            )
            return new Map(units.map(({ id, name }) => [id, name]))
        }, [api, analysis, values])
    )
    return useCallback(
        (id) =>
            names[analysis.indexById.get(id) ?? -1] ?? others?.get(id) ?? id,
        [analysis, names, others]
    )
}

export const keyColumns = (
    periods: Periods,
    nameOf: (id: string) => string
): Column<ValueKey>[] => [
    {
        id: 'unit',
        title: i18n.t('Org unit'),
        cell: ({ orgUnit }) => nameOf(orgUnit),
    },
    {
        id: 'year',
        title: i18n.t('Year'),
        cell: ({ period }) => periodLabel(periods, period),
    },
    {
        id: 'stage',
        title: i18n.t('Denominator'),
        cell: ({ dataElement }) => {
            const stage = stageOfElement(dataElement)
            return stage && stageName(stage)
        },
    },
]

export const valueColumn = <Row>(
    title: string,
    read: (row: Row) => Content | null
): Column<Row> => ({
    id: title,
    title,
    numeric: true,
    cell: (row) => {
        const value = read(row)?.value
        return value ? formatNumber(Number(value), 1) : NO_VALUE
    },
})
