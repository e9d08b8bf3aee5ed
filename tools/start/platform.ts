// Runs the DHIS2 platform's build and its development server.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { UserError } from '../../src/language/user-error'
import { builtZip, isOlderThanSources, ROOT } from './app-zip'

const runPlatform = async (args: string[], env = {}) => {
    const script = path.join(
        ROOT,
        'node_modules/@dhis2/cli-app-scripts/bin/d2-app-scripts'
    )
    const child = spawn(process.execPath, [script, ...args], {
        cwd: ROOT,
        env: { ...process.env, ...env },
        stdio: 'inherit',
    })
    process.once('exit', () => child.kill())
    const [code] = await once(child, 'exit')
    if (code) {
        throw new UserError(
            `"d2-app-scripts ${args[0]}" failed. Its messages are above.`
        )
    }
}

export const freshZip = async (): Promise<string> => {
    const known = builtZip()
    if (known && !isOlderThanSources(known)) {
        return known
    }
    console.log('Building the app. This takes about a minute.')
    await runPlatform(['build', '--no-verify'])
    const zip = builtZip()
    if (!zip) {
        throw new UserError('The build left no zip in build/bundle.')
    }
    return zip
}

/** Settles when the server stops. The platform prints the address. */
export const runDevServer = (dhis2Url: string, port = 3000): Promise<void> =>
    runPlatform(['start', '--port', String(port)], { DHIS2_BASE_URL: dhis2Url })
