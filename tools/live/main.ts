// npm run test:live -- --url URL [--workbook FILE]. See docs/live-suite.md.
import { freshZip } from '../start/platform'
import { openClient } from './client'
import { loadCountry } from './load/load-country'
import { refuseOthersServer } from './load/remove'
import { countryOf, readOptions } from './options'
import { isPass, runTests, summaryOf } from './run-tests'

const log = (line: string) =>
    console.log(`${process.uptime().toFixed(0).padStart(5)} s  ${line}`)

const main = async () => {
    const options = readOptions(process.argv.slice(2))
    const client = openClient(options.url)
    // Before the minute that a build takes.
    await refuseOthersServer(client)
    const country = await countryOf(options)
    const loaded = await loadCountry(client, country, {
        zip: options.zip ?? (await freshZip()),
        mostReports: options.mostReports,
        log,
    })
    const subject = `DHIS2 ${loaded.version}, ${country.name}, ${country.calendar} calendar`
    if (options.loadOnly) {
        const { username, password } = loaded.publisher
        log(
            `${subject}: loaded, and nothing tested. Sign in as ${username} with ${password}, and open ${loaded.appUrl}`
        )
        return
    }
    const parts = await runTests(options.url, loaded)
    console.log(`\n${subject}\n${summaryOf(parts)}`)
    process.exitCode = isPass(parts) ? 0 : 1
}

main().catch((error: Error) => {
    console.error(error.message)
    process.exitCode = 2
})
