// npm run bench:live -- --url URL [--workbook FILE] [--zip FILE]... See docs/performance.md.
import { mkdir, writeFile } from 'node:fs/promises'
import os from 'node:os'
import path from 'node:path'
import { chromium } from '@playwright/test'
import { median } from '../../src/method/cleaning/median'
import { benchWorkbook, generatedCountry } from '../bench/countries'
import { chromiumLaunchOptions } from '../chromium'
import type { Country } from '../country/country'
import { openClient, type Client } from '../live/client'
import { installZip } from '../live/load/load-country'
import { createUser, OPENS_APP } from '../live/users'
import { basicAuthorization } from '../server-access'
import { ROOT } from '../start/app-zip'
import { freshZip } from '../start/platform'
import { compareCsv } from './compare-csv'
import { fill, rowsIn } from './fill'
import { readOptions } from './options'
import { storeSettings } from './settings'
import { spreadCountry } from './spread-country'
import { visit, type Visit } from './visit'

const SAMPLE_DISTRICTS = 47
const CSV_FOLDER = path.join(ROOT, 'build/live-bench')

const log = (line: string) =>
    console.error(`${process.uptime().toFixed(0).padStart(5)} s  ${line}`)

/** A user of the whole country, and one of the district that holds the last facility. */
const createViewers = async (client: Client, { units }: Country) => {
    const subDistrict = units[units[units.length - 1].parent]
    const viewers = []
    for (const [area, unit] of [
        ['nation', units[0]],
        ['district', units[subDistrict.parent]],
    ] as const) {
        const { username, password } = await createUser(
            client,
            `bench_${area}`,
            { authorities: OPENS_APP, orgUnitId: unit.id }
        )
        const authorization = basicAuthorization(username, password)
        viewers.push({ area, authorization })
    }
    return viewers
}

const secondsOf = (visits: Visit[]) => {
    const all = visits.map(({ ms }) => ms / 1000)
    return {
        least: Math.min(...all),
        most: Math.max(...all),
        usual: median(all),
    }
}

/** `visits` goes by zip, and each starts with the one that was not timed. */
const report = async (area: string, visits: Visit[][]) => {
    const [[{ csv: firstCsv = '' }, ...firstTimed]] = visits
    for (const [zip, [{ csv = '' }, ...timed]] of visits.entries()) {
        const { usual, least, most } = secondsOf(timed)
        const cells = [
            area,
            zip + 1,
            `${usual.toFixed(1)} s (${least.toFixed(1)}–${most.toFixed(1)})`,
            (usual / secondsOf(firstTimed).usual).toFixed(2),
            Math.max(...timed.map(({ requests }) => requests)),
            zip === 0 ? '' : compareCsv(firstCsv, csv),
        ]
        console.log(`| ${cells.join(' | ')} |`)
        await writeFile(path.join(CSV_FOLDER, `${area}-${zip + 1}.csv`), csv)
    }
}

const main = async () => {
    const { url, workbook, size, runs, ...given } = readOptions(
        process.argv.slice(2)
    )
    const country = spreadCountry(
        workbook
            ? await benchWorkbook(workbook)
            : generatedCountry(SAMPLE_DISTRICTS),
        size
    )
    const client = openClient(url)
    await fill(client, country, log)
    await storeSettings(client, country)
    const viewers = await createViewers(client, country)
    const zips = given.zips.length > 0 ? given.zips : [await freshZip()]

    const visits = viewers.map(() => zips.map((): Visit[] => []))
    const browser = await chromium.launch(await chromiumLaunchOptions())
    try {
        // The zips take turns, so that a busy spell hits them alike. Round 0 warms up Java and the database.
        for (let round = 0; round <= runs; round++) {
            for (const [zip, file] of zips.entries()) {
                await installZip(client, file)
                for (const [n, { area, authorization }] of viewers.entries()) {
                    const one = await visit(
                        { browser, client },
                        { authorization, withCsv: round === 0 }
                    )
                    visits[n][zip].push(one)
                    const seconds = (one.ms / 1000).toFixed(1)
                    log(`Round ${round}, zip ${zip + 1}, ${area}: ${seconds} s`)
                }
            }
        }
    } finally {
        await browser.close()
    }

    const { version } = await client.get<{ version: string }>('system/info')
    const { values, completions } = rowsIn(country)
    console.log(
        [
            `DHIS2 ${version}: ${country.units.length} org units, ${values} values, ${completions} completions`,
            `Browser on ${os.cpus()[0].model}, ${os.availableParallelism()} cores`,
            ...zips.map((file, zip) => `Zip ${zip + 1}: ${file}`),
            `The CSVs are in ${CSV_FOLDER}\n`,
            '| Area | Zip | First figure | Against zip 1 | Analytics requests | CSV |',
            '| --- | --- | --- | --- | --- | --- |',
        ].join('\n')
    )
    await mkdir(CSV_FOLDER, { recursive: true })
    for (const [n, { area }] of viewers.entries()) {
        await report(area, visits[n])
    }
}

main().catch((error: Error) => {
    console.error(error.message)
    process.exitCode = 2
})
