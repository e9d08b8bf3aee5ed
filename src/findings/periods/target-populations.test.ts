import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { targetNotes } from './target-populations'

test.each([
    [1400, true],
    [900, false],
])(
    'with 1,000 first visits and %i first doses a month, a clash of targets is said: %s',
    (doses, isSaid) => {
        const monthly = (count) => Array(24).fill(count)
        const { analysis } = analysed(
            smallDataset(
                { Land: { anc1: monthly(1000), penta1: monthly(doses) } },
                { years: 2 }
            ),
            smallSettings({ anc1: 95, penta1: 95 })
        )
        const periods = { currentYear: YEAR + 2, yearLabel: String }
        const notes = targetNotes({ analysis, periods }, 0).join(' ')
        expect(notes).toContain('A forecast follows')
        expect(notes.includes('Infants outnumber live births')).toBe(isSaid)
    }
)
