import { defaultOptionMessage } from '../../../dhis2/publishing/sight'
import {
    UNIT_NOT_OPEN,
    type Refusal,
} from '../../../dhis2/publishing/write-values'
import type { Server } from '../../../dhis2/server'
import { formatDate } from '../../../language/format'
import { i18n } from '../../../language/i18n'

/** Pagume ends on 10 September, or a day later before a Gregorian leap year. */
const dayAfterPagume = (today: string): string => {
    const year = Number(today.slice(0, 4))
    return `${year}-09-${year % 4 === 3 ? 12 : 11}`
}

export const adviceOn = (
    { code, message }: Refusal,
    { today }: Pick<Server, 'today'>
): string => {
    if (/Illegal month.*13/.test(message)) {
        return i18n.t(
            'Because of a fault in DHIS2, no value can be written or removed during Pagume. Try again from 1 Meskerem ({{date}}).',
            { date: formatDate(dayAfterPagume(today)) }
        )
    }
    switch (code) {
        case 'E7640':
        case 'E7641':
        case 'E7643':
            return i18n.t(
                'The year is locked. Ask an administrator to open it in the data set.'
            )
        case 'E8030':
            return i18n.t(
                'The year is locked. Ask an administrator to open it in the data set, and to remove any data input periods. Because of a fault, DHIS2 2.43 refuses values while such a period is open.'
            )
        case 'E7642':
        case 'E8033':
            return i18n.t(
                'The year has been approved. Ask for the approval to be withdrawn.'
            )
        case UNIT_NOT_OPEN:
            return i18n.t(
                'The org unit was not open when the year began. Ask an administrator to check its opening and closing dates.'
            )
        case 'E7636':
        case 'E8022':
            return i18n.t(
                'The data set is not assigned to the org unit. Ask an administrator to assign it.'
            )
        case 'E7614':
        case 'E7616':
        case 'E8012':
            return defaultOptionMessage()
        default:
            return i18n.t('Show an administrator this message.')
    }
}
