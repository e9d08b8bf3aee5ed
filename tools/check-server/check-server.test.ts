import { execFile } from 'node:child_process'
import { ApiError } from '../../src/dhis2/errors'
import { connected, smallCountry, TODAY } from '../../test/support/connected'
import { sampleCountry } from '../sample-country/sample-country'
import { VERSIONS } from '../stand-in/instance'
import { CHECKS, checkServer, exitCodeOf, report } from './check-server'

const country = sampleCountry({ today: TODAY })
const user = {
    orgUnitIds: [country.units.find(({ parent }) => parent === 0).id],
}

const open = async (options = {}) => {
    const { api, standIn } = await connected({
        country,
        user,
        settings: country.settings,
        ...options,
    })
    const statusSignedOut = async (headers) => {
        standIn.expireLogin()
        const { status } = await fetch(`${standIn.url}/api/me`, {
            headers,
            redirect: 'manual',
        })
        standIn.signIn()
        return status
    }
    return { standIn, connection: { get: api.get, statusSignedOut } }
}

const ofChecks = (findings) =>
    findings.filter(({ assumption }) => assumption in CHECKS)

test.each(VERSIONS)(
    'every check holds on the stand-in as %s, by GET alone',
    async (version) => {
        const { connection, standIn } = await open({ version })
        const findings = ofChecks(await checkServer(connection))
        expect(findings).toEqual(
            Object.keys(CHECKS).map((assumption) => ({
                assumption,
                outcome: 'holds',
            }))
        )
        expect(new Set(standIn.requests.map(({ method }) => method))).toEqual(
            new Set(['GET'])
        )
    }
)

test('what a server has nothing to show is not checked, and is no difference', async () => {
    const { connection } = await open({
        country: smallCountry(),
        user: {},
        settings: undefined,
        analyticsRun: false,
    })
    const findings = ofChecks(await checkServer(connection))
    expect(findings.filter(({ outcome }) => outcome === 'differs')).toEqual([])
    expect(findings).toContainEqual(
        expect.objectContaining({
            outcome: 'not checked',
            detail: 'analytics has never run',
        })
    )
    expect(exitCodeOf(findings)).toBe(2)
    expect(report(findings)).toContain('Too little was checked')
})

test('a copy whose data ended years ago is checked on its latest year', async () => {
    const { connection } = await open({ today: '2030-03-25' })
    const findings = ofChecks(await checkServer(connection))
    expect(findings.filter(({ outcome }) => outcome !== 'holds')).toEqual([])
    expect(exitCodeOf(findings)).toBe(0)
})

test("the app's own elements are not taken for a population", async () => {
    const elements = country.elements.flatMap((element) => {
        if (element.periodType === 'Monthly') {
            return element
        }
        return element.code === 'POP_TOTAL'
            ? { ...element, id: 'FDenPregnan' }
            : []
    })
    const { connection } = await open({
        country: { ...country, elements, indicators: [] },
    })
    const name = 'Each month shows the whole yearly population'
    const [finding] = await checkServer(connection, { [name]: CHECKS[name] })
    expect(finding.outcome).toBe('not checked')
})

test('when analytics gives no rows, period types that are off are named', async () => {
    const { connection } = await open({ version: '2.43' })
    const get = async (resource, options) => {
        if (resource === 'configuration/dataOutputPeriodTypes') {
            return []
        }
        const reply = await connection.get(resource, options)
        return resource === 'analytics' ? { ...reply, rows: [] } : reply
    }
    const findings = await checkServer({ ...connection, get })
    expect(report(findings)).toContain('switched off: Monthly, Yearly')
    expect(exitCodeOf(findings)).toBe(2)
})

const set = (changes) => (reply) => ({ ...reply, ...changes })
const values = (change) => (reply) => ({
    ...reply,
    rows: reply.rows.map((row) => [...row.slice(0, 3), change(row[3])]),
})
const refuse = () =>
    Promise.reject(
        new ApiError({ kind: 'conflict', status: 409, errorCode: 'E0000' })
    )
const accept = () => ({})

// The words of a check, the requests to tamper with, and what a server that differs would answer to them.
const DIFFERENCES = [
    ['The version', /system\/info/, set({ version: '2.39.1' })],
    ['Timestamps', /system\/info/, set({ serverDate: `${TODAY}T10:00:00Z` })],
    ['System settings', /systemSettings/, accept],
    ['requests get 401'],
    ['are redirected'],
    [
        '50 to a page',
        /^organisationUnits /,
        set({ pager: { pageSize: 25, total: 9 } }),
    ],
    ['A missing object', /NoSuchId/, accept],
    [
        'Filters on path',
        /path:like/,
        (reply) => ({ organisationUnits: reply.organisationUnits.slice(1) }),
    ],
    ['filled levels', /filled/, (reply) => reply.slice(1)],
    [
        'Boundaries',
        /geoFeatures/,
        (reply) => [{ ...reply[0], id: 'Elsewhere01' }],
    ],
    ['found by id', /^dataElements.*NoSuchId/, set({ dataElements: [] })],
    ['data store key is 404', /unused/, accept],
    ['unused namespace', /unused/, refuse],
    [
        'ordered by key',
        /\$like/,
        (reply) => ({
            entries: [{ key: 'decision-000001' }, ...reply.entries],
        }),
    ],
    ['every cell as text', /^analytics/, values(Number)],
    ['unknown data item', /NoSuchId/, refuse],
    ['unknown org unit', /NoSuchId/, refuse],
    ['E7124', /NoSuchId/, refuse],
    ['E7143', /NoSuchId/, accept],
    ['E7120', new RegExp(`ou:${country.units[0].id}`), accept],
    ['without data', /pe:202701/, set({ rows: [['a', 'b', '202701', '0']] })],
    ['kind of year', /2024Nov/, values(() => '1')],
    ["its children's", /ou:\w+;/, values((value) => `1${value}`)],
    ['stored zero', /ou:\w+;/, values(() => '0.0')],
    ['reporting rate', /REPORTING_RATE/, values(() => '110')],
    ['yearly population', /pe:202401;/, values((value) => String(value / 12))],
    ['longest URL', /.{3000}/, refuse],
    ['second filter', /!\$like/, () => []],
    ['last change', /^dataValueSets/, accept],
]

test('each check can fail', async () => {
    const { connection } = await open()
    const outcomes = {}
    for (const [words, pattern, change] of DIFFERENCES) {
        const assumption = Object.keys(CHECKS).find((name) =>
            name.includes(words)
        )
        const get = (resource, options) => {
            const reply = connection.get(resource, options)
            const isHit = pattern?.test(
                `${resource} ${JSON.stringify(options?.params)}`
            )
            return isHit ? reply.then(change, change) : reply
        }
        const [finding] = await checkServer(
            { get, statusSignedOut: async () => 200 },
            { [assumption]: CHECKS[assumption] }
        )
        outcomes[assumption] = finding.outcome
    }
    expect(outcomes).toEqual(
        Object.fromEntries(Object.keys(CHECKS).map((name) => [name, 'differs']))
    )
})

const run = (args, env = {}) =>
    new Promise((resolve) =>
        execFile(
            process.execPath,
            ['--import', 'tsx', `${__dirname}/main.ts`, ...args],
            { env },
            (error, out, err) =>
                resolve({ code: error?.code ?? 0, text: out + err })
        )
    )

test('the command exits with 0, with 1 on a difference, and with 2 without an address', async () => {
    const { standIn } = await open()
    const args = ['--url', standIn.url]
    expect(await run(args)).toEqual({
        code: 0,
        text: expect.stringMatching(/ 0 differ/),
    })
    // The stand-in lets anyone in, which a server with accounts must not.
    expect(await run(args, { DHIS2_TOKEN: 'made-up' })).toEqual({
        code: 1,
        text: expect.stringMatching(/DIFFERS .*401/),
    })
    expect(await run([])).toEqual({
        code: 2,
        text: expect.stringMatching(/--url/),
    })
})
