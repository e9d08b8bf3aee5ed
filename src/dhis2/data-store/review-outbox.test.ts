import record from '../../../test/fixtures/formats/review-2.json'
import { connected } from '../../../test/support/connected'
import { loadItems, saveChange } from './review-notes'
import { openOutbox, withWaiting } from './review-outbox'

const [action, note] = record.items
const ann = { id: 'ann', name: 'Ann' }
const ignore = async () => {}

const device = async () => {
    const { api, standIn } = await connected()
    const held = new Map()
    const storage = {
        get length() {
            return held.size
        },
        key: (index) => [...held.keys()][index],
        getItem: (key) => held.get(key),
        setItem: (key, text) => held.set(key, text),
        removeItem: (key) => held.delete(key),
    }
    const open = (user = ann, instance = '/hmis/') =>
        openOutbox({ api, user, instance }, () => storage)
    return { api, standIn, open }
}

test('what waits is saved in order, as it was shown, and by its writer alone', async () => {
    const { api, standIn, open } = await device()
    const done = { ...action, done: true, doneIn: '2025Q3' }
    open().add('A', { before: null, after: action })
    open().add('A', { before: null, after: note })
    open().add('A', { before: action, after: done })
    expect(withWaiting([], open().waiting())).toEqual([done, note])
    expect(open({ id: 'bob', name: 'Bob' }).waiting()).toEqual([])
    expect(open(ann, '/training/').waiting()).toEqual([])

    standIn.intercept = ({ method }) =>
        method === 'POST' ? { kind: 502, when: 'before' } : undefined
    await expect(open().send(ignore)).rejects.toThrow()
    expect(open().waiting()).toHaveLength(3)

    standIn.intercept = undefined
    await Promise.all([open().send(ignore), open().send(ignore)])
    expect(await loadItems(api, 'A')).toEqual([done, note])
    expect(open().waiting()).toEqual([])
})

test('a clash with a colleague keeps both wordings, and their edit outlives a deletion', async () => {
    const { api, open } = await device()
    const to = { unitId: 'A', user: { id: 'bob', name: 'Bob' } }
    for (const item of [action, note]) {
        await saveChange(
            api,
            { before: null, after: { ...item, text: 'Theirs' } },
            to
        )
    }
    open().add('A', { before: action, after: { ...action, text: 'Mine' } })
    open().add('A', { before: note, after: null })
    const shown = withWaiting(await loadItems(api, 'A'), open().waiting())
    await open().send(ignore)
    expect(await loadItems(api, 'A')).toEqual(shown)
    expect(shown.map(({ text }) => text)).toEqual(['Theirs', 'Theirs', 'Mine'])
})

test('forbidden storage takes nothing, and says so', () => {
    const outbox = openOutbox({ api: null, user: ann, instance: '/' }, () => {
        throw new Error('Forbidden')
    })
    expect(outbox.add('A', { before: null, after: note })).toBe(false)
    expect(outbox.waiting()).toEqual([])
})
