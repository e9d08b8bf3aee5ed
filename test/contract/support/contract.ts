// Runs the same tests on the stand-in in each version, or with LIVE_URL on that real server.
import { spawnSync } from 'node:child_process'
import { readUrl } from '../../../tools/server-access'
import { VERSIONS } from '../../../tools/stand-in/instance'
import { startStandIn } from '../../../tools/stand-in/stand-in'
import { tinyCountry } from '../../support/tiny-stand-in'
import { LIVE_AUTHORIZATION, openClient } from './client'
import { CODE_PREFIX } from './objects'
import { Server } from './server'

const LIVE_URL =
    process.env.LIVE_URL && readUrl(process.env.LIVE_URL, 'test:live')

/** For a test or hook that runs analytics. */
export const RUN_TIMEOUT = 900_000

const READ_INFO = `
fetch(process.env.ADDRESS, { redirect: 'manual', headers: { Authorization: process.env.AUTHORIZATION } })
    .then(async (reply) => console.log(reply.ok ? await reply.text() : 'status ' + reply.status))
    .catch((error) => console.log(String(error.cause ?? error)))`

/** Jest wants its tests listed synchronously, and which of them run depends on the server. */
const readLiveServer = () => {
    const { stdout } = spawnSync(process.execPath, ['-e', READ_INFO], {
        encoding: 'utf8',
        env: {
            ...process.env,
            ADDRESS: `${LIVE_URL}/api/system/info`,
            AUTHORIZATION: LIVE_AUTHORIZATION,
        },
    })
    if (!stdout.startsWith('{')) {
        throw new Error(
            `Could not read ${LIVE_URL}/api/system/info: ${stdout.slice(0, 200)}`
        )
    }
    const { version, calendar } = JSON.parse(stdout)
    return {
        minor: parseInt(version.split('.')[1]),
        calendar: calendar === 'gregorian' ? 'iso8601' : calendar,
    }
}

const live = LIVE_URL && readLiveServer()

/** Like a real server in the live suite, it is new and holds another country. */
export const startNewStandIn = async ({ minor, calendar }) => {
    const standIn = await startStandIn({
        country: { ...tinyCountry, calendar },
        version: `2.${minor}`,
        analyticsRun: false,
        periodTypes: [],
    })
    for (const unit of standIn.metadata.organisationUnits.values()) {
        unit.code = CODE_PREFIX + unit.id
    }
    return standIn
}

/**
 * `body` gets a `Server` whose `minor`, `calendar` and `year` are known at once, and whose fixture is there when tests start.
 * `calendar` is the one that the tests need, or `any`. `analytics` asks for the fixture's analytics tables.
 */
export const contract = (title, body, options = {}) => {
    const { calendar = 'iso8601', analytics = false } = options
    const targets = live
        ? [live]
        : VERSIONS.map((version) => ({
              minor: Number(version.slice(2)),
              calendar: calendar === 'any' ? 'iso8601' : calendar,
          }))
    for (const target of targets) {
        const fits = ['any', target.calendar].includes(calendar)
        const where = `${live ? 'DHIS2' : 'the stand-in for'} 2.${target.minor}`
        const group = fits ? describe : describe.skip
        group(`${title}, on ${where}`, () => {
            const server = new Server(target)
            beforeAll(async () => {
                server.standIn = live
                    ? undefined
                    : await startNewStandIn(target)
                server.url = LIVE_URL || server.standIn.url
                const owner = openClient(
                    server.url,
                    live ? { Authorization: LIVE_AUTHORIZATION } : {}
                )
                await server.setUp(owner, { analytics })
            }, RUN_TIMEOUT)
            afterEach(() =>
                expect(server.standIn?.problems.splice(0) ?? []).toEqual([])
            )
            afterAll(() => server.standIn?.close())
            body(server)
        })
    }
}
