import { indicatorName } from '../../language/names'
import { STANDARD_INDICATORS } from '../../method/ids'
import { standardIndicator } from '../../settings/defaults'
import { matchIndicator } from './match-indicators'
import { testContext } from './test-country'

const measureOf = (name, settings = {}) =>
    matchIndicator(name, testContext(settings).settings).measure

test.each([
    ['ANC 1st visit', 'anc1'],
    ['Antenatal care from a skilled provider', 'anc1'],
    ['Couverture CPN1 (%)', 'anc1'],
    ['1ª consulta pré-natal', 'anc1'],
    ['Antenatal visits for pregnancy: 4+ visits', 'anc4'],
    ['Au moins 4 consultations prénatales', 'anc4'],
    ['4 ou mais consultas pré-natais', 'anc4'],
    ['DPT-HepB-Hib 1', 'penta1'],
    ['3e dose de DTC', 'penta3'],
    ['Pentavalente 3', 'penta3'],
    ['Vaccin antirougeoleux', 'measles1'],
    ['Sarampo 2', 'measles2'],
    ['MCV1', 'measles1'],
    ['TPI3', 'ipt3'],
    ['Place of delivery: Health facility', 'instlivebirths'],
    ['Accouchements en établissement de santé', 'instlivebirths'],
    ['Partos institucionais', 'instlivebirths'],
    ['Assistance during delivery from a skilled provider', 'sba'],
    ['Césariennes', 'csection'],
    [
        'Mortalité néonatale (pour 1000 naissances vivantes)',
        'rate.neonatalMortality',
    ],
    ['Mortalidade pós-neonatal', 'rate.postNeonatalMortality'],
    ['Taux brut de natalité', 'un.crudeBirthRate'],
    ["Nombre d'enfants de 12-23 mois (non pondéré)", 'size.children'],
])('%s is %s', (name, measure) => {
    expect(measureOf(name)).toBe(measure)
})

test.each([
    'DPT 2 vaccination received',
    'DPT',
    'Penta 13',
    'DPT1-DPT3 dropout',
    'Polio 3',
    'No antenatal care',
    'ANC <4',
    'Antenatal visits for pregnancy: 1 visit',
    'Place of delivery: At home',
    'Received all 8 basic vaccinations',
    'Number of ANC1 visits',
    'Under-five mortality rate',
    'Live Births Surviving to Age 1 (thousands)',
    'Total Population, as of 1 January (thousands)',
    'constructor',
    '',
])('%j is nothing that we know', (name) => {
    expect(measureOf(name)).toBeNull()
})

test('the ids, and the names on screen, match themselves', () => {
    const indicators = STANDARD_INDICATORS.map((id) =>
        standardIndicator(id, [])
    )
    for (const id of STANDARD_INDICATORS) {
        expect(measureOf(id)).toBe(id)
        expect(measureOf(indicatorName(id), { indicators })).toBe(id)
    }
})

test('facility deliveries go to the indicator that the country uses', () => {
    const indicators = [standardIndicator('instdeliveries', [])]
    expect(
        measureOf('Place of delivery: Health facility', { indicators })
    ).toBe('instdeliveries')
})

test("the user's own indicators match by name", () => {
    const indicators = [{ id: 'own', name: 'OPV3', stage: 'infantsDpt1' }]
    expect(measureOf('Polio 3 vaccination received', { indicators })).toBe(
        'own'
    )
    expect(measureOf('Polio 1 vaccination received', { indicators })).toBeNull()
})
