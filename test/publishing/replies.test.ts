// Replies recorded from real servers, given to the code that reads them.
import { readFileSync } from 'node:fs'
import {
    RevisionConflict,
    revisionStore,
} from '../../src/dhis2/data-store/revisions'
import { append, Overtaken } from '../../src/dhis2/publishing/journal'
import { readBatch } from '../../src/dhis2/publishing/read-values'
import { writeValues } from '../../src/dhis2/publishing/write-values'
import { fromRuntimeError } from '../../src/dhis2/runtime-errors'
import { adviceOn } from '../../src/screens/export/publish/refusal-advice'
import journal from '../fixtures/formats/publication-1.json'
import { describeWithRealData, realData } from '../support/real-data'

const recorded = (name) =>
    JSON.parse(
        readFileSync(realData('dhis2-replies/recorded', `${name}.json`), 'utf8')
    )

const refusing = (name) => async () => {
    const details = recorded(name)
    throw fromRuntimeError({
        type: 'access',
        message: details.message,
        details,
    })
}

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

    test('whoever loses a race for a key to raw SQL text is told who won', async () => {
        const post = refusing('datastore-race-lost-2.43')
        const winner = { id: 'Winner00000', name: 'Winner' }
        const holding = (key, value) => ({
            post,
            get: async () => [{ key, value }],
        })

        const saved = { savedAt: '2025-01-01', savedBy: winner, value: 1 }
        const store = revisionStore(holding('note-000001', saved), {
            kind: 'note',
            read: Number,
        })
        const saving = store.save(2, {
            after: 0,
            user: { id: 'Loser000000', name: 'Loser' },
        })
        await expect(saving).rejects.toThrow(RevisionConflict)
        await expect(saving).rejects.toThrow('Winner')

        const key = 'publication-log-000001'
        const appending = append(
            holding(key, { ...journal[key], by: winner }),
            { entries: [] },
            journal[key]
        )
        await expect(appending).rejects.toThrow(Overtaken)
        await expect(appending).rejects.toThrow('Winner')
    })

    test.each([
        ['ethiopian-pagume-import-dry-run-2.42', undefined, 'Pagume'],
        [
            'import-unit-not-open-2.43',
            'KWaVqtpjGWf',
            'opening and closing dates',
        ],
    ])('%s is explained', async (name, orgUnit, advice) => {
        const write = {
            dataElement: 'FDenPregnan',
            period: '2019',
            orgUnit: 'KWaVqtpjGWf',
            from: null,
            to: { value: '1', comment: '' },
        }
        const [refusal] = await writeValues({ post: refusing(name) }, [write], {
            dryRun: true,
            comboId: 'HllvX50cXC0',
        })
        expect(refusal.orgUnit).toBe(orgUnit)
        expect(adviceOn(refusal, { today: '2027-09-08' })).toMatch(advice)
    })
})
