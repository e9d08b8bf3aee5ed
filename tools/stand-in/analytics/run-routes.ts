// What feeds an analytics run besides values, and the run itself.
import * as v from 'valibot'
import {
    flag,
    json,
    noContent,
    readBody,
    Unsupported,
    webMessage,
    type Call,
    type Route,
} from '../http'
import { requireAuthority } from '../users'

const RUN_ID = 'Analytics01'

const completionsSchema = v.strictObject({
    completeDataSetRegistrations: v.array(
        v.strictObject({
            dataSet: v.string(),
            period: v.string(),
            organisationUnit: v.string(),
            completed: v.optional(v.boolean(), true),
        })
    ),
})

const approvalsSchema = v.strictObject({
    wf: v.array(v.string()),
    pe: v.array(v.string()),
    approvals: v.array(
        v.strictObject({ ou: v.string(), aoc: v.optional(v.string()) })
    ),
})

const complete = (call: Call) => {
    const { completions, metadata } = call.instance
    const given = readBody(call, completionsSchema).completeDataSetRegistrations
    for (const { completed, ...one } of given) {
        if (
            !metadata.dataSets.has(one.dataSet) ||
            !metadata.organisationUnits.has(one.organisationUnit)
        ) {
            throw new Unsupported('completing an unknown data set or unit')
        }
        const key = [one.dataSet, one.period, one.organisationUnit].join('/')
        if (completed) {
            completions.set(key, one)
        } else {
            completions.delete(key)
        }
    }
    return webMessage(200, 'Import was successful.', {
        response: { status: 'SUCCESS', conflicts: [] },
    })
}

const approve = (call: Call, [undoes]: string[]) => {
    requireAuthority(call.user, 'F_APPROVE_DATA')
    const { metadata, approvals } = call.instance
    const { wf, pe, approvals: units } = readBody(call, approvalsSchema)
    for (const { ou: orgUnit } of units) {
        const depth = metadata.organisationUnits.get(orgUnit)?.level
        const level = [...metadata.dataApprovalLevels.values()].find(
            ({ orgUnitLevel }) => orgUnitLevel === depth
        )?.level
        if (!level) {
            throw new Unsupported(`approving ${orgUnit}, at no approval level`)
        }
        for (const workflow of wf) {
            for (const period of pe) {
                const key = [workflow, period, orgUnit].join('/')
                if (undoes) {
                    approvals.delete(key)
                } else {
                    approvals.set(key, { workflow, period, orgUnit, level })
                }
            }
        }
    }
    return noContent()
}

export const runRoutes: Route[] = [
    { method: 'POST', path: 'completeDataSetRegistrations', handle: complete },
    { method: 'POST', path: 'dataApprovals/(un|)approvals', handle: approve },
    {
        method: 'POST',
        path: 'resourceTables/analytics',
        params: 'skipAggregate skipEvents skipEnrollment skipTrackedEntities skipOrgUnitOwnership skipOutliers'.split(
            ' '
        ),
        handle({ instance, user, params }) {
            requireAuthority(user, 'F_PERFORM_MAINTENANCE')
            const skipAggregate = flag(params, 'skipAggregate')
            if (skipAggregate && !instance.tables) {
                throw new Unsupported('a first run without aggregate tables')
            }
            instance.runAnalytics({ skipAggregate })
            return webMessage(200, 'Initiated ANALYTICS_TABLE', {
                response: { id: RUN_ID },
            })
        },
    },
    {
        method: 'GET',
        path: `system/tasks/ANALYTICS_TABLE/${RUN_ID}`,
        handle: () =>
            json([
                {
                    level: 'INFO',
                    message: 'Analytics tables updated',
                    completed: true,
                },
            ]),
    },
    {
        method: 'POST',
        path: 'maintenance/cacheClear',
        handle({ instance, user }) {
            requireAuthority(user, 'F_PERFORM_MAINTENANCE')
            instance.tables?.replies.clear()
            return noContent()
        },
    },
]
