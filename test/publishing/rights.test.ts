// A read that may be blind is never taken for "no value".
import { describeError } from '../../src/dhis2/errors'
import { isUndone } from '../../src/dhis2/publishing/history'
import { DATA_SET } from '../../src/dhis2/publishing/ids'
import { valuesFile } from '../../src/dhis2/publishing/import-files'
import { scopeObstacle } from '../../src/dhis2/publishing/obstacles'
import { readEverything } from '../../src/dhis2/publishing/read-values'
import { DEFAULT_OPTION } from '../../tools/stand-in/metadata/model'
import { sourcesOf } from './decision'
import { IMPORTERS, isWrite, publishing, WRITER } from './publishing'

const ONE_YEAR = { years: [2023] }

/** A year is published, and everyone may write to the data set. */
const published = async (version) => {
    const world = await publishing({ version })
    await world.publish(ONE_YEAR)
    const { dataSets, categoryOptions } = world.standIn.metadata
    dataSets.get(DATA_SET.id).sharing.public = 'rwrw----'
    const shareDefault = (access) =>
        (categoryOptions.get(DEFAULT_OPTION).sharing.public = access)
    return { ...world, shareDefault }
}

describe.each(IMPORTERS)('on %s', (version) => {
    test('while the default option is not shared, undo and read back refuse, and say why', async () => {
        const world = await published(version)
        const colleague = await world.colleague({ authorities: WRITER })
        world.shareDefault('rw------')
        for (const attempt of [colleague.undo, colleague.account]) {
            await expect(attempt()).rejects.toThrow('“default” is not shared')
        }
        expect((await world.history()).some(isUndone)).toBe(false)
        world.shareDefault('rwr-----')
        expect((await colleague.account()).tally.done).toBe(42)
        await expect(colleague.undo()).rejects.toThrow(
            '“default” is not shared'
        )
        world.shareDefault('rwrw----')
        await colleague.undo()
        expect(world.values()).toEqual([])
    })

    test('an undo during which the default option is unshared does not end as done', async () => {
        const world = await published(version)
        const colleague = await world.colleague({ authorities: WRITER })
        world.standIn.intercept = (request) => {
            if (isWrite(request)) {
                world.shareDefault('rw------')
            }
        }
        await expect(colleague.undo()).rejects.toThrow(
            '“default” is not shared'
        )
        expect(world.values()).toHaveLength(42)
        expect((await world.history()).some(isUndone)).toBe(false)
        world.reconnect()
        world.shareDefault('rwrw----')
        await colleague.undo()
        expect(world.values()).toEqual([])
    })

    test('a blind preview calls no value new, and cannot be published once the sharing is back', async () => {
        const world = await published(version)
        await world.decide({}, sourcesOf('projection'))
        const before = world.values()
        const colleague = await world.colleague({ authorities: WRITER })
        world.shareDefault('rw------')
        const previewed = await colleague.preview(ONE_YEAR)
        expect(previewed.plan.counts).toMatchObject({ new: 0, unseen: 42 })
        expect(previewed.target.whyUnseen).toMatch('“default” is not shared')
        world.shareDefault('rwrw----')
        await expect(colleague.confirm(previewed)).rejects.toThrow(
            'could not be undone'
        )
        expect(world.values()).toEqual(before)
    })
})

test.each([
    ['2.43', 'views the country', true, 'data capture org units'],
    ['2.43', 'has no view units', false, 'data capture org units'],
    ['2.42', 'has no view units', false, 'data output and analytic org units'],
])(
    'on %s, a user who captures in one district and %s gets the preview, the files and the missing right',
    async (...[version, , viewsCountry, right]) => {
        const world = await published(version)
        const analyst = await world.colleague({
            authorities: WRITER,
            orgUnitIds: [world.units()[0]],
            viewOrgUnitIds: viewsCountry ? world.units(1) : [],
        })
        const previewed = await analyst.preview(ONE_YEAR)
        const { plan, target, metadata } = previewed
        expect(plan.counts).toMatchObject({ unchanged: 7, unseen: 35, new: 0 })
        expect(target.whyUnseen).toMatch(right)
        expect(JSON.parse(valuesFile(plan, metadata)).dataValues).toHaveLength(
            35
        )
        await expect(analyst.account()).rejects.toThrow(right)

        const atRegions = await world.decide({ analysisLevel: 2 })
        expect(
            scopeObstacle(atRegions, { ...previewed, isBlind: true })
        ).toMatch('whole country')
    }
)

test('on 2.42, a second top org unit with nothing to publish does not stop a user with no view units', async () => {
    const world = await publishing({ version: '2.42' })
    await world.prepare()
    world.standIn.metadata.dataSets.get(DATA_SET.id).sharing.public = 'rwrw----'
    const test = {
        id: 'Test0000000',
        name: 'Test',
        shortName: 'Test',
        openingDate: '2000-01-01',
    }
    await world.api.post('metadata', { organisationUnits: [test] })
    const colleague = await world.colleague({
        authorities: WRITER,
        viewOrgUnitIds: [],
    })
    world.decided().roots = colleague.publisher.user.viewRoots
    expect(world.decided().roots).toHaveLength(2)
    expect(
        (await colleague.confirm(await colleague.preview(ONE_YEAR))).tally.done
    ).toBe(42)
    expect((await colleague.undo()).tally.done).toBe(42)
})

test.each(IMPORTERS)(
    'on %s, a refused read is tried once, and names the missing right',
    async (version) => {
        const world = await published(version)
        const { publisher } = await world.colleague({
            authorities: [],
            orgUnitIds: [world.units()[0]],
        })
        const sent = world.standIn.requests.length
        const said = await readEverything(publisher.api, {
            elementIds: ['FDenPregnan'],
            rootIds: world.units(1),
        }).catch(describeError)
        expect(said).toMatch('data capture and its data output')
        expect(world.standIn.requests).toHaveLength(sent + 1)
    }
)
