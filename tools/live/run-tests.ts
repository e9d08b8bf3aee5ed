// Runs the browser tests and then the contract tests against a loaded server, and counts them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { serialize } from 'node:v8'
import { readAuthorization } from '../server-access'
import { ROOT } from '../start/app-zip'
import type { Loaded } from './load/load-country'

export interface Part {
    name: string
    passed: number
    failed: number
    skipped: number
    /** The runner's own verdict, which also covers a file that could not be loaded. */
    endedWell: boolean
}

interface Run {
    script: string
    args: string[]
    env: NodeJS.ProcessEnv
    reportFile: string
}

const run = async <Report>({ script, args, env, reportFile }: Run) => {
    const child = spawn(
        process.execPath,
        [path.join(ROOT, 'node_modules', script), ...args],
        { cwd: ROOT, env: { ...process.env, ...env }, stdio: 'inherit' }
    )
    const [code] = await once(child, 'exit')
    const report: Report | undefined = await readFile(reportFile, 'utf8').then(
        JSON.parse,
        () => undefined
    )
    return { report, endedWell: code === 0 }
}

const runBrowser = async (env: Run['env'], folder: string): Promise<Part> => {
    const reportFile = path.join(folder, 'browser.json')
    const { report, endedWell } = await run<{ stats: Record<string, number> }>({
        script: '@playwright/test/cli.js',
        args: ['test', '--config', 'test/live/playwright.config.ts'],
        env: { ...env, PLAYWRIGHT_JSON_OUTPUT_NAME: reportFile },
        reportFile,
    })
    const { expected = 0, unexpected = 0, skipped = 0 } = report?.stats ?? {}
    return {
        name: 'Browser',
        passed: expected,
        failed: unexpected,
        skipped,
        endedWell,
    }
}

const runContract = async (env: Run['env'], folder: string): Promise<Part> => {
    const reportFile = path.join(folder, 'contract.json')
    const { report, endedWell } = await run<Record<string, number>>({
        script: 'jest/bin/jest.js',
        args: ['test/contract', '-i', '--json', `--outputFile=${reportFile}`],
        env,
        reportFile,
    })
    return {
        name: 'Contract',
        passed: report?.numPassedTests ?? 0,
        failed: report?.numFailedTests ?? 0,
        skipped: report?.numPendingTests ?? 0,
        endedWell,
    }
}

export const runTests = async (
    url: string,
    loaded: Loaded
): Promise<Part[]> => {
    const folder = await mkdtemp(path.join(tmpdir(), 'live-suite-'))
    try {
        const env = {
            LIVE_URL: url,
            LIVE_LOADED: path.join(folder, 'loaded'),
            ...(!readAuthorization() && {
                DHIS2_USERNAME: 'admin',
                DHIS2_PASSWORD: 'district',
            }),
        }
        await writeFile(env.LIVE_LOADED, serialize(loaded))
        // The contract tests come last, because they add data items and change the server's settings.
        return [await runBrowser(env, folder), await runContract(env, folder)]
    } finally {
        await rm(folder, { recursive: true })
    }
}

const partPasses = ({ passed, failed, endedWell }: Part) =>
    endedWell && passed > 0 && failed === 0

export const isPass = (parts: Part[]): boolean =>
    parts.length > 0 && parts.every(partPasses)

export const summaryOf = (parts: Part[]): string =>
    [
        ...parts.map(
            (part) =>
                `${part.name} tests: ${part.passed} passed, ${part.failed} failed, ${part.skipped} not run.${part.failed > 0 || partPasses(part) ? '' : ' They did not run to the end; see above.'}`
        ),
        `The live suite ${isPass(parts) ? 'passed' : 'FAILED'}.`,
    ].join('\n')
