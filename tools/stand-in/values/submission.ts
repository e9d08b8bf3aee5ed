// What both data value importers share: the request, and the rules about values and periods.
import * as v from 'valibot'
import type { Country } from '../../country/country'
import { calendarMonth } from '../../sample-country/calendar-month'
import { choice, flag, jsonBody, Unsupported, type Call } from '../http'
import { timestamp } from '../instance'
import type { MetaObject } from '../metadata/model'
import type { Period } from '../periods'
import { hasAnyAuthority, isSuperuser, may } from '../users'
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
            followUp: v.nullish(v.boolean()),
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
            followup:
                given[instance.minor >= 43 ? 'followUp' : 'followup'] ||
                undefined,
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

export const isPagume = ({ instance }: Call): boolean =>
    instance.country.calendar === 'ethiopian' &&
    new Intl.DateTimeFormat('en-u-ca-ethiopic', {
        month: 'numeric',
        timeZone: 'UTC',
    })
        .format(instance.now())
        .startsWith('13')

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

/** A data set that lists input periods takes no others. By a fault, 2.43 takes those that are not open now. */
export const isOutsideInputPeriods = (
    { instance }: Call,
    { dataInputPeriods = [] }: MetaObject,
    { id }: Period
): boolean => {
    const now = timestamp(instance.now())
    const listed = dataInputPeriods.filter(({ period }) => period.id === id)
    const isOpen = listed.some(
        ({ openingDate = now, closingDate = now }) =>
            openingDate <= now && now <= closingDate
    )
    return (
        dataInputPeriods.length > 0 &&
        (listed.length === 0 || isOpen === instance.minor >= 43)
    )
}

/** The first category option of a combo for which the user lacks a right to data. */
export const unsharedOption = (
    { instance: { metadata }, user }: Call,
    right: 'dataRead' | 'dataWrite',
    comboId?: string
): string | undefined =>
    metadata.categoryOptionCombos
        .get(comboId ?? '')
        ?.categoryOptions?.find(
            ({ id }) =>
                !may(user, right, metadata.categoryOptions.get(id)?.sharing)
        )?.id
