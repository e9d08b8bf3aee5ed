import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { readFlags, runCommand, typedPath } from '../analyse/command'
import type { Country } from '../country/country'
import { withCountdownRule } from '../country/with-countdown-rule'
import { builtZip, isOlderThanSources, ROOT } from '../start/app-zip'
import { benchWorkbook, generatedCountry, surveyedByRegion } from './countries'
import { measureEngine } from './engine'

const DEFAULT_WORKBOOK = '../shared/data/kenya/countdown-workbook.xlsx'
const USAGE = `npm run bench -- [--engine | --facilities] [--workbook FILE] [--zip FILE]

--engine times the engine alone on the workbook (${DEFAULT_WORKBOOK} unless given).
--facilities times only the facilities of a large district.
docs/performance.md says what is measured, and how.`

const WORKBOOK_RUNS = 51
const GENERATED_RUNS = 5

const report = (
    figure: string,
    measured: string,
    verdict?: { target: string; met: boolean }
) =>
    console.log(
        `| ${figure} | ${measured} | ${verdict ? `${verdict.target} | ${verdict.met ? 'met' : 'MISSED'}` : ' | '} |`
    )

const against = (
    figure: string,
    value: number,
    [most, unit, decimals = 0]: [number, string, number?]
) =>
    report(figure, `${value.toFixed(decimals)} ${unit}`, {
        target: `${most} ${unit}`,
        met: value <= most,
    })

const currentZip = (): string => {
    const zip = builtZip()
    if (zip && !isOlderThanSources(zip)) {
        return zip
    }
    execSync('npm run build', {
        cwd: ROOT,
        stdio: ['ignore', 'ignore', 'inherit'],
    })
    return builtZip() ?? ''
}

const benchFacilities = async (zip: string) => {
    const { inBrowser } = await import('./browser')
    const { countryWithLargeDistrict, FACILITY_COUNT, measureFacilities } =
        await import('./facilities')
    const country = countryWithLargeDistrict()
    against(
        `A district's ${FACILITY_COUNT} facilities on a slow line`,
        (await inBrowser(country, zip, measureFacilities)) / 1000,
        [3, 's', 1]
    )
}

const benchAll = async (workbook: Country | null, zip: string) => {
    const { inBrowser } = await import('./browser')
    const { measureFirstView } = await import('./first-view')
    const { measureLargeCountry } = await import('./large-country')
    const { measureRedraw } = await import('./redraw')
    console.log(
        `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}\n`
    )
    console.log('| Figure | Measured | Target | |\n| --- | --- | --- | --- |')

    if (workbook) {
        const engine = measureEngine(workbook, WORKBOOK_RUNS)
        against(
            `Engine on ${workbook.name}, ${engine.values} values`,
            engine.medianMs,
            [45, 'ms']
        )
        report('The same, first run', `${engine.firstMs.toFixed(0)} ms`)
        const view = await inBrowser(workbook, zip, measureFirstView)
        against(
            'JavaScript for the first screen, gzipped',
            view.scriptKilobytes,
            [400, 'kB']
        )
        against('First coverage on a slow line, cold', view.coldMs / 1000, [
            8,
            's',
            1,
        ])
        against('The same, again', view.againMs / 1000, [3, 's', 1])
        against(
            'Asked of analytics when opened again',
            view.analyticsRequests,
            [0, 'requests']
        )
    }

    await benchFacilities(zip)

    const countries = [800, 8000].map(generatedCountry)
    const [small, large] = countries.map((country) =>
        measureEngine(country, GENERATED_RUNS)
    )
    for (const [units, { medianMs, megabytes, values }] of [
        [800, small],
        [8000, large],
    ] as const) {
        report(
            `Engine on ${units} units, ${values} values`,
            `${medianMs.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`
        )
    }
    against(
        'Engine time, 8000 units against 800',
        large.medianMs / small.medianMs,
        [12, 'times', 1]
    )
    against(
        'Engine memory, 8000 units against 800',
        large.megabytes / small.megabytes,
        [12, 'times', 1]
    )

    const redraw = await inBrowser(
        withCountdownRule(countries[0]),
        zip,
        measureRedraw
    )
    for (const [change, ms] of [
        ['Changing a rate', redraw.rateMs],
        ['Switching cleaning', redraw.cleaningMs],
        ['Changing k', redraw.kMs],
        ['Changing the outlier distance', redraw.outliersMs],
    ] as const) {
        against(`${change} to a redrawn screen, 800 units`, ms, [200, 'ms'])
    }
    against('Sent by those changes', redraw.requests, [0, 'requests'])

    const { visits, firstLoad, inUse } = await inBrowser(
        surveyedByRegion(countries[1]),
        zip,
        measureLargeCountry
    )
    const tasks = visits.flatMap(({ longestTaskMs }) =>
        Object.values(longestTaskMs)
    )
    against(
        'Longest main-thread task after start-up, 8000 units',
        Math.max(...tasks),
        [200, 'ms']
    )
    for (const [when, memory] of [
        ['first load', firstLoad],
        ['every screen', inUse],
    ] as const) {
        if (memory) {
            against(
                `Peak browser memory, 8000 units, ${when}`,
                memory.resident,
                [500, 'MB']
            )
            report(
                "The same, without the browser's program files",
                `${memory.own.toFixed(0)} MB`
            )
        }
    }
    report(
        'First coverage over loopback, 8000 units, cold and again',
        visits
            .map((one) => `${one.firstCoverageSeconds.toFixed(1)} s`)
            .join(', ')
    )
    console.log(
        `\nLongest task of each step, in ms: ${JSON.stringify(visits.map(({ longestTaskMs }) => longestTaskMs))}`
    )
}

runCommand(USAGE, async (args) => {
    const flags = readFlags(
        args.filter((arg) => !['--engine', '--facilities'].includes(arg)),
        ['workbook', 'zip']
    )
    const file = flags.workbook
        ? typedPath(flags.workbook)
        : path.resolve(ROOT, DEFAULT_WORKBOOK)
    if (args.includes('--engine')) {
        const { medianMs, firstMs, values, intervals } = measureEngine(
            await benchWorkbook(file),
            WORKBOOK_RUNS
        )
        console.log(
            `${values} values, ${intervals} with an interval. The median of ${WORKBOOK_RUNS} runs; the first took ${firstMs.toFixed(0)} ms.`
        )
        console.log(JSON.stringify({ engineMs: Number(medianMs.toFixed(2)) }))
        return
    }
    const zip = () => (flags.zip ? typedPath(flags.zip) : currentZip())
    if (args.includes('--facilities')) {
        return benchFacilities(zip())
    }
    const hasWorkbook = flags.workbook !== undefined || existsSync(file)
    if (!hasWorkbook) {
        console.log(
            'There is no workbook, so its figures are left out. Give one with --workbook.'
        )
    }
    await benchAll(hasWorkbook ? await benchWorkbook(file) : null, zip())
})
