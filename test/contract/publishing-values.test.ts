// Data value import and export, as publishing relies on them.
import { contract } from './support/contract'
import { ref, uid, UNIT } from './support/ids'
import { dataSet, element } from './support/objects'

const { root, north, northA, northB, southA, opened, closed } = UNIT
const [FORM, VALUE] = [uid('pubForm'), uid('pubValue')]
const ALL_TIME = 'startDate=1900-01-01&endDate=2200-01-01'

const form = (more) =>
    dataSet(FORM, {
        periodType: 'Yearly',
        elements: [VALUE],
        units: [northA, northB, opened, closed],
        ...more,
    })

const value = (orgUnit, period, more) => ({
    dataElement: VALUE,
    orgUnit,
    period,
    value: '7.5',
    ...more,
})

contract('data values', (server) => {
    const is43 = server.minor >= 43
    const ask = (query, client = server.admin) =>
        client.get(`dataValueSets?dataElement=${VALUE}&${query}`)
    const held = async (period) =>
        (await ask(`period=${period}&orgUnit=${root}&children=true`)).body
            .dataValues
    /** Such as `409 WARNING E7630`. */
    const write = async (
        dataValues,
        { client = server.admin, dryRun = false } = {}
    ) => {
        const { status, body } = await client.post(
            `dataValueSets?dryRun=${dryRun}&importStrategy=CREATE_AND_UPDATE`,
            { dataSet: FORM, dataValues }
        )
        const codes = (body.response.conflicts ?? []).map(
            ({ errorCode }) => errorCode
        )
        return [status, body.response.status, ...codes].join(' ')
    }
    const tryOut = (dataValues, client) =>
        write(dataValues, { client, dryRun: true })

    beforeAll(async () => {
        await server.importMetadata({
            dataElements: [
                element(VALUE, { aggregationType: 'AVERAGE_SUM_ORG_UNIT' }),
            ],
            dataSets: [form()],
        })
        await server.addUser('pubWriter', { authorities: ['F_DATAVALUE_ADD'] })
        expect(
            await write([value(northA, '2020'), value(northB, '2020')])
        ).toBe('200 SUCCESS')
    })

    test('a read with only lastUpdated is refused from 2.43, and one with dates never', async () => {
        const where = `orgUnit=${root}&children=true&lastUpdated=1981-02-04T00:20:11`
        const { status, body } = await ask(where)
        expect([status, body.errorCode]).toEqual(
            is43 ? [409, 'E2002'] : [200, undefined]
        )
        expect((await ask(`${where}&${ALL_TIME}`)).body.dataValues).toEqual(
            expect.arrayContaining(
                [northA, northB].map((id) =>
                    expect.objectContaining(value(id, '2020'))
                )
            )
        )
    })

    test.each([
        ['one period', `period=2020&orgUnit=${northA},${southA}`, ['period']],
        ['one org unit', `period=2020,2019&orgUnit=${northA}`, ['orgUnit']],
        ['one of each', `period=2020&orgUnit=${northA}`, ['period', 'orgUnit']],
        [
            'one org unit with its children',
            `period=2020&orgUnit=${northA}&children=true`,
            ['period'],
        ],
    ])(
        'from 2.43, %s asked for moves from the values to the header',
        async (_, query, moved) => {
            const { body } = await ask(query)
            const [only] = body.dataValues
            for (const [name, id] of Object.entries({
                period: '2020',
                orgUnit: northA,
            })) {
                const isMoved = is43 && moved.includes(name)
                expect(only[name]).toBe(isMoved ? undefined : id)
                expect(isMoved ? body[name] : id).toBe(id)
            }
        }
    )

    test('a read that finds nothing gives an empty list', async () => {
        expect(await held('2010')).toEqual([])
    })

    test('2.43 lets a user read where they capture, and earlier versions where they view, or else capture', async () => {
        const outcome = async (name, unit) => {
            const { status, body } = await ask(
                `${ALL_TIME}&orgUnit=${unit}&children=true`,
                server.as(name)
            )
            return body?.dataValues
                ? 'read'
                : `${status} ${body?.errorCode ?? body}`
        }
        const refused = is43 ? '409 E2012' : '200 undefined'
        expect(await outcome('analyst', northA)).toBe('read')
        expect(await outcome('analyst', root)).toBe(is43 ? refused : 'read')
        expect(await outcome('noView', north)).toBe('read')
        expect(await outcome('noView', root)).toBe(refused)
        await server.addUser('pubSuper', {
            authorities: ['ALL'],
            captures: [north],
            views: [],
        })
        expect(await outcome('pubSuper', root)).toBe(is43 ? 'read' : refused)
    })

    test('a dry run writes nothing, a value keeps its comment, and a deleted one is gone', async () => {
        const one = value(northA, '2018', { comment: 'Why' })
        expect(await tryOut([one])).toBe('200 SUCCESS')
        expect(await held('2018')).toEqual([])
        await write([one])
        expect(await held('2018')).toMatchObject([
            { value: '7.5', comment: 'Why' },
        ])
        await write([{ ...one, deleted: true }])
        expect(await held('2018')).toEqual([])
    })

    test('a follow-up mark is imported as followUp from 2.43 and as followup before, and either may be sent', async () => {
        const marked = []
        for (const [at, marks] of [
            { followup: true },
            { followUp: true },
            { followup: true, followUp: true },
            {},
        ].entries()) {
            await write([
                value(northA, '2017', { value: `${at + 1}`, ...marks }),
            ])
            marked.push(Boolean((await held('2017'))[0].followup))
        }
        expect(marked).toEqual([!is43, is43, true, false])
    })

    test.each([
        // 2.43 no longer has this one.
        ...(is43 ? [] : [['keyDataImportRequireCategoryOptionCombo', 'E7630']]),
        ['keyDataImportRequireAttributeOptionCombo', 'E7631'],
    ])(
        'before 2.43, %s refuses a value that does not name the default combo',
        async (key, code) => {
            const id = await server.defaultOptionCombo()
            const named = { categoryOptionCombo: id, attributeOptionCombo: id }
            await server.withSettings({ [key]: true }, async () => {
                expect(await tryOut([value(northA, '2016')])).toBe(
                    is43 ? '200 SUCCESS' : `409 WARNING ${code}`
                )
                expect(
                    await tryOut(
                        [value(northA, '2016', named)],
                        server.as('pubWriter')
                    )
                ).toBe('200 SUCCESS')
            })
        }
    )

    test('the default combo tells an ordinary user their rights to its data', async () => {
        const reply = await server
            .as('pubWriter')
            .read(
                'categoryOptionCombos?filter=name:eq:default&fields=categoryOptions[access]'
            )
        expect(reply.categoryOptionCombos).toMatchObject([
            {
                categoryOptions: [
                    { access: { data: { read: true, write: true } } },
                ],
            },
        ])
    })

    test('2.43 refuses the whole set for an org unit that was not open on the first day of a year', async () => {
        const outcomes = []
        for (const unit of [opened, closed]) {
            for (const year of ['2023', '2024']) {
                outcomes.push(
                    await tryOut([value(northA, year), value(unit, year)])
                )
            }
        }
        const [fine, notOpen] = [
            '200 SUCCESS',
            is43 ? '409 ERROR E8031' : '200 SUCCESS',
        ]
        expect(outcomes).toEqual([notOpen, fine, fine, notOpen])
    })

    test('2.43 refuses the whole set for an org unit that lacks the data set', async () => {
        expect(
            await tryOut([value(northA, '2016'), value(southA, '2016')])
        ).toBe(is43 ? '409 ERROR E8022' : '200 SUCCESS')
    })

    test('2.43 has data input periods the wrong way round', async () => {
        const window = (id, closingDate) => ({
            period: ref(id),
            openingDate: '2001-01-01',
            closingDate,
        })
        const dataInputPeriods = [
            window('2015', '2100-01-01'),
            window('2014', '2002-01-01'),
        ]
        await server.importMetadata({ dataSets: [form({ dataInputPeriods })] })
        await server.clearCache()
        const outcomes = []
        for (const year of ['2015', '2014', '2013']) {
            outcomes.push(
                await tryOut([value(northA, year)], server.as('pubWriter'))
            )
        }
        await server.importMetadata({ dataSets: [form()] })
        expect(outcomes).toEqual(
            is43
                ? ['409 ERROR E8030', '200 SUCCESS', '409 ERROR E8030']
                : ['200 SUCCESS', '409 WARNING E7643', '409 WARNING E7643']
        )
    })
})
