import { DOUBT, rankByName } from './match-name'

/** The targets for which the name alone is enough. */
const sureOf = (name, otherNames = []) =>
    rankByName([{ name, otherNames }])
        .filter(({ doubt, part }) => doubt < DOUBT.sure && !part)
        .map(({ target }) => target)

const NAMES = {
    anc1: [
        'Total number of pregnant women registered for ANC',
        'Nombre de nouveaux cas de CPN',
        'Safe motherhood-Antenatal checkup-First ANC visit',
        'Embarazadas con primer control prenatal',
        'ANCFirstVisit',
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
        'ANC 1st contact < 12 weeks',
        'ANC visit in week 0-12',
        'ANC 1st visit in first trimester',
        'CPN1 au 1er trimestre',
    ],
    anc4: [
        'B 3.4 CPN 4',
        'ANC ≥4 visits',
        'Grávidas com 4 ou mais consultas',
        'CPN IV',
        'ANC 4th or more visits',
        'CPN4',
        '4ª consulta pré-natal',
        'ANC4+',
    ],
    ipt2: [
        'Sulfadoxine + Pyriméthamine 2ème dose reçue',
        'IPT 2nd dose given',
        'TPI2',
    ],
    ipt3: ['No. of women given IPT3', 'IPTp3'],
    instdeliveries: [
        'Institutional deliveries (including C-sections)',
        'Deliveries in facility',
        'Partos institucionais',
        'Accouchements en formation sanitaire',
    ],
    csection: [
        'Caesarian',
        'Deliveries by C/S',
        'Caesarean sections',
        'Césariennes',
    ],
    instlivebirths: [
        'naissance vivante',
        'Nouveau-nés vivants',
        'Live births in facility',
        'Naissances vivantes',
        'Nados vivos',
    ],
    sba: [
        'Deliveries by doctors, nurses and midwives',
        'Births with skilled attendant',
        'Accouchements assistés par un personnel qualifié',
    ],
    pnc48h: ['1st PNC on day 1 or 2', 'PNC visit within 48 hours'],
    bcg: ['BCG at birth', 'BCG doses given', 'BCG 0-11 mois'],
    penta1: [
        'DPT-HepB-Hib1 Childhood Immunisation',
        'DTaP-IPV-Hib-HBV (Hexavalent) 1st dose',
        'DTCHepBHib1',
        'PEV_Penta1 (0-11 mois)',
        'Penta 1',
        'DTC1',
        'Penta1 doses given <1 year',
        'DPT-HepB-Hib 1',
        'DTC-HepB-Hib1 0-11 mois',
        'Pentavalente 1ª dose',
        'Children under 1 year received first dose of pentavalent vaccine',
    ],
    penta3: [
        'Enfants de moins d’un an ayant reçu la 3e dose de Penta',
        'Pentavalente 3.ª dose < 1 ano',
        'Penta 3 under 1 year',
        'DTC3',
        'DPT/Hep+HiB3 doses administered',
    ],
    measles1: [
        'Measles doses given',
        'VAR1',
        'Sarampo 1ª dose',
        'Measles-Rubella 1',
        'MR 1',
    ],
    measles2: [
        'Measles 2 - 18 months',
        'MR2 doses 1-4 yrs',
        'Measles 2nd dose',
        'RR2',
        'MCV2',
        'Measles 2 doses 18-23 months',
    ],
    total: [
        'GEN - Population',
        'Total population',
        'Population totale',
        'População total',
    ],
    under1: [
        'Surviving infants',
        'Population 0-1 years',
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
)('“%s” is proposed as %s alone', (name, target) => {
    expect(sureOf(name)).toEqual([target])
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
    'DPT 1st booster',
    'Assisted deliveries',
    'Birth registration',
    'Service delivery points',
    'Key population reached',
    'ANC 1st visit with male partner',
    'CPN1 2e trimestre',
    'Postnatal visit within 6 days',
    'Mort-nés frais',
])('“%s” is not proposed', (name) => {
    expect(sureOf(name)).toEqual([])
})

test('a code speaks for a vague name, but not against a dose or a rate', () => {
    expect(sureOf('Nouvelles inscrites', ['SR_CPN1'])).toEqual(['anc1'])
    expect(sureOf('Penta 2', ['PENTA1'])).toEqual([])
    expect(sureOf('Penta 1', ['PENTA1_COV'])).toEqual([])
})

test('infants come before all ages, then a part, then a name with a word that may narrow it', () => {
    const names = [
        'Penta 1 <1 year',
        'Penta 1',
        'Penta 1 <1 year, outreach',
        'Penta 1 <1 year with fever',
        'Penta 1 >1 year',
    ]
    expect(
        rankByName(names.toReversed().map((name) => ({ name }))).map(
            ({ item }) => item.name
        )
    ).toEqual(names)
})
