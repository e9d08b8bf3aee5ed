import type { Refusal } from '../../../dhis2/publishing/write-values'
import { formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { Table } from '../../../ui/table'

const adviceOn = (code: string): string => {
    switch (code) {
        case 'E7640':
        case 'E7641':
        case 'E7643':
        case 'E8030':
            return i18n.t(
                'The year is locked. Ask an administrator to open it in the data set.'
            )
        case 'E7642':
        case 'E8033':
            return i18n.t(
                'The year has been approved. Ask for the approval to be withdrawn.'
            )
        case 'E8031':
            return i18n.t(
                'The org unit was not open when the year began. Ask an administrator to check its opening and closing dates.'
            )
        case 'E7636':
        case 'E8022':
            return i18n.t(
                'The data set is not assigned to the org unit. Ask an administrator to assign it.'
            )
        default:
            return i18n.t('Show an administrator this message.')
    }
}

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

export const Refusals = ({ refusals }: { refusals: Refusal[] }) =>
    refusals.length > 0 && (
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
                    cell: ({ code }) => adviceOn(code),
                },
                {
                    id: 'message',
                    title: i18n.t('What DHIS2 said'),
                    cell: ({ code, message }) => `${code} ${message}`,
                },
            ]}
        />
    )
