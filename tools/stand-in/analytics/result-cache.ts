// DHIS2 keeps each analytics reply until the next run, and gives it to whoever asks the same.
// That shows only where approval gives users different rows, so only there is it imitated.
import type { Route } from '../http'
import { analyticsRoute } from './analytics-route'
import { hidesUnapproved } from './approval'
import { readQuery } from './query'

export const cachedAnalyticsRoute: Route = {
    ...analyticsRoute,
    params: [...(analyticsRoute.params ?? []), 'aggregationType'],
    async handle(call, groups) {
        const { tables } = call.instance
        if (!tables || !hidesUnapproved(call.instance)) {
            return analyticsRoute.handle(call, groups)
        }
        const { columns, items, periods, units } = readQuery(call)
        const key = JSON.stringify([
            columns,
            [items, periods, units].flat().map(({ id }) => id),
            [...call.params]
                .filter(([name]) => !['dimension', 'filter'].includes(name))
                .sort(),
        ])
        const reply =
            tables.replies.get(key) ??
            (await analyticsRoute.handle(call, groups))
        tables.replies.set(key, reply)
        return reply
    },
}
