import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../test/support/small-analysis'
import { explainValue } from '../method/values/explain'
import { coverageLines } from './cascade-steps'
import {
    coverageFinding,
    denominatorFinding,
    dropoutFigures,
    spreadFinding,
} from './coverage'
import { notReachedFigure } from './figures/not-reached'
import { unitValues } from './unit-values'

const settings = smallSettings({ anc1: 95, penta1: 96 })
const { analysis, cell } = analysed(
    smallDataset({
        Land: {},
        'Land/North': {
            anc1: 100_000,
            instbirths: 50_000,
            csection: 6000,
            penta1: 100_000,
            penta3: 90_000,
            births: 120_000,
        },
        'Land/South': { penta1: 1200, penta3: 600 },
        'Land/Town': { penta1: 1200, penta3: 2400 },
    }),
    settings
)
const subject = { analysis, settings, periods: { yearLabel: String } }

it('says what is measured, assumed, impossible or missing', () => {
    const finding = (what, unit) => coverageFinding(subject, cell(what, unit))
    expect(finding('penta3 on penta1', 'North')).toMatch(
        /^Penta3 coverage in North was 86\.4% in 2020 \(95% interval [\d.]+ to [\d.]+\)\.$/
    )
    expect(finding('penta1 on penta1', 'North')).toContain(
        'assumed to be 96.0%'
    )
    expect(finding('penta3 on penta1', 'Town')).toContain('That is over 100%')
    expect(finding('penta3 on projection', 'Town')).toBe(
        'Town has no value for Penta3 in 2020. No projection at this level.'
    )
})

it('never calls a value over 100% the highest', () => {
    const values = unitValues(analysis, cell('penta3 on penta1'), [1, 2, 3])
    expect(spreadFinding(values)).toBe(
        'It is over 100% in 1 of 3 org units. In the rest it runs from South (48.0%) to North (86.4%).'
    )
})

it('counts those not reached only where that means something', () => {
    const missed = (what, unit) => notReachedFigure(analysis, cell(what, unit))
    expect(missed('penta3 on penta1', 'North')).toMatchObject({
        label: 'Children not reached',
        figure: '14,167',
    })
    expect(missed('penta3 on penta1', 'Town')).toBeNull()
    expect(missed('csection on anc1', 'North')).toBeNull()
})

it('warns of a dropout below 0', () => {
    expect(dropoutFigures(analysis, cell('penta3 on penta1', 'Town'))).toEqual([
        {
            label: 'Dropout from Penta1 to Penta3',
            figure: '-100.0%',
            note: 'More finished than started. Check both counts.',
        },
    ])
})

it('does not pass a projection off as exact', () => {
    expect(
        denominatorFinding(subject, cell('liveBirths on projection', 'North'))
    ).toContain('120,000 in 2020 (Projection, error unknown)')
})

it('field case: gives every step from the counts to the result', () => {
    const lines = coverageLines(
        explainValue(analysis, cell('instbirths on anc1', 'North')),
        'Births in facilities',
        String
    )
    expect(lines.map(({ operation, result }) => [operation, result])).toEqual([
        [undefined, '100,000'],
        ['÷ 0.95', '105,263'],
        ['× 0.97', '102,105'],
        ['× 1.015', '103,637'],
        [undefined, '50,000'],
        ['50,000 ÷ 103,637', '48.2%'],
    ])
})
