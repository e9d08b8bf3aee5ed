// Puts a country into an empty, disposable DHIS2 through the Web API.
import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { Country } from '../../country/country'
import { unitsDownTo } from '../../country/to-dataset'
import {
    batchesOf,
    importMetadata,
    unlessMissing,
    type Client,
} from '../client'
import { clearServerCache, runAnalytics } from '../run-analytics'
import {
    createUser,
    giveSelfOrgUnit,
    OPENS_APP,
    PUBLISHES,
    type Account,
} from '../users'
import {
    affordableReports,
    planReporters,
    withWholeReports,
} from './facilities'
import { importCompletions, importValues } from './import-data'
import { dataItemsOf, levelsOf, orgUnitsOf } from './metadata'
import {
    refuseOthersServer,
    removeAppWork,
    removeData,
    removePeriods,
    setAsideOtherUnits,
} from './remove'

export interface LoadOptions {
    /** The app to install, if any. */
    zip?: string
    /** The most reports of one form that a unit has in a month. Fewer load faster, and round its rates. */
    mostReports?: number
    log?: (line: string) => void
}

export interface Loaded {
    /** Such as `2.42.4`. */
    version: string
    /** With the reports that the server now holds. Facilities added to send them are not among its units. */
    country: Country
    /** Opens the app outside the global shell. Add a route, such as `#/review`. */
    appUrl: string
    publisher: Account
    districtUser: Account & { orgUnitId: string }
}

/** What was put on the server. It has a digest once all of it is there. */
interface Contents {
    itemIds: string[]
    digest?: string
    /** When the loader last ran analytics. A later run may have had other settings. */
    analyticsRun?: string
}

const CONTENTS = 'dataStore/fd-live/contents'
const APP_PAGE = 'api/apps/facility-denominators/index.html?redirect=false'

const infoOf = (client: Client) =>
    client.get<{
        version: string
        calendar: string
        lastAnalyticsTableSuccess?: string
    }>('system/info')

const digestOf = (country: Country): string => {
    const hash = createHash('sha1')
    const rest = JSON.stringify(
        { ...country, settings: undefined },
        (_, value) =>
            value instanceof Float64Array ? void hash.update(value) : value
    )
    return hash.update(rest).digest('hex')
}

const configure = async (client: Client, country: Country, minor: number) => {
    const set = (key: string, value: unknown) =>
        client.send('POST', `systemSettings/${key}?value=${value}`)
    await set('keyIncludeZeroValuesInAnalytics', country.keepsZeros)
    await set('keyIgnoreAnalyticsApprovalYearThreshold', -1)
    if (minor >= 43) {
        // A new database has them all off.
        const { periodTypes } = await client.get<{
            periodTypes: { name: string }[]
        }>('periodTypes?fields=name')
        await client.send(
            'POST',
            'configuration/dataOutputPeriodTypes',
            periodTypes.filter(({ name }) =>
                /^(Monthly|Quarterly|Yearly|Financial)/.test(name)
            )
        )
    }
}

const fill = async (
    client: Client,
    country: Country,
    log: (line: string) => void
) => {
    const reporters = planReporters(country)
    const units = orgUnitsOf(country, reporters)
    for (const organisationUnits of batchesOf(units, 500)) {
        await importMetadata(client, { organisationUnits })
    }
    await setAsideOtherUnits(client, units)
    await importMetadata(client, {
        organisationUnitLevels: levelsOf(country, reporters),
        ...dataItemsOf(country, reporters),
    })
    await giveSelfOrgUnit(client, country.units[0].id)
    log(`${units.length} org units`)
    log(`${await importValues(client, country)} values`)
    log(`${await importCompletions(client, country, reporters)} reports`)
}

const ensureData = async (
    client: Client,
    country: Country,
    log: (line: string) => void
): Promise<Contents> => {
    const digest = digestOf(country)
    const earlier = await client.get<Contents>(CONTENTS).catch(unlessMissing)
    if (earlier?.digest === digest) {
        log(`${country.name} is already there`)
        return earlier
    }
    if (earlier) {
        await client.send('PUT', CONTENTS, { ...earlier, digest: '' })
        await removeData(client, earlier.itemIds)
        log('The last country’s data are removed')
    }
    if ((await infoOf(client)).calendar !== country.calendar) {
        await removePeriods(client)
        await client.send(
            'POST',
            `systemSettings/keyCalendar?value=${country.calendar}`
        )
    }
    await clearServerCache(client)
    const { elements, dataSets, indicators } = country
    const contents = {
        itemIds: [...elements, ...dataSets, ...indicators].map(({ id }) => id),
    }
    await client.send(earlier ? 'PUT' : 'POST', CONTENTS, contents)
    await fill(client, country, log)
    await client.send('PUT', CONTENTS, { ...contents, digest })
    return { ...contents, digest }
}

const lastAnalyticsRun = async (client: Client): Promise<string> =>
    (await infoOf(client)).lastAnalyticsTableSuccess ?? 'never'

export const installZip = async (client: Client, zip: string) => {
    const form = new FormData()
    form.set('file', new Blob([await readFile(zip)]), 'app.zip')
    await client.send('POST', 'apps', form)
}

/** The last district with counts of its own or below it. */
const districtOf = (country: Country): string => {
    const { analysisLevel } = country.settings
    const { units, holders } = unitsDownTo(country, analysisLevel)
    const { values } = country.elements[0].combos[0]
    const width = values.length / holders.length
    const last = values.findLastIndex(
        (value, at) =>
            value > 0 &&
            units[holders[Math.floor(at / width)]].level === analysisLevel
    )
    return units[holders[Math.floor(Math.max(last, 0) / width)]].id
}

/** The app's earlier work is removed. The country's data stay if they are those of the last run. */
export const loadCountry = async (
    client: Client,
    given: Country,
    {
        zip,
        mostReports = affordableReports(given),
        log = () => {},
    }: LoadOptions = {}
): Promise<Loaded> => {
    const { version } = await infoOf(client)
    const { authorities } = await client.get<{ authorities: string[] }>(
        'me?fields=authorities'
    )
    // Nobody else is sure to be shown all that the server holds.
    if (!authorities.includes('ALL')) {
        throw new Error('The live suite needs a user with the ALL authority.')
    }
    await refuseOthersServer(client)

    const country = withWholeReports(given, mostReports)
    if (Number.isFinite(mostReports)) {
        log(
            `An org unit gets at most ${mostReports} reports of a form each month`
        )
    }
    const rootId = country.units[0].id
    await removeAppWork(client)
    await configure(client, country, parseInt(version.split('.')[1]))
    const contents = await ensureData(client, country, log)
    await giveSelfOrgUnit(client, rootId)
    if (contents.analyticsRun !== (await lastAnalyticsRun(client))) {
        await runAnalytics(client)
        const analyticsRun = await lastAnalyticsRun(client)
        await client.send('PUT', CONTENTS, { ...contents, analyticsRun })
        log('Analytics tables')
    }

    if (zip) {
        await installZip(client, zip)
    }
    const orgUnitId = districtOf(country)
    return {
        version,
        country,
        appUrl: `${client.url}/${APP_PAGE}`,
        publisher: await createUser(client, 'publisher', {
            authorities: PUBLISHES,
            orgUnitId: rootId,
        }),
        districtUser: {
            ...(await createUser(client, 'district', {
                authorities: OPENS_APP,
                orgUnitId,
            })),
            orgUnitId,
        },
    }
}
