// Whatever was stored or imported comes in through here, and leaves valid and in today's format.
import * as v from 'valibot'
import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'
import { DECISION_FORMAT, decisionSchema, type Decision } from './decision'
import { migrateSettings, migrateWithin } from './migrate'
import { SETTINGS_FORMAT, settingsSchema, type Settings } from './schema'

export class NewerFormatError extends UserError {
    override name = 'NewerFormatError'

    constructor() {
        super(
            i18n.t(
                'It was saved by a newer version of this app. Ask an administrator to update the app.'
            )
        )
    }
}

const describeIssue = (issue: v.BaseIssue<unknown>): string => {
    const field = v.getDotPath(issue)
    if (field === null) {
        return i18n.t('It does not hold settings or records of this app.')
    }
    if (issue.input === undefined) {
        return i18n.t('“{{field}}” is missing.', { field })
    }
    const value = issue.received.slice(0, 60)
    return issue.expected === null
        ? i18n.t('“{{field}}” is not valid ({{cause}}).', {
              field,
              cause: issue.message,
          })
        : i18n.t('“{{field}}” is {{value}}, but must be {{expected}}.', {
              field,
              value,
              expected: issue.expected,
          })
}

/** Validates a record that carries a `format` number. Throws a `UserError` that names the field at fault. */
export const readRecord = <Schema extends v.GenericSchema>(
    schema: Schema,
    currentFormat: number,
    stored: unknown
): v.InferOutput<Schema> => {
    if (
        v.is(v.object({ format: v.number() }), stored) &&
        stored.format > currentFormat
    ) {
        throw new NewerFormatError()
    }
    const result = v.safeParse(schema, stored, { abortEarly: true })
    if (!result.success) {
        throw new UserError(describeIssue(result.issues[0]))
    }
    return result.output
}

export const readSettings = (stored: unknown): Settings =>
    readRecord(settingsSchema, SETTINGS_FORMAT, migrateSettings(stored))

/** Format 1 has no fits, so its aligned estimates reach a district's user once it is recorded again. */
const migrateDecision = (stored: unknown): unknown =>
    migrateWithin(
        v.is(v.looseObject({ format: v.literal(1) }), stored)
            ? { ...stored, format: 2, alignedVerdicts: true, fits: [] }
            : stored,
        ['settings']
    )

export const readDecision = (stored: unknown): Decision => {
    // A decision carries its settings, whose format moves on its own.
    const parts = v.object({ settings: v.object({ format: v.number() }) })
    if (v.is(parts, stored) && stored.settings.format > SETTINGS_FORMAT) {
        throw new NewerFormatError()
    }
    return readRecord(decisionSchema, DECISION_FORMAT, migrateDecision(stored))
}
