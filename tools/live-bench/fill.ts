// Fills a disposable DHIS2 through the Web API, carrying on from where an earlier run stopped.
import { digest } from '../../src/dhis2/cache'
import { uidOf } from '../country/uid'
import {
    batchesOf,
    importMetadata,
    listAll,
    unlessMissing,
    type Client,
} from '../live/client'
import { runAnalytics } from '../live/run-analytics'
import { giveSelfOrgUnit } from '../live/users'
import type { SpreadCountry } from './spread-country'

interface Progress {
    /** Tells one workbook and size from another. */
    fingerprint: string
    hasMetadata: boolean
    unitsFilled: number
    hasAnalytics: boolean
}

const PROGRESS = 'dataStore/live-bench/fill'
// Past 250 org units in one import, DHIS2 loads all that it has.
const UNITS_AT_ONCE = 200
// Without `force`, an import loads every org unit of the values' forms, and is many times slower.
const QUICKLY = 'force=true&skipAudit=true&skipNotifications=true'

const named = ({ id, name }: { id: string; name: string }) => ({
    id,
    name,
    shortName: name.slice(-50),
})

const sendMetadata = async (client: Client, country: SpreadCountry) => {
    const { units, levelNames, elements, dataSets } = country
    for (const batch of batchesOf(units, 500)) {
        await importMetadata(client, {
            organisationUnits: batch.map((unit) => ({
                ...named(unit),
                openingDate: unit.openingDate ?? '1970-01-01',
                closedDate: unit.closedDate,
                parent: units[unit.parent] && { id: units[unit.parent].id },
            })),
        })
    }
    await importMetadata(client, {
        organisationUnitLevels: levelNames.map((name, n) => ({
            id: uidOf(`level ${n}`),
            name,
            level: n + 1,
        })),
        dataElements: elements.map((element) => ({
            ...named(element),
            code: element.code,
            valueType: 'NUMBER',
            domainType: 'AGGREGATE',
            aggregationType: element.aggregationType,
        })),
    })
    const levels: number[] = []
    units.forEach(({ parent }) => levels.push((levels[parent] ?? 0) + 1))
    for (const { reports, periodType, ...dataSet } of dataSets) {
        const level = levelNames.length - (reports ? 0 : 1)
        const form = {
            ...named(dataSet),
            periodType,
            sharing: { public: 'rwrw----' },
            dataSetElements: elements
                .filter(({ dataSetId }) => dataSetId === dataSet.id)
                .map(({ id }) => ({
                    dataElement: { id },
                    dataSet: { id: dataSet.id },
                })),
            organisationUnits: units
                .filter((_, unit) => levels[unit] === level)
                .map(({ id }) => ({ id })),
        }
        await importMetadata(client, { dataSets: [form] })
    }
    await giveSelfOrgUnit(client, units[0].id)
}

interface Summary {
    conflicts?: unknown[]
    response?: Summary
}

const sendData = async (
    client: Client,
    country: SpreadCountry,
    batch: { units: number[]; combo: string; isNew: boolean }
) => {
    const { elements, dataSets, months, years } = country
    const { units, combo, isNew } = batch
    const cellsOf = (values: Float64Array, periods: (string | number)[]) =>
        periods
            .flatMap((period, at) =>
                units.map((unit) => ({
                    orgUnit: country.units[unit].id,
                    period: String(period),
                    value: values[unit * periods.length + at],
                }))
            )
            .filter(({ value }) => value > 0)
    const dataValues = elements.flatMap(({ id, periodType, combos }) =>
        cellsOf(combos[0].values, periodType === 'Yearly' ? years : months).map(
            (cell) => ({
                ...cell,
                dataElement: id,
                categoryOptionCombo: combo,
                attributeOptionCombo: combo,
                value: String(cell.value),
            })
        )
    )
    const registrations = dataSets.flatMap(({ id, reports }) =>
        (reports ? cellsOf(reports.received, months) : []).map((cell) => ({
            dataSet: id,
            period: cell.period,
            organisationUnit: cell.orgUnit,
            attributeOptionCombo: combo,
            completed: true,
        }))
    )
    for (const [resource, key, rows] of [
        ['dataValueSets', 'dataValues', dataValues],
        [
            'completeDataSetRegistrations',
            'completeDataSetRegistrations',
            registrations,
        ],
    ] as const) {
        if (rows.length > 0) {
            const reply = await client.send<Summary>(
                'POST',
                `${resource}?skipExistingCheck=${isNew}&${QUICKLY}`,
                { [key]: rows }
            )
            const [conflict] = (reply.response ?? reply).conflicts ?? []
            if (conflict) {
                throw new Error(
                    `DHIS2 refused ${key}: ${JSON.stringify(conflict)}`
                )
            }
        }
    }
}

const aboveZero = (arrays: Float64Array[]): number =>
    arrays.reduce(
        (all, values) => all + values.filter((value) => value > 0).length,
        0
    )

export const rowsIn = ({
    elements,
    dataSets,
}: SpreadCountry): { values: number; completions: number } => ({
    values: aboveZero(elements.map(({ combos }) => combos[0].values)),
    completions: aboveZero(
        dataSets.flatMap(({ reports }) => (reports ? [reports.received] : []))
    ),
})

const refuseOthersUnits = async (client: Client, ours: { id: string }[]) => {
    const { authorities } = await client.get<{ authorities: string[] }>(
        'me?fields=authorities'
    )
    if (!authorities.includes('ALL')) {
        throw new Error('The benchmark needs a user with the ALL authority.')
    }
    const ids = new Set(ours.map(({ id }) => id))
    const held = await listAll<{ id: string; name: string }>(
        client,
        'organisationUnits',
        'fields=id,name'
    )
    const others = held.filter(({ id }) => !ids.has(id))
    if (others.length > 0) {
        throw new Error(
            `${client.url} holds org units that the benchmark did not create, such as "${others[0].name}" (${others.length} in all). Nothing was written. Use an empty, disposable DHIS2.`
        )
    }
}

export const fill = async (
    client: Client,
    country: SpreadCountry,
    log: (line: string) => void
): Promise<void> => {
    const { units } = country
    const fingerprint = digest(JSON.stringify([units, rowsIn(country)]))
    const stored = await client.get<Progress>(PROGRESS).catch(unlessMissing)
    if (stored && stored.fingerprint !== fingerprint) {
        throw new Error(
            'This DHIS2 was filled from another workbook, or to another size. Use the same options again, or start from an empty database.'
        )
    }
    await refuseOthersUnits(client, stored ? units : [])
    const progress = stored ?? {
        fingerprint,
        hasMetadata: false,
        unitsFilled: 0,
        hasAnalytics: false,
    }
    const record = (change: Partial<Progress>) =>
        client.send('PUT', PROGRESS, Object.assign(progress, change))
    if (!stored) {
        await client.send('POST', PROGRESS, progress)
    }

    if (!progress.hasMetadata) {
        log(`Creating ${units.length} org units`)
        await sendMetadata(client, country)
        await record({ hasMetadata: true })
    }
    const [{ id: combo }] = await listAll<{ id: string }>(
        client,
        'categoryOptionCombos',
        'filter=name:eq:default&fields=id'
    )
    // An earlier run may have stopped in the middle of its last batch.
    let isNew = !stored
    const left = [...units.keys()].slice(progress.unitsFilled)
    for (const batch of batchesOf(left, UNITS_AT_ONCE)) {
        await sendData(client, country, { units: batch, combo, isNew })
        await record({ unitsFilled: progress.unitsFilled + batch.length })
        log(`Filled ${progress.unitsFilled} of ${units.length} org units`)
        isNew = true
    }
    if (!progress.hasAnalytics) {
        log('Running analytics')
        await runAnalytics(client)
        await record({ hasAnalytics: true })
    }
}
