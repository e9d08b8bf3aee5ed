import { countReading, itemProblem } from './item-reading'
import { describeProblem, overlapWarning } from './item-warnings'

const item = (id, { periodType = 'Monthly', ...more } = {}) => [
    id,
    {
        id,
        name: id,
        kind: id.includes('.') ? 'operand' : 'element',
        valueType: 'INTEGER',
        aggregationType: 'SUM',
        periodType,
        dataSets: [{ periodType }],
        elementIds: [id.split('.')[0]],
        ...more,
    },
]
const indicator = (id, formula) =>
    item(id, {
        kind: 'indicator',
        formula: { denominator: '1', factor: 1, ...formula },
        dataSets: [],
        elementIds: [],
    })
const known = [
    item('anc'),
    item('anc.young'),
    item('anc.older'),
    item('replaced'),
    item('yearly', { periodType: 'Yearly' }),
    item('quarterly', { periodType: 'Quarterly' }),
    item('averaged', { aggregationType: 'AVERAGE_SUM_ORG_UNIT' }),
    indicator('overAnc', { numerator: '#{anc}' }),
    indicator('overAveraged', { numerator: '#{averaged}' }),
    indicator('coverage', { numerator: '#{anc}', denominator: '#{yearly}' }),
]
const described = new Map(known)
const years = { periodType: 'Yearly', quarterType: 'Quarterly' }

const warnings = (sum, isPopulation = false) =>
    sum.map((id) => {
        const problem = itemProblem(id, described, { isPopulation, years })
        return problem
            ? describeProblem(problem)
            : overlapWarning(id, sum, described)
    })

test('field case: age groups, or an element and its successor, add up without a warning', () => {
    expect(warnings(['anc.young', 'anc.older', 'replaced'])).toEqual([
        null,
        null,
        null,
    ])
})

test('an element beside its own operand, or an indicator over it, counts people twice', () => {
    const twice = expect.stringContaining('overlaps with “anc”')
    expect(warnings(['anc', 'anc.young', 'overAnc'])).toEqual([
        null,
        twice,
        twice,
    ])
})

test('a percentage and a deleted item are named as such', () => {
    expect(warnings(['coverage', 'gone'])).toEqual([
        expect.stringContaining('percentage'),
        expect.stringContaining('deleted'),
    ])
})

test('field case: a population that is stored monthly and summed adds up over time', () => {
    const addsUp = expect.stringContaining('adds up over time')
    expect(
        ['anc', 'overAnc', 'yearly', 'averaged'].flatMap((id) =>
            warnings([id], true)
        )
    ).toEqual([addsUp, addsUp, null, null])
})

const withFormula = (formula) => new Map([...known, indicator('it', formula)])

test.each([
    [
        { numerator: '#{anc} + #{replaced.combo} - N{overAnc}' },
        { addsUp: true },
    ],
    [{ numerator: '0.5 * (#{anc} + #{quarterly})' }, { quarterly: 'only' }],
    [
        { numerator: '#{anc}', denominator: '100', factor: 100 },
        { addsUp: true },
    ],
    [
        { numerator: '#{anc} * C{share}', denominator: 'C{all}' },
        { addsUp: true },
    ],
    [{ numerator: 'greatest(#{anc}, #{replaced})' }, { addsUp: false }],
    [{ numerator: '#{anc} + 5' }, { addsUp: false }],
    [{ numerator: 'I{tracked}' }, { addsUp: false }],
    [{ numerator: 'N{it}' }, { addsUp: true }],
    [{ numerator: 'greatest(#{quarterly}, 0)' }, { cause: 'formula' }],
    [{ numerator: '#{anc}.yearToDate()' }, { cause: 'formula' }],
    [{ numerator: '100 * #{anc} / (#{replaced})' }, { cause: 'not-a-count' }],
    [{ numerator: '#{anc}', denominator: '[days]' }, { cause: 'not-a-count' }],
    [
        { numerator: 'N{overAveraged}' },
        { cause: 'count-aggregation', behind: 'averaged' },
    ],
])('as a count, %j gives %j', (formula, expected) => {
    expect(countReading('it', withFormula(formula), years)).toMatchObject(
        expected
    )
})

test('a population cannot add a monthly element to a yearly one', () => {
    const mixed = withFormula({ numerator: '#{averaged} + #{yearly}' })
    expect(itemProblem('it', mixed, { isPopulation: true, years })).toEqual({
        cause: 'mixed-periods',
    })
})
