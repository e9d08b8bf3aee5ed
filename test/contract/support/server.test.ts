// The set-up's own promises, tried on the stand-in.
import { openClient } from './client'
import { startNewStandIn } from './contract'
import { Server } from './server'

const TARGET = { minor: 43, calendar: 'iso8601' }
let standIn, server

beforeEach(async () => {
    standIn = await startNewStandIn(TARGET)
    server = Object.assign(new Server(TARGET), { standIn, url: standIn.url })
})
afterEach(() => standIn.close())

const setUp = () => server.setUp(openClient(standIn.url), { analytics: true })
const writes = () =>
    standIn.requests.splice(0).filter(({ method }) => method !== 'GET')

test('it writes nothing to a server that has an org unit of its own', async () => {
    const [unit] = standIn.metadata.organisationUnits.values()
    unit.code = 'LAND'
    await expect(setUp()).rejects.toThrow('such as "Land"')
    expect(writes()).toEqual([])
})

test('it is done once, and runs analytics again only after another run', async () => {
    await setUp()
    expect(writes()).not.toEqual([])
    await setUp()
    expect(writes()).toEqual([])
    standIn.runAnalytics()
    await setUp()
    const resources = writes().map(({ resource }) => resource)
    expect(resources).toContain('resourceTables/analytics')
    expect(resources).not.toContain('metadata')
})

test('it puts settings back, after a failure too', async () => {
    standIn.periodTypes = ['Monthly', 'Yearly']
    const before = { ...standIn.systemSettings }
    await setUp()
    await expect(
        server.withSettings({ keyAnalyticsMaxLimit: 1 }, () =>
            Promise.reject(new Error('failed'))
        )
    ).rejects.toThrow('failed')
    expect(standIn.systemSettings).toEqual(before)
    expect(standIn.periodTypes).toEqual(['Monthly', 'Yearly'])
})
