// What metadata tells about elements, indicators and data sets.
import { contract } from './support/contract'
import { COMBO, ELEMENT as E, FORM, INDICATOR, uid } from './support/ids'

contract(
    'Data items',
    (server) => {
        const list = async (kind, query) =>
            (await server.as('national').read(`${kind}?paging=false&${query}`))[
                kind
            ]
        const one = async (kind, id, fields) =>
            (await list(kind, `filter=id:in:[${id}]&fields=${fields}`))[0]
        const ids = (all) => all.map(({ id }) => id).sort()

        test('an element tells how it is aggregated', async () => {
            const fields =
                'aggregationType,domainType,valueType,zeroIsSignificant,code'
            expect(await one('dataElements', E.popYearly, fields)).toEqual({
                aggregationType: 'AVERAGE_SUM_ORG_UNIT',
                domainType: 'AGGREGATE',
                valueType: 'NUMBER',
                zeroIsSignificant: false,
            })
        })

        test('and every data set that it is in', async () => {
            const setsOf = async (id) =>
                (
                    await one(
                        'dataElements',
                        id,
                        'dataSetElements[dataSet[id,periodType]]'
                    )
                ).dataSetElements
                    .map(({ dataSet }) => [dataSet.id, dataSet.periodType])
                    .sort()
            expect(await setsOf(E.popBoth)).toEqual([
                [FORM.monthly, 'Monthly'],
                [FORM.yearly, 'Yearly'],
            ])
            expect(await setsOf(E.text)).toEqual([])
        })

        test('and its combos, and whether they may be added up', async () => {
            const comboOf = async (id) =>
                (
                    await one(
                        'dataElements',
                        id,
                        'categoryCombo[skipTotal,categoryOptionCombos[id]]'
                    )
                ).categoryCombo
            const [skipping, plain] = [
                await comboOf(E.skipTotal),
                await comboOf(E.count),
            ]
            expect([skipping.skipTotal, plain.skipTotal]).toEqual([true, false])
            expect(ids(skipping.categoryOptionCombos)).toEqual([
                COMBO.skipA,
                COMBO.skipB,
            ])
            expect(ids(plain.categoryOptionCombos)).toEqual([
                await server.defaultOptionCombo(),
            ])
        })

        test('an indicator tells its formula, its factor and whether it is annualised', async () => {
            const fields =
                'numerator,denominator,annualized,indicatorType[factor]'
            expect(await one('indicators', INDICATOR.annual, fields)).toEqual({
                numerator: `#{${E.count}}`,
                denominator: '1',
                annualized: true,
                indicatorType: { factor: 1 },
            })
        })

        test('a data set tells its workflow, and whether the user may read its data', async () => {
            const fields = 'workflow[id],access[data[read]]'
            expect(await one('dataSets', FORM.approved, fields)).toEqual({
                workflow: { id: uid('workflow') },
                access: { data: { read: true } },
            })
            expect(await one('dataSets', FORM.unshared, fields)).toEqual({
                access: { data: { read: false } },
            })
        })

        test('an item that is deleted or not shared is left out of a list', async () => {
            const filter = `filter=id:in:[${[E.count, E.hidden, uid('gone')]}]`
            expect(ids(await list('dataElements', filter))).toEqual([E.count])
        })

        test('a search ignores case, and can match any of its filters', async () => {
            const filters = `filter=name:ilike:${E.count.toUpperCase()}&filter=shortName:ilike:${E.split}&filter=code:ilike:${E.zero}`
            expect(
                ids(await list('dataElements', `${filters}&rootJunction=OR`))
            ).toEqual([E.count, E.split])
            expect(await list('dataElements', filters)).toEqual([])
        })
    },
    { calendar: 'any' }
)
