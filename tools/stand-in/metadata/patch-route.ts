// A JSON Patch of a data set. DHIS2 applies it to the whole object, and checks that as an import.
import * as v from 'valibot'
import { readBody, Unsupported, webMessage, type Route } from '../http'
import { errorsOf } from './import-checks'

const patchSchema = v.strictTuple([
    v.strictObject({
        op: v.literal('add'),
        path: v.literal('/openFuturePeriods'),
        value: v.number(),
    }),
])

export const patchRoute: Route = {
    method: 'PATCH',
    path: 'dataSets/(\\w+)',
    handle(call, [id]) {
        const { dataSets } = call.instance.metadata
        const existing = dataSets.get(id)
        if (!existing) {
            throw new Unsupported('patching an unknown data set')
        }
        const [{ value }] = readBody(call, patchSchema)
        const object = { ...existing, openFuturePeriods: value }
        const errorReports = errorsOf(
            call,
            { kind: 'dataSets', object, existing, isPatched: true },
            []
        )
        if (errorReports.length > 0) {
            return webMessage(409, 'One or more errors occurred.', {
                response: { errorReports },
            })
        }
        dataSets.set(id, object)
        return webMessage(200, 'Import was successful.')
    },
}
