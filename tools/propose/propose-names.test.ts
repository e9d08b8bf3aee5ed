import { proposeNames, readNames } from './propose-names'

test.each(['utf8', 'utf16le', 'latin1'] as const)(
    'names are read from a spreadsheet’s file in %s',
    (encoding) => {
        const text = 'Première CPN;;\r\n\r\n  "Penta 1, ""fixe"""\rBCG\nBCG\n'
        expect(readNames(Buffer.from(text, encoding))).toEqual([
            'Première CPN',
            'Penta 1, "fixe"',
            'BCG',
        ])
    }
)

test.each([
    [' \n\n', /holds no names/],
    ['PK\x03\x04\x14\0', /not a text file/],
    ['{"dataElements":[]}', /JSON/],
])('%j is refused with its cause', (text, cause) => {
    expect(() => readNames(Buffer.from(text))).toThrow(cause)
})

test('every target has a list, the best first', () => {
    expect(
        proposeNames([
            'ANC 1st visit <20 years',
            'ANC 1st visit',
            'Population',
            'Malaria',
        ])
    ).toMatchObject({
        anc1: ['ANC 1st visit', 'ANC 1st visit <20 years'],
        penta1: [],
        total: ['Population'],
        under1: [],
        liveBirths: [],
    })
})
