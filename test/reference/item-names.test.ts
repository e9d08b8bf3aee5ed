// Data element names from real servers. The right items are model-labelled.
import { readFileSync } from 'node:fs'
import { proposeNames, readNames } from '../../tools/propose/propose-names'
import { describeWithRealData, realData } from '../support/real-data'

describeWithRealData('the proposals for real lists of names', () => {
    test('the first is right for every ANC1 and Penta1, and for 85% of all targets', () => {
        const read = (file) => readFileSync(realData('item-names', file))
        const outcomes = Object.entries(
            JSON.parse(String(read('expected.json')))
        ).flatMap(([list, expected]) => {
            const proposed = proposeNames(readNames(read(`${list}.txt`)))
            return Object.entries(expected).map(([target, right]) => ({
                list,
                target,
                isRight: [right].flat().includes(proposed[target][0]),
            }))
        })
        const wrong = outcomes.filter(({ isRight }) => !isRight)
        expect(
            wrong.filter(({ target }) => ['anc1', 'penta1'].includes(target))
        ).toEqual([])
        expect(wrong.length / outcomes.length).toBeLessThan(0.15)
    })
})
