// Assigns a data set to more org units, and changes nothing else of it.
import * as v from 'valibot'
import { readBody, Refusal, webMessage, type Route } from '../http'
import { accessErrors } from '../metadata/import-checks'
import { may } from '../users'

const bodySchema = v.strictObject({
    additions: v.array(v.strictObject({ id: v.string() })),
})

export const assignmentRoute: Route = {
    method: 'POST',
    path: 'dataSets/(\\w+)/organisationUnits',
    handle(call, [id]) {
        const { dataSets, organisationUnits } = call.instance.metadata
        const object = dataSets.get(id)
        if (!object || !may(call.user, 'read', object.sharing)) {
            throw new Refusal(
                404,
                `DataSet with id ${id} could not be found.`,
                'E1005'
            )
        }
        if (
            accessErrors(call, { kind: 'dataSets', object, existing: object })
                .length > 0
        ) {
            throw new Refusal(
                403,
                "You don't have the proper permissions to update this object.",
                'E1006'
            )
        }
        const ids = [
            ...(object.organisationUnits ?? []),
            ...readBody(call, bodySchema).additions,
        ].map((unit) => unit.id)
        object.organisationUnits = [...new Set(ids)]
            .filter((unit) => organisationUnits.has(unit))
            .map((unit) => ({ id: unit }))
        return webMessage(200, 'Import was successful.')
    },
}
