import type { DataItem } from '../data-item'
import {
    findCandidates,
    proposeDataSet,
    proposeItems,
    SEARCH_WORDS,
} from './propose-items'

const item = (name, more = {}): DataItem => ({
    id: name,
    name,
    kind: 'element',
    shortName: '',
    code: '',
    aggregationType: 'SUM',
    periodType: 'Monthly',
    dataSets: [],
    zeroIsSignificant: false,
    elementIds: [name],
    ...more,
})

/** By target, the names proposed. */
const proposed = (items, totals = new Map()) => {
    const { indicators, population } = proposeItems(
        findCandidates(items),
        totals
    )
    return Object.fromEntries(
        [
            ...indicators.map(({ id, items }) => [id, items]),
            ...Object.entries(population),
        ]
            .filter(([, items]) => Array.isArray(items) && items.length > 0)
            .map(([id, items]: never[]) => [id, (items as DataItem[])[0].name])
    )
}

const NAMES = {
    anc1: [
        'ANC 1st visit',
        'CPN1',
        'CPN 1',
        'SRMNI - CPN1',
        '1ª consulta pré-natal',
        'Primeira consulta pré-natal',
        'Première consultation prénatale',
        '1ère CPN',
        'Nombre de femmes enceintes vues en CPN1',
        'MOH 711 New ANC clients',
        '105-AN01a. ANC 1st Visit for women',
        'Antenatal client 1st visit',
    ],
    anc_1trimester: [
        'ANC 1st visit in first trimester',
        'CPN1 au 1er trimestre',
    ],
    anc4: ['ANC 4th or more visits', 'CPN4', '4ª consulta pré-natal', 'ANC4+'],
    ipt2: ['IPT 2nd dose given', 'TPI2'],
    ipt3: ['IPTp3'],
    instdeliveries: [
        'Deliveries in facility',
        'Partos institucionais',
        'Accouchements en formation sanitaire',
    ],
    csection: ['Caesarean sections', 'Césariennes'],
    instlivebirths: [
        'Live births in facility',
        'Naissances vivantes',
        'Nados vivos',
    ],
    sba: [
        'Births with skilled attendant',
        'Accouchements assistés par un personnel qualifié',
    ],
    pnc48h: ['PNC visit within 48 hours'],
    bcg: ['BCG doses given', 'BCG 0-11 mois'],
    penta1: [
        'Penta 1',
        'DTC1',
        'Penta1 doses given <1 year',
        'DPT-HepB-Hib 1',
        'DTC-HepB-Hib1 0-11 mois',
        'Pentavalente 1ª dose',
        'Children under 1 year received first dose of pentavalent vaccine',
    ],
    penta3: ['Penta 3 under 1 year', 'DTC3', 'DPT/Hep+HiB3 doses administered'],
    measles1: [
        'Measles doses given',
        'VAR1',
        'Sarampo 1ª dose',
        'Measles-Rubella 1',
        'MR 1',
    ],
    measles2: [
        'Measles 2nd dose',
        'RR2',
        'MCV2',
        'Measles 2 doses 18-23 months',
    ],
    total: ['Total population', 'Population totale', 'População total'],
    under1: [
        'Population < 1 year',
        'Population de moins de 1 an',
        'População menor de 1 ano',
        'Population 0-11 mois',
    ],
    liveBirths: [
        'Expected live births',
        'Naissances vivantes attendues',
        'Estimated births',
    ],
}

test.each(
    Object.entries(NAMES).flatMap(([target, names]) =>
        names.map((name) => [name, target])
    )
)('“%s” is searched for, and proposed as %s alone', (name, target) => {
    expect(SEARCH_WORDS.some((word) => name.toLowerCase().includes(word))).toBe(
        true
    )
    expect(proposed([item(name)])).toEqual({ [target]: name })
})

test.each([
    'ANC 1 coverage',
    'Taux de CPN1',
    'Cobertura Penta 3',
    'Penta 1 (%)',
    'Dropout Penta 1-3',
    'Penta1 - Penta3',
    'BCG stock on hand',
    'BCG doses wasted',
    'BCG doses received',
    'Doses de BCG reçues',
    'Rupture de stock Penta 1',
    'BCG vials opened',
    'Penta 2 doses',
    'DTC2',
    'Penta doses',
    'ANC 2nd visit',
    'ANC 8th contact',
    'CPN 10',
    '2ª consulta pré-natal',
    'ANC 1st visit tested for HIV',
    'ANC 1st visit with hypertension',
    'Measles cases',
    'Measles new',
    'Measles',
    'Rougeole',
    'Measles deaths',
    'Deliveries at home',
    'Stillbirths in facility',
    'Live births under 2500 g',
    'ANC 1st visit under 20 years',
    'Penta 1 outreach',
    'Penta 1 > 1 year',
    'Penta 3 female',
    'BCG 12-23 mois',
    'Population under 5 years',
    'Female population',
    'Population of women',
    'Expected pregnancies',
    'Penta 1 target',
    'Population growth rate',
    'Cancer screening 1st visit',
    'OPV 1',
])('“%s” is not proposed', (name) => {
    expect(proposed([item(name)])).toEqual({})
})

test('a code speaks for a vague name, but not against a dose or a rate', () => {
    expect(
        proposed([item('Nouvelles inscrites', { code: 'SR_CPN1' })])
    ).toEqual({ anc1: 'Nouvelles inscrites' })
    expect(proposed([item('Penta 2', { code: 'PENTA1' })])).toEqual({})
    expect(proposed([item('Penta 1', { code: 'PENTA1_COV' })])).toEqual({})
})

test('an element beats an indicator, and one still reported beats a retired one', () => {
    const items = [
        item('Penta 1', { kind: 'indicator' }),
        item('DPT 1'),
        item('Penta1 doses'),
    ]
    expect(proposed(items)).toEqual({ penta1: 'DPT 1' })
    const totals = new Map([
        ['DPT 1', new Map([[2020, 9]])],
        ['Penta1 doses', new Map([[2024, 9]])],
    ])
    expect(proposed(items, totals)).toEqual({ penta1: 'Penta1 doses' })
})

test('field case: the parts of a count split by age are found, for the user to add up', () => {
    const names = ['ANC 1st visit <20 years', 'ANC 1st visit 20+ years']
    expect(findCandidates(names.map((name) => item(name)))).toMatchObject([
        { target: 'anc1', isPart: true },
        { target: 'anc1', isPart: true },
    ])
})

test('the data set proposed is the monthly one that holds most of the items', () => {
    const set = (id, periodType = 'Monthly') => ({ id, name: id, periodType })
    const weekly = set('weekly', 'Weekly')
    expect(
        proposeDataSet([
            item('a', { dataSets: [weekly, set('one'), set('both')] }),
            item('b', { dataSets: [weekly, set('both')] }),
        ])
    ).toEqual({ id: 'both', name: 'both' })
    expect(proposeDataSet([item('a', { dataSets: [weekly] })])).toBeNull()
})
