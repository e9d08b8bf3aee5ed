import second from '../../../test/fixtures/formats/dashboard-item-2.json'
import first from '../../../test/fixtures/formats/review-dashboard-item-1.json'
import { readItemChoice } from '../../settings/item-choice'

test('an item of format 1 goes on showing the coverage of its indicator', () => {
    expect(readItemChoice(first)).toMatchObject({
        format: 2,
        indicator: 'measles1',
        view: 'coverage',
        figure: 'facility',
    })
})

test('reads format 2, and names what is wrong with another', () => {
    expect(readItemChoice(second)).toEqual(second)
    expect(() => readItemChoice({ ...second, view: 'pie' })).toThrow('“view”')
    expect(() => readItemChoice({ ...second, format: 3 })).toThrow(
        'newer version'
    )
})
