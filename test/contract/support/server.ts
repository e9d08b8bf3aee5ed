// A server under test, real or not. Everything here goes through the Web API.
import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { uidOf } from '../../../tools/country/uid'
import { basicAuthorization } from '../../../tools/server-access'
import { figuresOf, openClient } from './client'
import * as fixture from './fixture'
import { uid } from './ids'
import { account, CODE_PREFIX, PASSWORD, usernameOf } from './objects'

const PERIOD_TYPES = 'configuration/dataOutputPeriodTypes'
/** What the server already holds, so that test files and later runs need not set it up again. */
const MARK = 'dataStore/contract-tests/fixture'
const AGGREGATE_ONLY =
    'skipEvents=true&skipEnrollment=true&skipTrackedEntities=true&skipOrgUnitOwnership=true&skipOutliers=true'

export class Server {
    url = ''
    /** Only where the server is the stand-in. */
    standIn

    constructor({ minor, calendar }) {
        this.minor = minor
        this.calendar = calendar
        this.year = fixture.YEARS[calendar]
    }

    /** A client for one of the fixture's users, or one made by `addUser`. */
    as(name) {
        const client = openClient(this.url, {
            Authorization: basicAuthorization(usernameOf(name), PASSWORD),
        })
        return { ...client, figures: (query) => figuresOf(client, query) }
    }

    /** A superuser who captures and views at the fixture's root. */
    get admin() {
        return this.as('admin')
    }

    /** `options` are `authorities`, and the lists of units `captures` and `views`. */
    async addUser(name, options) {
        await this.importMetadata(account(name, options))
        return this.as(name)
    }

    async importMetadata(metadata, client = this.admin) {
        const reply = await client.must('POST', 'metadata', metadata)
        expect(reply.response ?? reply).toMatchObject({ status: 'OK' })
    }

    /** `rows` hold element, unit, period, value and, if not the default, combo. */
    async importValues(dataSet, rows) {
        const dataValues = rows.map(
            ([dataElement, orgUnit, period, value, categoryOptionCombo]) => ({
                dataElement,
                orgUnit,
                period,
                value: String(value),
                categoryOptionCombo,
            })
        )
        const { response } = await this.admin.must('POST', 'dataValueSets', {
            dataSet,
            dataValues,
        })
        expect(response.conflicts ?? []).toEqual([])
    }

    clearCache() {
        return this.admin.must('POST', 'maintenance/cacheClear')
    }

    /** Runs `body` with these system settings and a cold cache, and then puts them back. */
    async withSettings(settings, body) {
        const write = async (values) => {
            for (const key of Object.keys(settings)) {
                await this.admin.must(
                    'POST',
                    `systemSettings/${key}?value=${values[key]}`
                )
            }
            await this.clearCache()
        }
        const keys = Object.keys(settings).map((key) => `key=${key}`)
        const before = await this.admin.read(`systemSettings?${keys.join('&')}`)
        try {
            await write(settings)
            return await body()
        } finally {
            await write(before)
        }
    }

    /** The same for 2.43's period types, except that Yearly cannot be turned off again. */
    async withPeriodTypes(names, body) {
        if (this.minor < 43) {
            return body()
        }
        const write = (some) =>
            this.admin.must(
                'POST',
                PERIOD_TYPES,
                some.map((name) => ({ name }))
            )
        const before = await this.admin.read(PERIOD_TYPES)
        try {
            await write(names)
            return await body()
        } finally {
            await write(before.map(({ name }) => name))
        }
    }

    /** Costs a real server up to a minute, and the next test file another, to get the fixture's tables back. */
    async runAnalytics(settings = {}, { skipAggregate = false } = {}) {
        const run = async () => {
            // A real run leaves out what was written in the second in which it starts.
            await sleep(this.standIn ? 0 : 2000)
            const { response } = await this.admin.must(
                'POST',
                `resourceTables/analytics?${AGGREGATE_ONLY}&skipAggregate=${skipAggregate}`
            )
            const task = `system/tasks/ANALYTICS_TABLE/${response.id}`
            let notices = await this.admin.read(task)
            while (!notices.some(({ completed }) => completed)) {
                await sleep(2000)
                notices = await this.admin.read(task)
            }
            expect(notices.filter(({ level }) => level === 'ERROR')).toEqual([])
        }
        await this.withSettings({ ...fixture.RUN_SETTINGS, ...settings }, () =>
            this.withPeriodTypes(fixture.RUN_PERIOD_TYPES, run)
        )
    }

    async lastRun() {
        return (await this.admin.read('system/info')).lastAnalyticsTableSuccess
    }

    /** `owner` is a client with the server's own credentials. */
    async setUp(owner, { analytics }) {
        const { organisationUnits } = await owner.read(
            'organisationUnits?fields=name,code&paging=false'
        )
        const foreign = organisationUnits.find(
            ({ code }) => !code?.startsWith(CODE_PREFIX)
        )
        if (foreign) {
            throw new Error(
                `${this.url} has org units that no test made, such as "${foreign.name}". Nothing was written. Use an empty, disposable DHIS2.`
            )
        }
        const parts = await this.fixtureParts(owner)
        const digest = createHash('sha256')
            .update(JSON.stringify(parts))
            .digest('hex')
        const { status, body: mark } = await owner.get(MARK)
        const isLoaded = mark.digest === digest
        const keep = (run) => owner.must('PUT', MARK, { digest, run })
        if (status === 404) {
            await owner.must('POST', MARK, {})
        }
        if (!isLoaded) {
            await this.load(owner, parts)
            await keep(null)
        }
        if (analytics && !(isLoaded && mark.run === (await this.lastRun()))) {
            await this.runAnalytics()
            await keep(await this.lastRun())
        }
    }

    async fixtureParts(owner) {
        const { dataApprovalLevels } = await owner.read(
            'dataApprovalLevels?fields=id,orgUnitLevel&paging=false'
        )
        const levels = [1, 2].map(
            (depth) =>
                dataApprovalLevels.find((one) => one.orgUnitLevel === depth)
                    ?.id ?? uid(`level${depth}`)
        )
        return {
            metadata: fixture.metadataOf(levels),
            users: fixture.USERS,
            values: fixture.valuesOf(this.year),
            completions: fixture.completionsOf(this.year),
            approvals: fixture.approvalsOf(this.year),
            run: [fixture.RUN_SETTINGS, fixture.RUN_PERIOD_TYPES],
        }
    }

    async load(owner, { metadata, users, values, completions, approvals }) {
        await this.importMetadata(metadata, owner)
        await this.importMetadata(users, owner)
        await this.nameLevels()
        const approve = async (action, send) => {
            for (const [ou, period] of approvals) {
                await send('POST', `dataApprovals/${action}`, {
                    wf: [fixture.WORKFLOW],
                    pe: [period],
                    approvals: [{ ou, aoc: await this.defaultOptionCombo() }],
                })
            }
        }
        // Approved values are locked, and an earlier fixture may have approved them. Where none did, this is refused.
        await approve('unapprovals', this.admin.send)
        for (const [dataSet, rows] of Object.entries(values)) {
            await this.importValues(dataSet, rows)
        }
        // An import takes data sets before workflows, and drops a reference to one that is new.
        await this.importMetadata({ dataSets: metadata.dataSets }, owner)
        await this.admin.must('POST', 'completeDataSetRegistrations', {
            completeDataSetRegistrations: completions.map(
                ([dataSet, organisationUnit, period]) => ({
                    dataSet,
                    organisationUnit,
                    period,
                    completed: true,
                })
            ),
        })
        await approve('approvals', this.admin.must)
    }

    /** With approval on, a run fails unless the org unit levels that approve have names. */
    async nameLevels() {
        const { organisationUnitLevels: named } = await this.admin.read(
            'organisationUnitLevels?fields=level&paging=false'
        )
        await this.importMetadata({
            organisationUnitLevels: [1, 2]
                .filter((level) => !named.some((one) => one.level === level))
                .map((level) => ({
                    // The id that a country gives it, so that one loaded later can rename it.
                    id: uidOf(`level ${level - 1}`),
                    name: `Contract level ${level}`,
                    level,
                })),
        })
    }

    async defaultOptionCombo() {
        const { categoryOptionCombos } = await this.admin.read(
            'categoryOptionCombos?filter=name:eq:default&fields=id'
        )
        return categoryOptionCombos[0].id
    }
}
