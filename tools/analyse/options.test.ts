import { readOptions } from './options'

const read = (flags) =>
    readOptions(`--workbook /a.xlsx --out /b.csv ${flags}`.split(' '))

describe('the flags', () => {
    it('takes numbers as people type them', () => {
        expect(
            read(
                '--anc1 97,5 --penta1=100% --reference-year 2021 --adjust Countdown'
            )
        ).toMatchObject({
            anc1: 97.5,
            penta1: 100,
            referenceYear: 2021,
            adjust: 'countdown',
        })
    })

    it.each([
        ['--anc1 0', /--anc1 is "0". Give the survey's coverage/],
        ['--anc1 -5', /--anc1 is "-5"/],
        ['--anc1 0.98', /as a percentage/],
        ['--penta1 101', /--penta1 is "101"/],
        ['--penta1 high', /--penta1 is "high"/],
        ['--reference-year 21', /a year such as/],
        ['--adjust yes', /Give none or cautious or countdown/],
        ['--multiple-births twins', /Give simple or countdown/],
        ['--bcg 90', /"--bcg" is not a flag/],
        ['98', /"98" is not a flag/],
        ['--anc1 --penta1 97', /--anc1 needs a value/],
        ['--anc1 98 --anc1 97', /given twice/],
        ['--survey /b.csv', /names one of the input files/],
    ])('refuses %s', (flags, message) => {
        expect(() => read(flags)).toThrow(message)
    })

    it('needs a workbook and a file to write', () => {
        expect(() => readOptions([])).toThrow(/--workbook is missing/)
        expect(() => readOptions(['--workbook', 'a'])).toThrow(
            /--out is missing/
        )
    })
})
