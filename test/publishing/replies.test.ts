// Replies recorded from real servers, given to the code that reads them.
import { readFileSync } from 'node:fs'
import { readBatch } from '../../src/dhis2/publishing/read-values'
import { describeWithRealData, realData } from '../support/real-data'

const recorded = (name) =>
    JSON.parse(
        readFileSync(realData('dhis2-replies/recorded', `${name}.json`), 'utf8')
    )

describeWithRealData('on recorded replies', () => {
    test.each([
        ['values-one-period-2.42', ['KWaVqtpjGWf 20589.8']],
        ['values-one-period-2.43', ['KWaVqtpjGWf 1234.5', 'k6OY8ORhrgp 99.5']],
        ['values-one-period-one-unit-2.43', ['KWaVqtpjGWf 1234.5']],
        ['values-date-range-2.43', ['KWaVqtpjGWf 1234.5', 'k6OY8ORhrgp 99.5']],
    ])(
        'each value of %s gets its period and org unit',
        async (name, values) => {
            const held = await readBatch(
                { get: async () => recorded(name) },
                []
            )
            expect(
                [...held].map(([key, { value }]) => `${key} ${value}`)
            ).toEqual(values.map((value) => `FDenPregnan/2022/${value}`))
        }
    )
})
