// The one place that sends data values to DHIS2.
import * as v from 'valibot'
import type { Api } from '../api'
import { ApiError } from '../errors'
import { readReply } from '../reply'
import type { Content, ValueKey } from './changes'
import { DATA_SET, stageOfElement } from './ids'

export interface Write extends ValueKey {
    from: (Content & { followup?: boolean }) | null
    /** Null deletes. */
    to: Content | null
}

/** Why DHIS2 says that it did not take some values. Only reading back shows what it took. */
export interface Refusal {
    code: string
    message: string
    values: number
    /** Set if it is about one org unit. */
    orgUnit?: string
}

/** The body of an import, for a request or a file. It refuses any data element but the app's own. */
export const valueSet = (writes: Write[], comboId: string): object => ({
    dataSet: DATA_SET.id,
    dataValues: writes.map(({ dataElement, period, orgUnit, from, to }) => {
        if (!stageOfElement(dataElement)) {
            throw new Error(`${dataElement} is not a data element of this app`)
        }
        const { value, comment } = to ?? from ?? {}
        return {
            dataElement,
            period,
            orgUnit,
            // A system setting can require these.
            categoryOptionCombo: comboId,
            attributeOptionCombo: comboId,
            value: value || undefined,
            comment: comment || undefined,
            // An import clears the mark unless it is sent again. 2.43 reads the second spelling, and earlier versions the first.
            followup: from?.followup || undefined,
            followUp: from?.followup || undefined,
            deleted: to ? undefined : true,
        }
    }),
})

const summarySchema = v.object({
    response: v.object({
        status: v.string(),
        description: v.nullish(v.string(), ''),
        conflicts: v.nullish(
            v.array(
                v.object({
                    value: v.nullish(v.string(), ''),
                    errorCode: v.nullish(v.string(), ''),
                    indexes: v.nullish(v.array(v.number()), []),
                })
            ),
            []
        ),
    }),
})

/** Some values refused is a 409 up to 2.42, and a 200 from 2.43. */
const summaryOf = (request: Promise<unknown>) =>
    request.then(
        (reply) => readReply(summarySchema, reply).response,
        (error: unknown) => {
            if (error instanceof ApiError && v.is(summarySchema, error.body)) {
                return readReply(summarySchema, error.body).response
            }
            throw error
        }
    )

export const UNIT_NOT_OPEN = 'E8031'

/** `writes` are for one period. `beforeSending` may reject, to stop a request. */
export const writeValues = async (
    api: Api,
    writes: Write[],
    options: {
        dryRun: boolean
        comboId: string
        beforeSending?: () => Promise<void>
    }
): Promise<Refusal[]> => {
    const body = valueSet(writes, options.comboId)
    const params = {
        dryRun: options.dryRun,
        importStrategy: 'CREATE_AND_UPDATE',
    }
    await options.beforeSending?.()
    const { status, description, conflicts } = await summaryOf(
        api.post('dataValueSets', body, { params })
    )
    if (status !== 'ERROR') {
        return conflicts.map(({ errorCode, value, indexes }) => ({
            code: errorCode,
            message: value,
            values: Math.max(indexes.length, 1),
        }))
    }
    const { errorCode: code = '', value: message = description } =
        conflicts.at(0) ?? {}
    // 2.43 refuses the whole batch for one org unit that was not open, and names it. The others can go without it.
    const { orgUnit } =
        writes.find((one) => message.includes(one.orgUnit)) ?? {}
    if (code !== UNIT_NOT_OPEN || !orgUnit) {
        return [{ code, message, values: writes.length }]
    }
    const others = writes.filter((one) => one.orgUnit !== orgUnit)
    return [
        { code, message, orgUnit, values: writes.length - others.length },
        ...(others.length > 0 ? await writeValues(api, others, options) : []),
    ]
}
