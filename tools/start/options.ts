import { parseArgs } from 'node:util'
import { UserError } from '../../src/language/user-error'
import type { Country } from '../country/country'
import { VERSIONS, type Version } from '../stand-in/instance'

export const HELP = `Usage: npm start -- [options]

Starts the app on a stand-in for DHIS2 that holds an invented country, and prints its address.

  --workbook FILE   Take the data from a Countdown workbook
  --no-settings     Start at the first-run guide
  --version 2.42    The DHIS2 to imitate: ${VERSIONS.join(', ')}
  --global-shell    Show the app in the frame that DHIS2 uses from 2.42
  --calendar NAME   The sample country's calendar: iso8601, ethiopian or nepali
  --locale CODE     The user's language, such as fr or pt
  --district-user   Be a user who sees one district and may not change the settings
  --port NUMBER     The port of the address (8080, or a free one if that is taken)
  --zip FILE        Serve this zip, and build nothing
  --dev             Use the platform's development server, with hot reload
  --dhis2 URL       Use the development server with a real DHIS2, and no stand-in
  --help            Show this text`

export interface StartOptions {
    workbook?: string
    noSettings: boolean
    version?: Version
    globalShell: boolean
    calendar?: Country['calendar']
    locale?: string
    districtUser: boolean
    port?: number
    zip?: string
    dev: boolean
    dhis2?: string
    help: boolean
}

const text = { type: 'string' } as const
const flag = { type: 'boolean' } as const
const OPTIONS = {
    workbook: text,
    'no-settings': flag,
    version: text,
    'global-shell': flag,
    calendar: text,
    locale: text,
    'district-user': flag,
    port: text,
    zip: text,
    dev: flag,
    dhis2: text,
    help: flag,
}
type Name = keyof typeof OPTIONS

const EXCLUDES: Partial<Record<Name, Name[]>> = {
    dhis2: [
        'workbook',
        'no-settings',
        'version',
        'global-shell',
        'calendar',
        'locale',
        'district-user',
        'zip',
    ],
    dev: ['zip', 'global-shell'],
    workbook: ['calendar'],
}

const oneOf = <T extends string>(
    name: Name,
    given: string | undefined,
    known: readonly T[]
) => {
    const value = known.find((one) => one === given)
    if (given !== undefined && !value) {
        throw new UserError(
            `--${name} must be one of ${known.join(', ')}, not "${given}".`
        )
    }
    return value
}

const parse = (args: string[]) => {
    try {
        return parseArgs({ args, options: OPTIONS }).values
    } catch (error) {
        throw new UserError(
            `${(error as Error).message}\nSee: npm start -- --help`
        )
    }
}

export const readOptions = (args: string[]): StartOptions => {
    const values = parse(args)
    const { workbook, locale, port, zip, dhis2 } = values
    for (const [name, excluded] of Object.entries(EXCLUDES)) {
        const clash =
            name in values && excluded.find((other) => other in values)
        if (clash) {
            throw new UserError(`--${name} cannot be used with --${clash}.`)
        }
    }
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
        throw new UserError(
            `--port must be a number up to 65535, not "${port}".`
        )
    }
    if (
        dhis2 !== undefined &&
        !(/^https?:\/\//.test(dhis2) && URL.canParse(dhis2))
    ) {
        throw new UserError(
            `--dhis2 must be an address that starts with http:// or https://, not "${dhis2}".`
        )
    }
    if (
        locale !== undefined &&
        !/^[a-z]{2,3}(_[A-Za-z]{2,4}){0,2}$/.test(locale)
    ) {
        throw new UserError(
            `--locale must be a code such as fr or pt_BR, not "${locale}".`
        )
    }
    const version = oneOf('version', values.version, VERSIONS)
    if (values['global-shell'] && version && version < '2.42') {
        throw new UserError(
            `DHIS2 ${version} has no global shell. Use --version 2.42 or later.`
        )
    }
    return {
        workbook,
        noSettings: Boolean(values['no-settings']),
        version,
        globalShell: Boolean(values['global-shell']),
        calendar: oneOf('calendar', values.calendar, [
            'iso8601',
            'ethiopian',
            'nepali',
        ]),
        locale,
        districtUser: Boolean(values['district-user']),
        port: port === undefined ? undefined : Number(port),
        zip,
        dev: Boolean(values.dev) || dhis2 !== undefined,
        dhis2: dhis2?.replace(/\/+$/, ''),
        help: Boolean(values.help),
    }
}
