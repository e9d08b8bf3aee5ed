import * as v from 'valibot'
import { draftStore, readShape } from './drafts'

const KEY = 'facility-denominators-note-ann'
const schema = v.object({ text: v.pipe(v.string(), v.nonEmpty()) })
/** Each call stands for a reload of the page. */
const opened = (options = {}) =>
    draftStore({
        name: 'note',
        read: (stored) => readShape(schema, stored),
        ...options,
    })
const refuse = () => {
    throw new DOMException('Refused')
}
const leave = () => window.dispatchEvent(new Event('pagehide'))

afterEach(() => {
    jest.restoreAllMocks()
    leave()
    sessionStorage.clear()
})

test('a draft outlives a reload, half-made or not, for its own user alone', () => {
    opened().keep('ann', { text: '' })
    const drafts = opened()
    expect(drafts.recall('ann')).toEqual({ text: '' })
    expect(drafts.recall('ann')).toBe(drafts.recall('ann'))
    expect(drafts.recall('bob')).toBeNull()
    drafts.keep('ann', null)
    expect(drafts.recall('ann')).toBeNull()
    expect(sessionStorage).toHaveLength(0)
})

test.each([
    ['left', leave],
    ['hidden', () => document.dispatchEvent(new Event('visibilitychange'))],
])('a large draft is written only when the page is %s', (_, happen) => {
    opened({ writeOnLeaving: true }).keep('ann', { text: 'a' })
    expect(sessionStorage.getItem(KEY)).toBeNull()
    happen()
    expect(sessionStorage.getItem(KEY)).toBe('{"text":"a"}')
})

test.each(['', '{"text":"a', 'null', '7', '[]', '{"text":7}'])(
    'the stored text %j is no draft',
    (text) => {
        sessionStorage.setItem(KEY, text)
        expect(opened().recall('ann')).toBeNull()
        expect(opened({ read: refuse }).recall('ann')).toBeNull()
    }
)

test('where storage is forbidden, a draft lasts until the reload', () => {
    jest.spyOn(window, 'sessionStorage', 'get').mockImplementation(refuse)
    const drafts = opened()
    expect(drafts.recall('ann')).toBeNull()
    drafts.keep('ann', { text: 'a' })
    expect(drafts.recall('ann')).toEqual({ text: 'a' })
    expect(opened().recall('ann')).toBeNull()
})

test('a draft that does not fit stays in memory, stops no other, and lets no older one come back', () => {
    const drafts = opened()
    const tooLarge = { text: 'a'.repeat(6e6) }
    drafts.keep('ann', { text: 'older' })
    drafts.keep('ann', tooLarge)
    drafts.keep('bob', { text: 'b' })
    expect(drafts.recall('ann')).toBe(tooLarge)
    expect(opened().recall('ann')).toBeNull()
    expect(opened().recall('bob')).toEqual({ text: 'b' })
})

test('a draft that did not fit is tried again when the page is left', () => {
    jest.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(refuse)
    opened().keep('ann', { text: 'a' })
    expect(sessionStorage.getItem(KEY)).toBeNull()
    leave()
    expect(opened().recall('ann')).toEqual({ text: 'a' })
})
