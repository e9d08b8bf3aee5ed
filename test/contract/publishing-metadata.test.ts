// Mandatory attributes and updates of a data set, as publishing relies on them.
import { contract } from './support/contract'
import { ref, refs, uid, UNIT } from './support/ids'
import {
    dataSet,
    element,
    indicator,
    sharedAs,
    userIdOf,
} from './support/objects'

const [ATTRIBUTE, FORM] = [uid('pubNeeded'), uid('pubUpdate')]
// An update can drop the owner, and DHIS2 shows everyone an object that has none.
const PRIVATE = { sharing: { public: '--------', owner: userIdOf('admin') } }

const attribute = (id, more) => ({
    id,
    name: `Contract ${id}`,
    shortName: `Contract ${id}`,
    valueType: 'TEXT',
    ...sharedAs('r-------'),
    ...more,
})

const valued = (id) => ({
    attributeValues: [{ attribute: ref(id), value: 'x' }],
})

contract('metadata for publishing', (server) => {
    let editor
    const codesOf = async (metadata) => {
        const { status, body } = await editor.post(
            'metadata?importMode=VALIDATE&atomicMode=ALL',
            metadata
        )
        if (!body.response) {
            return [status]
        }
        return body.response.typeReports
            .flatMap(({ objectReports = [] }) => objectReports)
            .flatMap(({ errorReports }) => errorReports)
            .map(({ errorCode }) => errorCode)
    }

    const patch = () =>
        editor.send('PATCH', `dataSets/${FORM}`, [
            { op: 'add', path: '/openFuturePeriods', value: 7 },
        ])

    beforeAll(async () => {
        editor = await server.addUser('pubEditor', {
            authorities: ['F_DATASET_PUBLIC_ADD', 'F_DATAELEMENT_PUBLIC_ADD'],
        })
    })

    test('a mandatory attribute is listed, and refuses an object of its kind that has no value', async () => {
        const needed = (mandatory) => ({
            attributes: [
                attribute(ATTRIBUTE, { mandatory, dataElementAttribute: true }),
            ],
        })
        await server.importMetadata(needed(true))
        try {
            expect(
                await editor.read(
                    'attributes?filter=mandatory:eq:true&paging=false&fields=id,unique,dataElementAttribute,dataSetAttribute'
                )
            ).toEqual({
                attributes: [
                    {
                        id: ATTRIBUTE,
                        unique: false,
                        dataElementAttribute: true,
                        dataSetAttribute: false,
                    },
                ],
            })
            const id = uid('pubNew')
            expect(await codesOf({ dataElements: [element(id)] })).toEqual([
                'E4011',
            ])
            expect(
                await codesOf({
                    dataElements: [element(id, valued(ATTRIBUTE))],
                })
            ).toEqual([])
            expect(
                await codesOf({ dataSets: [dataSet(id, { units: [] })] })
            ).toEqual([])
        } finally {
            await server.importMetadata(needed(false))
        }
    })

    test.each([
        [
            'indicator',
            {
                indicators: [
                    indicator(uid('pubInd'), { numerator: '1', ...PRIVATE }),
                ],
            },
            { indicators: refs(uid('pubInd')) },
        ],
        [
            'legend set',
            {
                legendSets: [
                    { id: uid('pubScale'), name: 'Contract scale', ...PRIVATE },
                ],
            },
            { legendSets: refs(uid('pubScale')) },
        ],
        [
            'attribute',
            {
                attributes: [
                    attribute(uid('pubSecret'), {
                        dataSetAttribute: true,
                        ...PRIVATE,
                    }),
                ],
            },
            valued(uid('pubSecret')),
        ],
    ])(
        'a data set with a private %s can be neither sent back nor patched, but can be given an org unit',
        async (kind, hidden, reference) => {
            await server.importMetadata(hidden)
            await server.importMetadata({
                dataSets: [
                    dataSet(FORM, { units: [UNIT.northA], ...reference }),
                ],
            })
            const owned = await editor.read(`dataSets/${FORM}?fields=:owner`)
            const [forAttribute, forOthers] =
                server.minor === 40 ? [500, 'E5002'] : ['E6012', 'E5008']
            const refusal = kind === 'attribute' ? forAttribute : forOthers
            expect(await codesOf({ dataSets: [owned] })).toEqual([refusal])
            const { status, body } = await patch()
            expect(
                body.response?.errorReports.map((one) => one.errorCode) ?? [
                    status,
                ]
            ).toEqual(refusal === 500 ? ['E5002', 'E6012'] : [refusal])

            await editor.must('POST', `dataSets/${FORM}/organisationUnits`, {
                additions: refs(UNIT.northA, UNIT.northB),
            })
            const after = await server.admin.read(
                `dataSets/${FORM}?fields=:owner`
            )
            expect(after).toMatchObject(reference)
            expect(after.openFuturePeriods).toBe(owned.openFuturePeriods)
            expect(after.organisationUnits.map(({ id }) => id).sort()).toEqual([
                UNIT.northA,
                UNIT.northB,
            ])
        }
    )

    test('a data set that refers to nothing private can be patched', async () => {
        await server.importMetadata({
            dataSets: [dataSet(FORM, { units: [UNIT.northA] })],
        })
        expect((await patch()).status).toBe(200)
        expect(
            await editor.read(`dataSets/${FORM}?fields=openFuturePeriods`)
        ).toEqual({ openFuturePeriods: 7 })
    })

    test('adding an org unit needs edit sharing on the data set', async () => {
        await server.importMetadata({
            dataSets: [
                dataSet(FORM, {
                    units: [],
                    sharing: { ...PRIVATE.sharing, public: 'r-rw----' },
                }),
            ],
        })
        const { status } = await editor.post(
            `dataSets/${FORM}/organisationUnits`,
            { additions: refs(UNIT.northA) }
        )
        expect(status).toBe(403)
    })
})
