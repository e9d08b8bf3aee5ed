import type { Country, CountryElement } from '../../country/country'
import { uidOf } from '../../country/uid'
import { batchesOf, importMetadata, type Client } from '../client'
import { completionsOf, type Reporter } from './facilities'
import { dataSetOf, isSplit, OUR_CODE } from './metadata'

interface Summary {
    importCount: { imported: number; updated: number }
    response?: Summary
}

const BATCH = 20_000
const INTO_EMPTY_TABLES =
    'skipExistingCheck=true&skipAudit=true&skipNotifications=true&force=true'

/** Gives the number of records, once DHIS2 has said that it took every one. */
const importAll = async <Item>(
    client: Client,
    resource: string,
    { items, wrap }: { items: Iterable<Item>; wrap: (batch: Item[]) => object }
): Promise<number> => {
    let count = 0
    for (const batch of batchesOf(items, BATCH)) {
        const reply = await client.send<Summary>(
            'POST',
            `${resource}?${INTO_EMPTY_TABLES}`,
            wrap(batch)
        )
        const { imported, updated } = (reply.response ?? reply).importCount
        if (imported + updated !== batch.length) {
            throw new Error(
                `DHIS2 took ${imported + updated} of ${batch.length} ${resource}: ${JSON.stringify(reply).slice(0, 1500)}`
            )
        }
        count += batch.length
    }
    return count
}

function* valuesOf(country: Country, elements: CountryElement[]) {
    for (const [unit, { id: orgUnit }] of country.units.entries()) {
        for (const element of elements) {
            const periods =
                element.periodType === 'Monthly'
                    ? country.months
                    : country.years
            const keepsZeros =
                country.keepsZeros || element.aggregationType !== 'SUM'
            for (const { id, values } of element.combos) {
                for (const [at, period] of periods.entries()) {
                    const value = values[unit * periods.length + at]
                    if (value || (value === 0 && keepsZeros)) {
                        yield {
                            dataElement: element.id,
                            ...(isSplit(element) && {
                                categoryOptionCombo: id,
                            }),
                            orgUnit,
                            period: String(period),
                            value: String(value),
                        }
                    }
                }
            }
        }
    }
}

/**
 * 2.43 takes a value only from a unit that has a form with its element. Giving a district the real form
 * would add an expected report, so the values go in through one that is then removed.
 */
export const importValues = async (
    client: Client,
    country: Country
): Promise<number> => {
    let count = 0
    for (const periodType of ['Monthly', 'Yearly']) {
        const elements = country.elements.filter(
            (element) => element.periodType === periodType
        )
        const name = `Loading ${periodType}`
        const form = { id: uidOf(name), name, periodType }
        const dataSets = [
            {
                ...dataSetOf(country, form, { elements }),
                code: OUR_CODE + form.id,
            },
        ]
        await importMetadata(client, { dataSets })
        count += await importAll(client, 'dataValueSets', {
            items: valuesOf(country, elements),
            wrap: (dataValues) => ({ dataSet: form.id, dataValues }),
        })
        await client.send('DELETE', `dataSets/${form.id}`)
    }
    return count
}

export const importCompletions = (
    client: Client,
    country: Country,
    reporters: Reporter[][]
): Promise<number> =>
    importAll(client, 'completeDataSetRegistrations', {
        items: completionsOf(country, reporters),
        wrap: (completeDataSetRegistrations) => ({
            completeDataSetRegistrations,
        }),
    })
