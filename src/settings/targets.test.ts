import { targetFor } from './targets'

const override = (orgUnitId, year, value) => ({
    orgUnitId,
    orgUnitName: '',
    year,
    indicator: 'penta3',
    value,
})
const settings = {
    targets: { penta3: 90 },
    targetOverrides: [
        override('Arid', 2024, 65),
        override('Arid', null, 60),
        override('North', 2023, 72),
        override('North', null, 70),
        override(null, 2024, 92),
        { ...override('Arid', null, 50), indicator: 'opv3' },
    ],
}
const UNITS = {
    Arid: ['Land', 'North'],
    Hills: ['Land', 'North'],
    Coast: ['Land', 'South'],
}

test.each([
    ['Coast', 2023, 'penta3', 90],
    ['Coast', 2024, 'penta3', 92],
    ['Hills', 2023, 'penta3', 72],
    ['Hills', 2024, 'penta3', 70],
    ['Arid', 2023, 'penta3', 60],
    ['Arid', 2024, 'penta3', 65],
    ['Arid', 2024, 'opv3', 50],
    ['Hills', 2024, 'opv3', null],
])('the target of %s in %d for %s is %s', (...row) => {
    const [id, year, indicator, target] = row
    expect(
        targetFor(settings, { id, ancestorIds: UNITS[id] }, { indicator, year })
    ).toBe(target)
})
