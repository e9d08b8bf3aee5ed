import {
    DATA_SET,
    ELEMENTS,
    indicatorIdentity,
} from '../../src/dhis2/publishing/ids'
import {
    metadataFile,
    valuesFile,
} from '../../src/dhis2/publishing/import-files'
import { categoryObstacle } from '../../src/dhis2/publishing/obstacles'
import { saveMetadata } from '../../src/dhis2/publishing/save-metadata'
import { IMPORTERS, publishing, WRITER } from './publishing'

const ONE_YEAR = { years: [2023] }
const PENTA3 = indicatorIdentity('penta3').id

const ours = ({ standIn }) =>
    Object.values(standIn.metadata).flatMap((all) =>
        [...all.values()].filter(({ id }) => id.startsWith('FDen'))
    )

test.each(IMPORTERS)(
    'on %s, the documented authorities are enough, and only their holder may write',
    async (version) => {
        const world = await publishing({ version })
        const authorities = [
            ...WRITER,
            'F_DATASET_PUBLIC_ADD',
            'F_DATAELEMENT_PUBLIC_ADD',
        ]
        const officer = await world.colleague({ authorities })
        const previewed = await officer.preview(ONE_YEAR)
        await expect(
            saveMetadata(officer.publisher, previewed.wanted)
        ).rejects.toThrow('F_INDICATORTYPE_ADD and F_INDICATOR_PUBLIC_ADD')
        await saveMetadata(officer.publisher, {
            ...previewed.wanted,
            indicators: [],
        })
        expect(ours(world)).toHaveLength(8)
        expect((await officer.confirm(previewed)).tally.done).toBe(42)
        const another = await world.colleague({ name: 'Another', authorities })
        await expect(another.undo()).rejects.toThrow('share that data set')
    }
)

test('an update keeps names, translations, sharing and whatever else an administrator set', async () => {
    const world = await publishing()
    const { dataSets, indicators, dataElements } = world.standIn.metadata
    await world.prepare()
    const count = ours(world).length
    const theirs = (name) => ({
        name,
        shortName: name,
        translations: [
            { locale: 'fr', property: 'NAME', value: `${name} en français` },
        ],
        sharing: {
            owner: 'Someone0000',
            public: '--------',
            users: {},
            userGroups: { Group000000: { access: 'rwrw----' } },
        },
    })
    const ownFormula = indicatorIdentity('anc4').id
    Object.assign(dataSets.get(DATA_SET.id), theirs('Targets'), {
        expiryDays: 9000,
    })
    Object.assign(
        dataElements.get(ELEMENTS.births.id),
        theirs('Expected births')
    )
    Object.assign(indicators.get(PENTA3), theirs('DTP3'), { decimals: 0 })
    indicators.get(ownFormula).numerator += ' * 2'
    const doubled = indicators.get(ownFormula).numerator

    const nested = [...indicators.values()].find(
        ({ id }) => !id.startsWith('FDen')
    )
    await world.decide({
        analysisLevel: 2,
        indicators: world.decided().settings.indicators.map((one) =>
            one.id === 'penta3'
                ? {
                      ...one,
                      items: [...one.items, { id: nested.id, name: '' }],
                  }
                : one
        ),
    })
    await world.prepare()

    expect(ours(world)).toHaveLength(count)
    expect(dataSets.get(DATA_SET.id)).toMatchObject({
        ...theirs('Targets'),
        expiryDays: 9000,
    })
    expect(
        dataSets.get(DATA_SET.id).organisationUnits.map(({ id }) => id)
    ).toEqual(expect.arrayContaining(world.units(2)))
    expect(dataElements.get(ELEMENTS.births.id)).toMatchObject(
        theirs('Expected births')
    )
    expect(indicators.get(PENTA3)).toMatchObject({
        ...theirs('DTP3'),
        decimals: 0,
        numerator: expect.stringContaining(` + N{${nested.id}}`),
    })
    expect(indicators.get(ownFormula).numerator).toBe(doubled)
})

test('a name that is taken stops all of it, leaves its holder alone, and other names succeed', async () => {
    const world = await publishing()
    const [holder] = world.standIn.metadata.dataElements.values()
    holder.name = 'FD Births'
    const before = { ...holder }
    const { wanted } = await world.preview()
    await expect(saveMetadata(world.publisher, wanted)).rejects.toThrow(
        /already has a name.*FD Births/
    )
    expect(ours(world)).toEqual([])
    const imports = world.standIn.requests.filter(
        ({ resource }) => resource === 'metadata'
    )
    expect(imports.map(({ params }) => params.get('importMode'))).toEqual([
        'VALIDATE',
    ])

    await saveMetadata(world.publisher, { ...wanted, prefix: 'MoH' })
    expect(
        world.standIn.metadata.dataElements.get(ELEMENTS.births.id).name
    ).toBe('MoH Births')
    expect(world.standIn.metadata.dataElements.get(holder.id)).toEqual(before)
})

test('a data element that has been given categories is not written to', async () => {
    const world = await publishing()
    const previewed = await world.prepare(ONE_YEAR)
    const { categoryCombos, dataElements } = world.standIn.metadata
    expect(categoryObstacle((await world.preview()).metadata)).toBeNull()
    const { id } = [...categoryCombos.values()].find(
        ({ isDefault }) => !isDefault
    )
    dataElements.get(ELEMENTS.births.id).categoryCombo = { id }
    await expect(world.confirm(previewed)).rejects.toThrow(
        'has been given categories'
    )
})

test.each(IMPORTERS)(
    'on %s, the files of a user with no authority import to the same result',
    async (version) => {
        const world = await publishing({ version })
        const viewer = await world.colleague({ authorities: [] })
        const { metadata, wanted, plan } = await viewer.preview()
        const file = metadataFile(metadata, wanted)
        expect(file).not.toContain(viewer.publisher.user.id)
        await world.api.post('metadata', JSON.parse(file))
        await world.api.post(
            'dataValueSets',
            JSON.parse(valuesFile(plan, metadata))
        )
        const after = await world.preview()
        expect(after.plan.counts.unchanged).toBe(plan.counts.new)
        expect(after.plan.batches).toEqual([])
        expect(metadataFile(after.metadata, after.wanted)).toBe('{}')
    }
)
