// npm start
import { UserError } from '../../src/language/user-error'
import { startDemo } from './demo'
import { HELP, readOptions } from './options'
import { runDevServer } from './platform'

const main = async () => {
    const options = readOptions(process.argv.slice(2))
    if (options.help) {
        console.log(HELP)
        return
    }
    if (options.dhis2) {
        console.log(
            `${options.dhis2} must list the address below in its CORS allowlist.`
        )
        return runDevServer(options.dhis2, options.port)
    }
    const { url, country, minor } = await startDemo(options)
    console.log(`
${country.name} is on a stand-in for DHIS2 2.${minor}. It forgets every change when you stop it with Ctrl-C.
To run analytics: curl -X POST ${url}/api/resourceTables/analytics
`)
    if (options.dev) {
        await runDevServer(url, options.port)
        process.exit()
    }
    console.log(`Open ${url}`)
}

// Exiting, unlike dying of a signal, lets the platform's process be stopped too.
process.on('SIGINT', () => process.exit())
process.on('SIGTERM', () => process.exit())

main().catch((error: unknown) => {
    console.error(error instanceof UserError ? error.message : error)
    process.exit(1)
})
