import { FLAGS } from '../ids'
import { FLAG, flagList, NO_FLAGS } from './flag-set'

test('every flag has a bit of its own', () => {
    expect(FLAGS.map((id) => flagList(FLAG[id]))).toEqual(
        FLAGS.map((id) => [id])
    )
})

test('a list is in the order of the flags, and is the caller’s to change', () => {
    const set = FLAG['level-break'] | FLAG['weak-anchor']
    flagList(set).push('circular')
    expect(flagList(set)).toEqual(['weak-anchor', 'level-break'])
    expect(flagList(NO_FLAGS)).toEqual([])
})
