// The command line on Kenya's workbook, against Countdown's R package and the survey.
import { mean } from '../../src/method/numbers'
import { kenyaFile, readCsv } from '../support/kenya'
import { describeWithRealData } from '../support/real-data'
import { runAnalyse, scratchFolder } from '../support/run-analyse'

const keyOf = (row) =>
    [row.level, row.org_unit, row.year, row.indicator, row.source].join()

describeWithRealData('npm run analyse on Kenya', () => {
    const scratch = scratchFolder()
    const analysed = (flags, ...more) => {
        const { status, stderr } = runAnalyse(scratch(), [
            ...['--workbook', kenyaFile('countdown-workbook.xlsx')],
            ...`--multiple-births countdown --out out.csv ${flags}`.split(' '),
            ...more,
        ])
        expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
        return new Map(
            readCsv(scratch('out.csv')).map((row) => [keyOf(row), row])
        )
    }
    const national = '--anc1 98 --penta1 97 --reference-year 2022'

    const expectToMatch = (rows, { file, count, tolerance }) => {
        const expected = readCsv(kenyaFile(file))
        const differing = expected.filter((row) =>
            ['numerator', 'denominator', 'coverage'].some((column) => {
                const ours = parseFloat(rows.get(keyOf(row))?.[column])
                return !(
                    Math.abs(ours - row[column]) <=
                    tolerance * row[column]
                )
            })
        )
        expect(expected).toHaveLength(count)
        expect(
            differing.slice(0, 5).map((row) => [row, rows.get(keyOf(row))])
        ).toEqual([])
    }

    it('matches the reported figures within 0.01%', () => {
        expectToMatch(analysed(`${national} --adjust none`), {
            file: 'expected-reported.csv',
            count: 5880,
            tolerance: 0.0001,
        })
    })

    it("matches the adjusted figures within 0.1%, and keeps Nairobi's BCG", () => {
        const rows = analysed(`${national} --adjust countdown`)
        expectToMatch(rows, {
            file: 'expected-adjusted.csv',
            count: 5712,
            tolerance: 0.001,
        })
        const nairobi = rows.get('3,Nairobi,2023,bcg,penta1')
        expect(Number(nairobi.numerator)).toBeGreaterThanOrEqual(19846)
        expect(Number(nairobi.numerator)).toBeLessThan(19846 * 1.1)
        expect(nairobi.flags.split(';')).toContain('level-break')
    })

    it('gives the known mean gaps to the survey within 0.2 points', () => {
        const file = kenyaFile('survey-2022.csv')
        const rows = analysed(
            '--adjust countdown --reference-year 2021 --survey',
            file
        )
        for (const [indicator, gaps] of Object.entries({
            anc4: { projection: 14.5, anc1: 13.3, penta1: 13.3 },
            instlivebirths: { projection: 12.6, anc1: 9.3, penta1: 9.1 },
            penta3: { projection: 7.1, anc1: 8.3, penta1: 5.5 },
            measles1: { projection: 6.9, anc1: 7.3, penta1: 5 },
        })) {
            const surveyed = readCsv(file).filter(
                (row) => row.indicator === indicator
            )
            for (const [source, known] of Object.entries(gaps)) {
                const found = surveyed.flatMap(
                    ({ area, coverage_percent: percent }) => {
                        const row = rows.get(
                            `3,${area},2021,${indicator},${source}`
                        )
                        return row ? Math.abs(row.coverage - percent) : []
                    }
                )
                expect(found).toHaveLength(47)
                expect(Math.abs(mean(found) - known)).toBeLessThanOrEqual(0.2)
            }
        }
    })

    it("derives Baringo's denominators from its facility live births as by hand", () => {
        const rows = analysed(
            '--adjust none --reference-year 2021 --survey',
            kenyaFile('survey-2022.csv')
        )
        const row = (indicator) =>
            rows.get(`3,Baringo,2021,${indicator},instlivebirths`)
        const liveBirths = 13411 / 0.8122
        const pregnancies = ((liveBirths / 0.98) * (1 - 0.015 / 2)) / 0.97
        expect(Number(row('bcg').denominator)).toBeCloseTo(liveBirths, 0)
        expect(Number(row('anc4').coverage)).toBeCloseTo(
            (100 * 8760) / pregnancies,
            1
        )
        expect(Number(row('penta3').coverage)).toBeCloseTo(
            (100 * 18773) / (liveBirths * 0.97),
            1
        )
        expect(row('anc4').flags).toContain('weak-anchor')
        expect(row('anc4').range_low).not.toBe('')
        expect(Number(row('instlivebirths').coverage)).toBeCloseTo(81.22)
        expect(row('instlivebirths')).toMatchObject({
            flags: expect.stringContaining('circular'),
            range_low: '',
        })
    })
})
