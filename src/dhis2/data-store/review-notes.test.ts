import first from '../../../test/fixtures/formats/review-1.json'
import record from '../../../test/fixtures/formats/review-2.json'
import { connected } from '../../../test/support/connected'
import { readMeetingRecord } from '../../settings/meeting-record'
import { ItemClash, loadItems, saveChange } from './review-notes'

const [action, note] = record.items

const meeting = async () => {
    const { api, standIn } = await connected()
    const save = (before, after, { unitId = 'A', name = 'One' } = {}) =>
        saveChange(api, { before, after }, { unitId, user: { id: name, name } })
    return { standIn, save, load: (unitId = 'A') => loadItems(api, unitId) }
}

test('a record of format 1 opens whole, as an undated review of its year', () => {
    const unknown = { period: null, date: null, author: null, doneIn: null }
    expect(readMeetingRecord(first)).toEqual({
        format: 2,
        items: first.items.map((item) => ({ ...item, ...unknown })),
    })
})

test('reads format 2, and refuses a newer one', () => {
    expect(readMeetingRecord(record)).toEqual(record)
    expect(() => readMeetingRecord({ ...record, format: 3 })).toThrow(
        'newer version'
    )
})

test('many saves at once, in two districts, lose nothing', async () => {
    const { save, load } = await meeting()
    const ids = ['1', '2', '3', '4']
    await Promise.all(
        ['A', 'B'].flatMap((unitId) =>
            ids.map((id) =>
                save(null, { ...note, id, text: unitId }, { unitId, name: id })
            )
        )
    )
    for (const unitId of ['A', 'B']) {
        expect(
            (await load(unitId)).map(({ id, text }) => text + id).sort()
        ).toEqual(ids.map((id) => unitId + id))
    }
})

test('changes to one action merge, unless they are to the same field', async () => {
    const { save, load } = await meeting()
    await save(null, action)
    await save(action, { ...action, done: true })
    await save(action, { ...action, text: 'Mine' })
    await expect(save(action, { ...action, text: 'Theirs' })).rejects.toThrow(
        ItemClash
    )
    await expect(save(action, null)).rejects.toThrow(ItemClash)
    const merged = { ...action, text: 'Mine', done: true }
    expect(await load()).toEqual([merged])
    expect(await save(merged, null)).toEqual([])
})

test('saving again after a lost reply adds nothing twice', async () => {
    const { standIn, save, load } = await meeting()
    let isDown = false
    standIn.intercept = ({ method }) => {
        isDown ||= method === 'POST'
        return isDown ? { kind: 504, when: 'after' } : undefined
    }
    await expect(save(null, action)).rejects.toThrow()
    standIn.intercept = undefined
    await save(null, action)
    expect(await load()).toEqual([action])
})
