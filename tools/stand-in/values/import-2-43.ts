// The importer of 2.43, which refuses the whole set for any fault but a bad value.
import { flag, Unsupported, type Call, type Reply } from '../http'
import { isUid } from '../metadata/model'
import { objectionToSet } from './set-rules-2-43'
import { fitsType, type Entry, type Submission } from './submission'
import { Summary, type Objection } from './summary'

const MAX_COMMENT_LENGTH = 5000

const objectionToValue = (
    { value, comment = '', deleted }: Entry,
    valueType: string,
    index: number
): Objection | undefined => {
    if (deleted) {
        return undefined
    }
    if (value === undefined) {
        return ['E8120', `Value #${index} value is required`]
    }
    if (!fitsType(value, valueType)) {
        return [
            'E8122',
            `Value #${index} value \`${value}\` is not a valid ${valueType}`,
        ]
    }
    if (comment.length > MAX_COMMENT_LENGTH) {
        return [
            'E8125',
            `Value #${index} comment is too long, maximum length is: ${MAX_COMMENT_LENGTH}`,
        ]
    }
}

const summarise = (call: Call, submission: Submission): Summary => {
    const {
        instance: { metadata, dataValues },
        params,
    } = call
    const { entries, dryRun, strategy, hasJsonNumber } = submission
    const summary = new Summary()
    if (hasJsonNumber) {
        throw new Unsupported('2.43 cannot parse a value that is a JSON number')
    }
    for (const [property, code] of [
        ['dataElement', 'E8104'],
        ['orgUnit', 'E8106'],
    ] as const) {
        const malformed = entries.find((entry) => !isUid(entry[property]))
        if (malformed) {
            return summary.abort(
                [code, `Not a valid UID: \`${malformed[property]}\``],
                [-1]
            )
        }
    }
    if (entries.length === 0) {
        return summary
    }
    const objection = objectionToSet(call, submission)
    if (objection) {
        return summary.abort(objection)
    }
    const accepted = entries.flatMap((given, index) => {
        const { valueType = '' } =
            metadata.dataElements.get(given.dataElement) ?? {}
        const entry = {
            ...given,
            value: valueType.startsWith('INTEGER')
                ? given.value?.replace(/\.0+$/, '')
                : given.value,
            deleted: strategy === 'DELETE' || given.deleted,
        }
        const fault = objectionToValue(entry, valueType, index)
        if (fault) {
            summary.reject(index, fault)
        }
        return fault ? [] : entry
    })
    if (flag(params, 'atomic') && accepted.length < entries.length) {
        return new Summary().abort([
            'E8000',
            `Atomic mode requested but only ${accepted.length}/${entries.length} values were valid`,
        ])
    }
    if (accepted.length === 0) {
        summary.status = 'ERROR'
    }
    summary.importCount[strategy === 'DELETE' ? 'deleted' : 'updated'] =
        accepted.length
    for (const entry of dryRun ? [] : accepted) {
        dataValues.set(entry)
    }
    return summary
}

export const importFrom243 = (call: Call, submission: Submission): Reply => {
    const summary = summarise(call, submission)
    return summary.reply(summary.status === 'ERROR' ? 409 : 200, submission)
}
