import { useMemo } from 'react'
import type { Refusal } from '../../../dhis2/publishing/write-values'
import { formatList, formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { useSession } from '../../../state/session'
import { Table } from '../../../ui/table'
import { adviceOn } from './refusal-advice'
import { useUnitNames } from './value-columns'

/** One row for each cause, with the first of its messages. */
const byCode = (refusals: Refusal[]): Refusal[] => {
    const causes = new Map<string, Refusal>()
    for (const refusal of refusals) {
        const known = causes.get(refusal.code) ?? { ...refusal, values: 0 }
        causes.set(refusal.code, {
            ...known,
            values: known.values + refusal.values,
        })
    }
    return [...causes.values()]
}

const RefusalTable = ({ refusals }: { refusals: Refusal[] }) => {
    const { server } = useSession()
    const units = useMemo(
        () =>
            refusals.flatMap(({ code, orgUnit }) =>
                orgUnit ? { code, orgUnit } : []
            ),
        [refusals]
    )
    const nameOf = useUnitNames(units)
    const detailOf = ({ code, message }: Refusal) => {
        const ids = new Set(
            units
                .filter((one) => one.code === code)
                .map(({ orgUnit }) => orgUnit)
        )
        return `${code} ${ids.size > 0 ? formatList([...ids].map(nameOf)) : message}`
    }
    return (
        <Table
            label={i18n.t('Refused values')}
            rows={byCode(refusals)}
            rowKey={({ code }) => code}
            columns={[
                {
                    id: 'values',
                    title: i18n.t('Refused values'),
                    numeric: true,
                    cell: ({ values }) => formatNumber(values),
                },
                {
                    id: 'advice',
                    title: i18n.t('What to do'),
                    cell: (refusal) => adviceOn(refusal, server),
                },
                {
                    id: 'message',
                    title: i18n.t('What DHIS2 said'),
                    cell: detailOf,
                },
            ]}
        />
    )
}

export const Refusals = ({ refusals }: { refusals: Refusal[] }) =>
    refusals.length > 0 && <RefusalTable refusals={refusals} />
