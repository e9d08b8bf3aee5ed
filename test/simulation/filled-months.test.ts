// Nothing changes from one year to the next, but six months of the second are missing and are filled in.
import { difference } from '../../src/method/intervals/difference'
import { seededRandom } from '../../tools/sample-country/random'
import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../support/small-analysis'

const DISTRICTS = 1000

const falseChanges = ({ rule, lacking, birthsVary }) => {
    const random = seededRandom(29)
    const district = () => {
        const first = 24 + Math.floor(random.between(0, 7))
        const months = Array.from({ length: 48 }, (_, month) => {
            const infants = 1050 + (birthsVary ? 32 * random.normal() : 0)
            const penta1 = random.binomial(infants, 0.95)
            const counts = { penta1, penta3: random.binomial(penta1, 0.9) }
            const isMissing = month >= first && month < first + 6
            return (id) =>
                isMissing && lacking.includes(id) ? null : counts[id]
        })
        return Object.fromEntries(
            ['penta1', 'penta3'].map((id) => [id, months.map((of) => of(id))])
        )
    }
    const names = Array.from({ length: DISTRICTS }, (_, i) => `D${i}`)
    const places = Object.fromEntries(
        names.map((name) => [`Land/${name}`, district()])
    )
    const { analysis, cell } = analysed(
        smallDataset({ Land: {}, ...places }, { years: 4 }),
        smallSettings({ penta1: 95 }, { cleaning: { rule } })
    )
    const isReal = (name) =>
        difference(
            analysis,
            cell('penta3 on penta1', name, YEAR + 2),
            cell('penta3 on penta1', name, YEAR + 1)
        ).real
    return names.filter(isReal).length / DISTRICTS
}

describe.each(['cautious', 'countdown'])('under the %s rule', (rule) => {
    test.each([
        [['penta1', 'penta3'], false],
        [['penta1', 'penta3'], true],
        [['penta3'], false],
        [['penta3'], true],
    ])(
        'no more than about 5%% of changes seem real, with %j filled (births vary: %s)',
        (lacking, birthsVary) => {
            const share = falseChanges({ rule, lacking, birthsVary })
            expect(share).toBeGreaterThan(0)
            expect(share).toBeLessThan(0.08)
        }
    )
})
