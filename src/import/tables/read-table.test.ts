import { constants, deflateRawSync } from 'node:zlib'
import { strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate'
import writeXlsxFile from 'write-excel-file/universal'
import { UserError } from '../../language/user-error'
import { readDelimited } from './read-delimited'
import { readTable } from './read-table'

const MEGABYTE = 1024 * 1024
const rowsOf = async (bytes) => (await readTable(bytes))[0].rows
const workbook = async (rows) =>
    new Uint8Array(await (await writeXlsxFile(rows).toBlob()).arrayBuffer())

describe('text', () => {
    const text = 'Zone;Valeur\r\nCôte d’Or;95,1\r\n'
    const utf16 = (string) => Buffer.from(string, 'utf16le')

    test.each([
        ['UTF-8', Buffer.from(text)],
        ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
        ['UTF-16', utf16(`\ufeff${text}`)],
        ['UTF-16 with no mark', utf16(text)],
        ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
        ['Windows-1252', Buffer.from(text.replace('’', '\x92'), 'latin1')],
        ['tabs', Buffer.from(text.replaceAll(';', '\t'))],
        ['old Mac line ends', Buffer.from(text.replaceAll('\n', ''))],
        ['commas and quotes', Buffer.from('Zone,Valeur\nCôte d’Or,"95,1"')],
    ])('%s', async (_, bytes) => {
        expect(await rowsOf(bytes)).toEqual([
            ['Zone', 'Valeur'],
            ['Côte d’Or', '95,1'],
        ])
    })

    test('a stray byte spoils one name only', async () => {
        const bytes = Buffer.concat([
            Buffer.from('Région,Année\nA'),
            Buffer.from([0xe9]),
            Buffer.from(',1'),
        ])
        expect((await rowsOf(bytes))[0]).toEqual(['Région', 'Année'])
    })

    test('obeys a sep= line, and keeps the numbers of the rows', () => {
        expect(readDelimited('sep=:\na:b;c\n\n1:2\n\n').rows).toEqual([
            [null],
            ['a', 'b;c'],
            [null],
            ['1', '2'],
        ])
    })

    test('is not misled by a title with commas', () => {
        const { rows } = readDelimited('Table 1, coverage, 2022\na;b\nx;1,5')
        expect(rows[2]).toEqual(['x', '1,5'])
    })

    test('names the row of an unclosed quotation mark', () => {
        expect(() => readDelimited('a,b\n1,2\n"x,3\n4,5')).toThrow('Row 3 ')
    })
})

describe('Excel', () => {
    test('keeps numbers, text, dates and what percent cells show', async () => {
        const bytes = await workbook([
            [
                '=1+1',
                0.9,
                { value: new Date('2022-06-30'), format: 'dd/mm/yyyy' },
            ],
            [null],
            [
                { value: 0.878, format: '0.0%' },
                { value: 0.009, format: '0%' },
                { value: 87.8, format: '0.0\\%' },
            ],
        ])
        expect(await rowsOf(bytes)).toEqual([
            ['=1+1', 0.9, '2022-06-30'],
            [null, null, null],
            ['87.8%', '0.9%', 87.8],
        ])
    })

    test('refuses a cell in the far corner before filling the sheet', async () => {
        const parts = unzipSync(await workbook([['a']]))
        parts['xl/worksheets/sheet1.xml'] = strToU8(
            '<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>'
        )
        await expect(readTable(zipSync(parts))).rejects.toThrow('far outside')
    })

    test('explains a download that was cut short', async () => {
        const bytes = await workbook([['a']])
        await expect(readTable(bytes.slice(0, 900))).rejects.toThrow('damaged')
    })
})

describe('refusals', () => {
    test.each([
        ['over 10 MB', new Uint8Array(10 * MEGABYTE + 1), 'larger than 10 MB'],
        ['an old .xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), '(.xls)'],
        [
            'another zip',
            zipSync({ 'content.xml': strToU8('<a/>') }),
            'not an Excel workbook',
        ],
        ['a PDF', Buffer.from('%PDF-1.7\n'), 'not a table'],
        [
            'a picture',
            Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'),
            'not a table',
        ],
        ['a web page', Buffer.from('<!doctype html>'), 'not a table'],
    ])('%s', async (_, bytes, message) => {
        const reading = readTable(bytes)
        await expect(reading).rejects.toThrow(message)
        await expect(reading).rejects.toBeInstanceOf(UserError)
    })

    test.each([
        [201 * MEGABYTE, 'The file unpacks to more than 200 MB'],
        [100, 'more than it declares'],
    ])('a zip of 201 MB that declares %d bytes', async (declared, message) => {
        const chunks = []
        const zip = new Zip((_, chunk) => chunks.push(chunk))
        const file = new ZipDeflate('xl/workbook.xml')
        zip.add(file)
        // A megabyte deflated once and repeated, which is far quicker than deflating it all.
        const block = deflateRawSync(Buffer.alloc(MEGABYTE, ' '), {
            finishFlush: constants.Z_FULL_FLUSH,
        })
        file.ondata(
            null,
            Buffer.concat([...Array(201).fill(block), deflateRawSync('')]),
            true
        )
        zip.end()
        const bytes = Buffer.concat(chunks)
        bytes.writeUInt32LE(declared, bytes.lastIndexOf('PK\x01\x02') + 24)
        await expect(readTable(bytes)).rejects.toThrow(message)
    })
})
