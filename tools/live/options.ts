import { parseArgs } from 'node:util'
import { typedPath } from '../analyse/command'
import type { Country } from '../country/country'
import { sampleCountry } from '../sample-country/sample-country'
import { readUrl } from '../server-access'
import { workbookCountry } from '../workbook/workbook-country'

const CALENDARS = ['iso8601', 'ethiopian', 'nepali'] as const

export interface LiveOptions {
    url: string
    workbook?: string
    calendar: Country['calendar']
    zip?: string
    mostReports?: number
    loadOnly: boolean
}

export const readOptions = (args: string[]): LiveOptions => {
    const { values } = parseArgs({
        args,
        options: {
            url: { type: 'string' },
            workbook: { type: 'string' },
            calendar: { type: 'string', default: 'iso8601' },
            zip: { type: 'string' },
            'most-reports': { type: 'string' },
            'load-only': { type: 'boolean', default: false },
        },
    })
    const calendar = CALENDARS.find((name) => name === values.calendar)
    if (!calendar) {
        throw new Error(`--calendar takes one of ${CALENDARS.join(', ')}.`)
    }
    const most = values['most-reports']
    if (most !== undefined && !/^[1-9]\d*$/.test(most)) {
        throw new Error('--most-reports takes a whole number above 0.')
    }
    return {
        url: readUrl(values.url, 'test:live'),
        workbook: values.workbook && typedPath(values.workbook),
        calendar,
        zip: values.zip && typedPath(values.zip),
        mostReports: most ? Number(most) : undefined,
        loadOnly: values['load-only'],
    }
}

/** A workbook's years and months are taken to be the calendar's own. */
export const countryOf = async ({
    workbook,
    calendar,
}: LiveOptions): Promise<Country> =>
    workbook
        ? { ...(await workbookCountry(workbook)), calendar }
        : sampleCountry({ calendar })
