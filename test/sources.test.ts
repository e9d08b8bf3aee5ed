import { agreementFinding } from '../src/findings/survey'
import { areaSpreadOf } from '../src/method/assumptions'
import { recommend } from '../src/method/checks/recommend'
import { scorecard } from '../src/method/checks/scorecard'
import {
    extraAnchorsInUse,
    offeredSources,
} from '../src/method/denominators/offered-sources'
import { SOURCES } from '../src/method/ids'
import { readDecision, readSettings } from '../src/settings/read'
import decision from './fixtures/formats/decision-1.json'
import { analysed, smallDataset, smallSettings } from './support/small-analysis'

const COUNTS = {
    anc1: 1000,
    anc4: 600,
    instlivebirths: 900,
    instdeliveries: 910,
    instbirths: 920,
    sba: 905,
    bcg: 880,
}
const run = (values, counts = COUNTS) =>
    analysed(
        smallDataset({ Land: {}, 'Land/A': counts, 'Land/B': counts }),
        smallSettings(values)
    )

test('the first sources keep their order, which is that of the CSV', () => {
    expect(SOURCES.slice(0, 7).join(' ')).toBe(
        'anc1 penta1 bcg anc1-growth penta1-growth projection un'
    )
})

test.each(['instlivebirths', 'instdeliveries', 'instbirths'])(
    'live births are facility live births over the survey value given as %s',
    (id) => {
        expect(
            run({ [id]: 96 }).size('liveBirths on instlivebirths', 'A')
        ).toBeCloseTo(937.5)
    }
)

test('without a survey value on the place of birth, the source is not offered', () => {
    expect(offeredSources(run({ anc1: 98, sba: 95 }).analysis)).toEqual([
        'anc1',
    ])
})

test('an area where no birth was in a facility has no denominator, and borrows none', () => {
    const { denominator } = run({ instlivebirths: 96, 'instlivebirths@A': 0 })
    expect(
        ['Land', 'A', 'B'].map(
            (unit) => denominator('liveBirths on instlivebirths', unit).reason
        )
    ).toEqual(['no-survey-value', 'no-survey-value', null])
})

test('the twins are assumed on this source and on no other', () => {
    const { value } = run({ anc1: 98, instlivebirths: 96 })
    const assumedOn = (source) =>
        Object.keys(COUNTS).filter((id) =>
            value(`${id} on ${source}`).flags.includes('circular')
        )
    expect(assumedOn('instlivebirths')).toEqual([
        'instlivebirths',
        'instdeliveries',
        'instbirths',
        'sba',
    ])
    expect(assumedOn('anc1')).toEqual(['anc1'])
})

describe('the recommendation', () => {
    // ANC4 is 58.8% on ANC1 and 61.8% on facility births. Facility births are 95.2% on ANC1.
    const advice = (anc4) => {
        const { analysis } = run(
            { anc1: 98, instlivebirths: 100, anc4 },
            { ...COUNTS, instlivebirths: 937 }
        )
        const card = scorecard(analysis, 'maternal')
        return {
            ...recommend(analysis, card),
            card,
            text: agreementFinding(analysis, card),
        }
    }

    test('is not won by being scored on fewer indicators', () => {
        const { subnational, indicators, ranking, card, text } = advice(60)
        // On ANC4 alone its gap is 1.8, which is less than the winner's gap on both.
        expect(ranking).toEqual([
            { source: 'anc1', gap: expect.closeTo(3.0, 1) },
        ])
        expect([subnational, indicators]).toEqual([
            'anc1',
            ['anc4', 'instlivebirths'],
        ])
        expect(card.scores.at(-1)).toMatchObject({
            assumed: ['instlivebirths'],
            nationalGap: null,
        })
        expect(text).toContain(
            'On ANC4 alone its gap is 1.8 points, against 1.2 for ANC1-derived.'
        )
    })

    test('is not won on fewer indicators with a weak anchor', () => {
        // ANC4 is 55.0% on facility births, exactly as in the survey.
        const { analysis } = run({ anc1: 98, instlivebirths: 85.5, anc4: 55 })
        expect(
            recommend(analysis, scorecard(analysis, 'maternal')).subnational
        ).toBe('anc1')
    })

    test('is won by beating every rival on the same indicator', () => {
        const { subnational, ranking, text } = advice(62)
        expect(subnational).toBe('instlivebirths')
        expect(ranking.map(({ gap }) => gap.toFixed(1))).toEqual(['0.2', '3.2'])
        expect(text).toContain('ranked on ANC4 alone')
    })
})

test('its counts are needed only where it is decided on, or is the only anchor', () => {
    const both = smallSettings({ anc1: 98, instlivebirths: 96 })
    const { choices } = run({ anc1: 98, instlivebirths: 96 }).analysis
    const exceptions = [
        { orgUnitId: 'A', group: 'child', source: 'instlivebirths' },
    ]
    expect([
        extraAnchorsInUse(both),
        extraAnchorsInUse(both, choices),
        extraAnchorsInUse(both, { ...choices, exceptions }),
        extraAnchorsInUse(smallSettings({ instlivebirths: 96 })),
    ]).toEqual([[], [], ['instlivebirths'], ['instlivebirths']])
    expect(
        run({ instlivebirths: 96 }).analysis.choices.sources.child.national
    ).toBe('instlivebirths')
    expect(
        offeredSources(
            run({ anc1: 98, instlivebirths: 96 }, { anc1: 1000 }).analysis
        )
    ).toEqual(['anc1', 'instlivebirths'])
})

test('settings from before an anchor was added open unchanged, even with a coverage of 0', () => {
    const { settings } = readDecision(decision)
    expect(settings.uncertainty).toEqual(decision.settings.uncertainty)
    expect(areaSpreadOf(settings.uncertainty, 'instlivebirths')).toBe(15)

    const values = [
        {
            indicator: 'instlivebirths',
            areaName: 'A',
            orgUnitIds: ['A'],
            percent: 0,
        },
    ]
    const stored = {
        ...decision.settings,
        surveys: [{ ...settings.surveys[0], values }],
    }
    expect(readSettings(stored).surveys).toEqual(stored.surveys)
})
