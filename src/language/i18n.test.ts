import platform from '@dhis2/d2-i18n'
import { chooseDoseName } from './dose-name'
import { formatDate, formatNumber, formatPercent } from './format'
import { i18n } from './i18n'

// Under another name, so that the string extractor passes over these.
const { t } = i18n

afterEach(() => platform.changeLanguage('en'))

test.each(["Murang'a", '<b>x</b>', '{{other}}', '$t(x)', '$&'])(
    'the value %s goes in verbatim',
    (name) => {
        expect(t('In {{name}} and {{other}}', { name, other: 'B' })).toBe(
            `In ${name} and B`
        )
    }
)

test('a translation that arrives after its sentence was first shown is used', () => {
    platform.changeLanguage('pt')
    expect(t('Late sentence')).toBe('Late sentence')
    platform.addResourceBundle('pt', 'translation', {
        'Late sentence': 'Frase tardia',
    })
    expect(t('Late sentence')).toBe('Frase tardia')
    platform.changeLanguage('en')
    expect(t('Late sentence')).toBe('Late sentence')
})

test('a regional language falls back on its translation and keeps its number format', () => {
    platform.addResourceBundle('fr', 'translation', {
        'In {{name}}': 'À {{name}}',
        'Org unit': 'Unité',
    })
    platform.changeLanguage('fr-CD')
    expect(t('In {{name}}', { name: 'Goma' })).toBe('À Goma')
    expect(formatPercent(86.44)).toMatch(/^86,4\s%$/)
    expect(formatDate('2026-03-25T23:59:00.000')).toBe('25 mars 2026')
})

test('the dose has the chosen name in a sentence, and a user’s text keeps its own', () => {
    const sentence = () =>
        t('From Penta1 to DPT3, in {{item}}', { item: 'Penta1 doses' })
    expect(sentence()).toBe('From Penta1 to Penta3, in Penta1 doses')
    chooseDoseName('DTC')
    expect(sentence()).toBe('From DTC1 to DTC3, in Penta1 doses')
    chooseDoseName()
})

test.each([
    ['en', ['0 areas', '1 area', '1,200 areas']],
    ['fr-CD', ['0 zone', '1 zone', '1\u202f200 zones']],
    ['pt', ['0 áreas', '1 área', '1.200 áreas']],
    ['sw', ['0 areas', '1 area', '1,200 areas']],
])('in %s, a count takes its own plural form', (code, expected) => {
    for (const [each, word] of [
        ['fr', 'zone'],
        ['pt', 'área'],
    ]) {
        platform.addResourceBundle(each, 'translation', {
            '{{count}} area': `{{count}} ${word}`,
            '{{count}} area_plural': `{{count}} ${word}s`,
        })
    }
    platform.changeLanguage(code)
    expect(
        [0, 1, 1200].map((count) =>
            t('{{count}} area', {
                count,
                defaultValue_plural: '{{count}} areas',
            })
        )
    ).toEqual(expected)
})

test.each([
    [
        'fr',
        'Source : {{source}}.',
        'Dérivé de la CPN1',
        'Source : dérivé de la CPN1.',
    ],
    ['fr', 'Voir « {{source}} ».', 'Projection', 'Voir « Projection ».'],
    ['fr', '{{source}}. {{source}}', 'Projection', 'Projection. Projection'],
    [
        'fr',
        'Cibles : {{indicators}}',
        'CPN4, Penta3 et Césariennes',
        'Cibles : CPN4, Penta3 et césariennes',
    ],
    ['fr', 'Revue : {{unit}}', 'Kisumu', 'Revue : Kisumu'],
    ['en', 'Source – {{source}}', 'Projection', 'Source – Projection'],
])('in %s, "%s" gives %s the right case', (...[code, text, name, expected]) => {
    platform.addResourceBundle('fr', 'translation', { [text]: text })
    platform.changeLanguage(code)
    expect(t(text, { source: name, indicators: name, unit: name })).toBe(
        expected
    )
})

test.each([null, undefined, NaN, Infinity])('%s shows as a dash', (value) => {
    expect([formatNumber(value), formatPercent(value)]).toEqual(['–', '–'])
})

test('what rounds to zero has no sign', () => {
    expect([-0.04, -0.06].map((value) => formatPercent(value))).toEqual([
        '0.0%',
        '-0.1%',
    ])
})
