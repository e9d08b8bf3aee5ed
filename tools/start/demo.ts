// The stand-in as `npm start` sets it up.
import { UserError } from '../../src/language/user-error'
import type { Country } from '../country/country'
import { sampleCountry } from '../sample-country/sample-country'
import { Refusal } from '../stand-in/http'
import { installApp } from '../stand-in/pages/apps'
import { StandIn } from '../stand-in/stand-in'
import { readUserFile } from '../workbook/read-user-file'
import { workbookCountry } from '../workbook/workbook-country'
import type { StartOptions } from './options'
import { freshZip } from './platform'

const USUAL_PORT = 8080

const districtOfficer = ({ units, settings }: Country) => {
    const levelOf = (index: number): number =>
        index < 0 ? 0 : 1 + levelOf(units[index].parent)
    const { id } =
        units.find((_, at) => levelOf(at) === settings.analysisLevel) ??
        units[0]
    return { name: 'District User', authorities: [], orgUnitIds: [id] }
}

const listen = async (standIn: StandIn, port?: number) => {
    try {
        await standIn.listen(port ?? USUAL_PORT)
    } catch (error) {
        if (port === undefined) {
            return standIn.listen(0)
        }
        const { code } = error as NodeJS.ErrnoException
        throw new UserError(
            `Port ${port} ${code === 'EADDRINUSE' ? 'is taken' : `cannot be used (${code})`}. Choose another with --port.`
        )
    }
}

export const startDemo = async (options: StartOptions): Promise<StandIn> => {
    const { workbook, calendar, version, globalShell, locale, dev } = options
    const country = workbook
        ? await workbookCountry(workbook)
        : sampleCountry({ calendar })
    const standIn = new StandIn({
        country,
        version,
        globalShell,
        settings: options.noSettings ? undefined : country.settings,
        user: { locale, ...(options.districtUser && districtOfficer(country)) },
    })
    if (!dev) {
        await readUserFile(options.zip ?? (await freshZip()), (zip) => {
            try {
                installApp(standIn, zip)
            } catch (error) {
                throw error instanceof Refusal
                    ? new UserError(error.message)
                    : error
            }
        })
    }
    await listen(standIn, dev ? 0 : options.port)
    return standIn
}
