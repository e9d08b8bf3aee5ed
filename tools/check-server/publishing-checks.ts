// What publishing relies on in order to read back without a cache in between.
import { listEntries } from '../../src/dhis2/data-store/revisions'
import { listFresh } from '../../src/dhis2/publishing/journal'
import { readEverything } from '../../src/dhis2/publishing/read-values'
import { expectSame, need, type Checks } from './probe'

export const publishingChecks: Checks = {
    'A second filter on the key excludes nothing else': async ({ api }) => {
        const [saved] = await listEntries(api, 'settings-', { pageSize: 1 })
        const { key } = need(saved, 'the app has no saved settings yet')
        expectSame(
            (await listFresh(api, key)).map((entry) => entry.key),
            [key]
        )
    },
    'Stored values can be read by their last change, with no period': async ({
        api,
        roots,
        population,
    }) => {
        const { id, periods } = await population()
        const held = await readEverything(api, {
            elementIds: [id],
            rootIds: [roots[0].id],
        })
        const year = periods.yearId(periods.years[0])
        expectSame(
            [...held.values()].some(({ period }) => period === year),
            true
        )
    },
}
