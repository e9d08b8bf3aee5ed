import decision from '../../test/fixtures/formats/decision-1.json'
import secondDecision from '../../test/fixtures/formats/decision-2.json'
import first from '../../test/fixtures/formats/settings-1.json'
import settings from '../../test/fixtures/formats/settings-2.json'
import { changedParts } from './decision'
import { NewerFormatError, readDecision, readSettings } from './read'
import { settingsFromFile, settingsToFile } from './settings-file'

test('settings and a decision of format 1 open whole', () => {
    const migrated = {
        ...first,
        format: 2,
        cleaning: { ...first.cleaning, rule: 'countdown', sharedRises: [] },
        wuenic: [],
        targetOverrides: [],
        smallestChange: 3,
        doseName: 'Penta',
    }
    expect(readSettings(first)).toEqual(migrated)
    expect(readDecision(decision)).toEqual({
        ...decision,
        format: 2,
        settings: migrated,
        alignedVerdicts: true,
        fits: [],
    })
})

test('a decision of format 2 opens with its switch and its fits', () => {
    expect(readDecision(secondDecision)).toMatchObject(secondDecision)
})

test('a decision of format 1 still rests on the settings of its day', () => {
    expect(
        changedParts(readDecision(decision).settings, readSettings(first))
    ).toEqual([])
})

test('settings of format 2 open unchanged', () => {
    expect(readSettings(settings)).toEqual(settings)
})

test('damaged settings of format 1 are refused by field', () => {
    expect(() => readSettings({ ...first, cleaning: null })).toThrow(
        '“cleaning” is null'
    )
})

test.each([
    [
        { rates: { ...settings.rates, stillbirths: 20 } },
        '“rates.stillbirths” is 20, but must be <1.',
    ],
    [{ surveys: undefined }, '“surveys” is missing.'],
    [
        { period: { ...settings.period, lastYear: 2001 } },
        '“period” is not valid (the first year is after the last).',
    ],
])('a fault is named by field and cause (%#)', (change, message) => {
    expect(() => readSettings({ ...settings, ...change })).toThrow(message)
})

test('a newer format is told from damage, inside a decision too', () => {
    expect(() => readSettings({ format: 3 })).toThrow(NewerFormatError)
    expect(() =>
        readDecision({ ...decision, settings: { format: 3 } })
    ).toThrow(NewerFormatError)
})

const text = settingsToFile(settings)
const BOM = '\ufeff'

test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(BOM + text)],
    ['UTF-16', Buffer.from(text, 'utf16le')],
    ['UTF-16 with a mark', Buffer.from(BOM + text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(BOM + text, 'utf16le').swap16()],
])('a file in %s gives the same settings', (_, bytes) => {
    expect(settingsFromFile(bytes)).toEqual(settings)
})

test('names keep their accents in Windows-1252, and beside a stray byte', () => {
    const [before, after] = text.split(JSON.stringify(settings.surveys[0].name))
    const nameIn = (...parts) =>
        settingsFromFile(Buffer.concat(parts)).surveys[0].name
    const ascii = (part) => Buffer.from(part.replace(/\P{ASCII}/gu, ''))
    expect(
        nameIn(
            ascii(before),
            Buffer.from('"L\x92enqu\xeate"', 'latin1'),
            ascii(after)
        )
    ).toBe('L’enquête')
    expect(
        nameIn(
            ascii(before),
            Buffer.from('"Enquête générale '),
            Buffer.from([0xe9, 0x22]),
            ascii(after)
        )
    ).toBe('Enquête générale é')
})

test.each([
    ['', /not a settings file/],
    ['area;anc1', /not a settings file/],
    [text.slice(0, 500), /damaged/],
    ['null', /does not hold settings/],
    ['{"dataElements": []}', /“format” is missing/],
    ['{"format": 3}', /newer version/],
])('another file is refused (%#)', (content, message) => {
    expect(() => settingsFromFile(Buffer.from(content))).toThrow(message)
})
