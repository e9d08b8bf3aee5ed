// What both data value importers share: the request, the rules about values and periods, and the summary.
import * as v from 'valibot'
import type { Country } from '../../country/country'
import { calendarMonth } from '../../sample-country/calendar-month'
import {
    choice,
    flag,
    jsonBody,
    Unsupported,
    webMessage,
    type Call,
    type Reply,
} from '../http'
import { timestamp } from '../instance'
import type { MetaObject } from '../metadata/model'
import type { Period } from '../periods'
import { hasAnyAuthority, isSuperuser } from '../users'
import type { DataValue } from './data-values'

const text = v.nullish(v.string())

const bodySchema = v.strictObject({
    dataSet: text,
    period: text,
    orgUnit: text,
    dryRun: v.nullish(v.boolean()),
    dataValues: v.array(
        v.strictObject({
            dataElement: v.string(),
            period: text,
            orgUnit: text,
            categoryOptionCombo: text,
            attributeOptionCombo: text,
            value: v.nullish(v.union([v.string(), v.number()])),
            comment: text,
            deleted: v.nullish(v.boolean()),
            followup: v.nullish(v.boolean()),
            storedBy: text,
            created: text,
            lastUpdated: text,
        })
    ),
})

export interface Entry extends DataValue {
    attributeOptionCombo?: string
}

export interface Submission {
    dataSetId?: string
    entries: Entry[]
    hasJsonNumber: boolean
    dryRun: boolean
    strategy: 'CREATE_AND_UPDATE' | 'CREATE' | 'UPDATE' | 'DELETE'
    /** A superuser has asked to write to periods that are not open. */
    forced: boolean
}

export const readSubmission = (call: Call): Submission => {
    const { params, user, instance } = call
    const { success, output, issues } = v.safeParse(bodySchema, jsonBody(call))
    if (!success) {
        throw new Unsupported(
            `${v.getDotPath(issues[0])}: ${issues[0].message}`
        )
    }
    return {
        dataSetId: output.dataSet ?? undefined,
        entries: output.dataValues.map((given) => ({
            dataElement: given.dataElement,
            period: given.period ?? output.period ?? '',
            orgUnit: given.orgUnit ?? output.orgUnit ?? '',
            categoryOptionCombo: given.categoryOptionCombo ?? undefined,
            attributeOptionCombo: given.attributeOptionCombo ?? undefined,
            value: String(given.value ?? '') || undefined,
            comment: given.comment || undefined,
            deleted: given.deleted || undefined,
            followup: given.followup || undefined,
            storedBy: user.username,
            lastUpdated: timestamp(instance.now()),
        })),
        hasJsonNumber: output.dataValues.some(
            ({ value }) => typeof value === 'number'
        ),
        dryRun: output.dryRun ?? flag(params, 'dryRun'),
        strategy: choice(params, 'importStrategy', [
            'CREATE_AND_UPDATE',
            'CREATE',
            'UPDATE',
            'DELETE',
        ]),
        forced: flag(params, 'force') && isSuperuser(user),
    }
}

const VALUE_PATTERNS: Record<string, RegExp> = {
    NUMBER: /^-?(0|[1-9]\d*)(\.\d+)?$/,
    INTEGER: /^(0|-?[1-9]\d*)$/,
    INTEGER_POSITIVE: /^[1-9]\d*$/,
    INTEGER_NEGATIVE: /^-[1-9]\d*$/,
    INTEGER_ZERO_OR_POSITIVE: /^(0|[1-9]\d*)$/,
}

export const fitsType = (value: string, valueType = ''): boolean =>
    (VALUE_PATTERNS[valueType]?.test(value) ?? true) &&
    !(valueType.startsWith('INTEGER') && Math.abs(Number(value)) >= 2 ** 31)

/** The Nepali calendar is a table, which has no month for a far-off date. */
export const monthOfDate = (
    date: string,
    calendar: Country['calendar']
): number =>
    date < '1950'
        ? -Infinity
        : date > '2040'
          ? Infinity
          : calendarMonth(date.slice(0, 10), calendar)

const monthAt = ({ instance }: Call, daysAgo: number) =>
    calendarMonth(
        timestamp(new Date(+instance.now() - daysAgo * 86_400_000)).slice(
            0,
            10
        ),
        instance.country.calendar
    )

/** The last open period is the previous one plus `openFuturePeriods`. */
export const isTooFarAhead = (
    call: Call,
    { openFuturePeriods = 0 }: MetaObject,
    { firstMonth, months }: Period
): boolean => firstMonth + months * (1 - openFuturePeriods) > monthAt(call, 0)

export const isExpired = (
    call: Call,
    { expiryDays = 0 }: MetaObject,
    { firstMonth, months }: Period
): boolean =>
    expiryDays > 0 &&
    !hasAnyAuthority(call.user, ['F_EDIT_EXPIRED']) &&
    firstMonth + months <= monthAt(call, expiryDays)

/** A data set that lists input periods takes no others. */
export const isOutsideInputPeriods = (
    { instance }: Call,
    { dataInputPeriods = [] }: MetaObject,
    { id }: Period
): boolean => {
    const now = timestamp(instance.now())
    return (
        dataInputPeriods.length > 0 &&
        !dataInputPeriods.some(
            ({ period, openingDate = now, closingDate = now }) =>
                period.id === id && openingDate <= now && now <= closingDate
        )
    )
}

/** An error code and its message. */
export type Objection = [errorCode: string, message: string]

export class Summary {
    status: 'SUCCESS' | 'WARNING' | 'ERROR' = 'SUCCESS'
    description = 'Import process completed successfully'
    readonly importCount = { imported: 0, updated: 0, ignored: 0, deleted: 0 }
    readonly rejectedIndexes: number[] = []
    private readonly conflicts = new Map<
        string,
        { value: string; errorCode: string; indexes: number[] }
    >()

    /** Values that fail with the same message share one conflict. */
    private addConflict([errorCode, value]: Objection, indexes: number[]) {
        const known = this.conflicts.get(value) ?? {
            value,
            errorCode,
            indexes: [],
        }
        known.indexes.push(...indexes)
        this.conflicts.set(value, known)
    }

    reject(index: number, objection?: Objection): void {
        this.importCount.ignored++
        this.rejectedIndexes.push(index)
        if (objection) {
            this.status = 'WARNING'
            this.addConflict(objection, [index])
        }
    }

    abort(objection: Objection, indexes: number[] = []): this {
        this.status = 'ERROR'
        this.description = 'Import process was aborted'
        this.addConflict(objection, indexes)
        return this
    }

    reply(code: number, { dryRun, strategy }: Submission): Reply {
        const { status, description, importCount, rejectedIndexes } = this
        const message = {
            SUCCESS: 'Import was successful.',
            WARNING:
                'One more conflicts encountered, please check import summary.',
            ERROR: 'An error occurred, please check import summary.',
        }[status]
        return webMessage(code, message, {
            status: status === 'SUCCESS' ? 'OK' : status,
            response: {
                responseType: 'ImportSummary',
                status,
                importOptions: { dryRun, importStrategy: strategy },
                description,
                importCount,
                conflicts: [...this.conflicts.values()].map((one) => ({
                    objects: {},
                    ...one,
                })),
                rejectedIndexes,
                dataSetComplete: 'false',
            },
        })
    }
}
