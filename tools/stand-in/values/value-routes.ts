// /api/dataValueSets.
import {
    conflict,
    flag,
    json,
    listParam,
    Refusal,
    type Call,
    type Reply,
    type Route,
} from '../http'
import {
    DEFAULT_OPTION_COMBO,
    isWithin,
    optionCombosOf,
    type MetaObject,
} from '../metadata/model'
import { parsePeriod } from '../periods'
import { isSuperuser, may, requireAuthority } from '../users'
import { assignmentRoute } from './assignment-route'
import { importBefore243 } from './import-2-40'
import { importFrom243 } from './import-2-43'
import { monthOfDate, readSubmission, unsharedOption } from './submission'

/** Undefined if the request does not limit them in a way that this version accepts. */
const periodsAsked = ({ instance, params }: Call): string[] | undefined => {
    const { minor, dataValues, country } = instance
    const named = listParam(params, 'period').filter((id) =>
        parsePeriod(id, minor)
    )
    const [start, end] = ['startDate', 'endDate'].map((name) =>
        params.get(name)
    )
    if (named.length > 0) {
        if (start && end && minor >= 43) {
            throw conflict(
                'E2003',
                'Both periods and start/end date cannot be specified'
            )
        }
        return named
    }
    if (start && end) {
        // To the month, which is as fine as the stand-in's periods are.
        const [first, last] = [start, end].map((date) =>
            monthOfDate(date, country.calendar)
        )
        return dataValues.periods().filter((id) => {
            const { firstMonth = NaN, months = 0 } =
                parsePeriod(id, minor) ?? {}
            return firstMonth >= first && firstMonth + months - 1 <= last
        })
    }
    return params.has('lastUpdated') && minor < 43
        ? dataValues.periods()
        : undefined
}

const mayRead = ({ instance, user }: Call, unit: MetaObject) => {
    const { viewOrgUnitIds, orgUnitIds } = user
    return instance.minor >= 43
        ? isSuperuser(user) || isWithin(unit, orgUnitIds)
        : isWithin(unit, viewOrgUnitIds.length ? viewOrgUnitIds : orgUnitIds)
}

/** Unknown ids are dropped, and it is an error only if none is left. */
const selectionOf = (call: Call) => {
    const { instance, params, user } = call
    const { metadata } = instance
    const asked = (
        name: 'dataSet' | 'dataElement',
        ids = listParam(params, name)
    ) =>
        ids
            .flatMap((id) => metadata[`${name}s`].get(id) ?? [])
            .filter(({ sharing }) => may(user, 'read', sharing))
    const dataSets = asked('dataSet')
    const elements = asked('dataElement', [
        ...listParam(params, 'dataElement'),
        ...dataSets.flatMap(({ dataSetElements = [] }) =>
            dataSetElements.map(({ dataElement }) => dataElement.id)
        ),
    ])
    const periods = periodsAsked(call)
    const roots = listParam(params, 'orgUnit').flatMap(
        (id) => metadata.organisationUnits.get(id) ?? []
    )
    const unshared = dataSets.find(
        ({ sharing }) => !may(user, 'dataRead', sharing)
    )
    const hidden = roots.find((unit) => !mayRead(call, unit))
    if (unshared) {
        throw conflict(
            'E2010',
            `User is not allowed to read data for data set: \`${unshared.id}\``
        )
    }
    if (hidden) {
        throw conflict(
            'E2012',
            `User is not allowed to view org unit(s): \`[${hidden.id}]\``
        )
    }
    if (dataSets.length + elements.length === 0) {
        throw conflict(
            'E2001',
            'At least one data element, data set or data element group must be specified'
        )
    }
    if (!periods) {
        throw conflict(
            'E2002',
            'At least one period, start/end dates, last updated or last updated duration must be specified'
        )
    }
    if (roots.length === 0) {
        throw conflict(
            'E2006',
            'At least one organisation unit or organisation unit group must be specified'
        )
    }
    const rootIds = roots.map(({ id }) => id)
    const units = flag(params, 'children')
        ? [...metadata.organisationUnits.values()].filter((unit) =>
              isWithin(unit, rootIds)
          )
        : roots
    return {
        elements: [...new Set(elements)],
        periods: [...new Set(periods)],
        units: [...new Set(units)],
    }
}

const exportValues = (call: Call) => {
    const { metadata, dataValues } = call.instance
    const { elements, periods, units } = selectionOf(call)
    if (unsharedOption(call, 'dataRead', DEFAULT_OPTION_COMBO)) {
        return []
    }
    const includeDeleted = flag(call.params, 'includeDeleted')
    const since = call.params.get('lastUpdated') ?? ''
    return elements
        .flatMap((element) =>
            optionCombosOf(metadata, element).map((categoryOptionCombo) => ({
                dataElement: element.id,
                categoryOptionCombo,
            }))
        )
        .flatMap((key) => periods.map((period) => ({ ...key, period })))
        .flatMap((key) =>
            units.flatMap(
                ({ id }) => dataValues.stored({ ...key, orgUnit: id }) ?? []
            )
        )
        .filter(({ deleted }) => includeDeleted || !deleted)
        .filter(({ lastUpdated = since }) => lastUpdated >= since)
        .map((value) => ({
            ...value,
            attributeOptionCombo: DEFAULT_OPTION_COMBO,
            followup: value.followup ?? false,
        }))
}

/** These versions check access only once they have begun to answer. */
const exportBefore243 = (call: Call): Reply => {
    try {
        return json({ dataValues: exportValues(call) })
    } catch (error) {
        if (error instanceof Refusal && /not allowed/.test(error.message)) {
            return { ...json(null), body: '' }
        }
        throw error
    }
}

/** 2.43 moves what was the only one asked for to the header, and writes `followup` only if it is set. */
const exportFrom243 = (call: Call) => {
    const values = exportValues(call)
    const only = (name: string) => {
        const [first, ...others] = new Set(listParam(call.params, name))
        return others.length === 0 ? first : undefined
    }
    const period = only('period')
    const orgUnit = flag(call.params, 'children') ? undefined : only('orgUnit')
    return {
        dataSet: only('dataSet'),
        period,
        orgUnit,
        dataValues: values.map((value) => ({
            ...value,
            period: period ? undefined : value.period,
            orgUnit: orgUnit ? undefined : value.orgUnit,
            followup: value.followup || undefined,
        })),
    }
}

export const valueRoutes: Route[] = [
    assignmentRoute,
    {
        method: 'GET',
        path: 'dataValueSets',
        params: 'dataSet dataElement period startDate endDate orgUnit children includeDeleted lastUpdated'.split(
            ' '
        ),
        handle: (call) =>
            call.instance.minor >= 43
                ? json(exportFrom243(call))
                : exportBefore243(call),
    },
    {
        method: 'POST',
        path: 'dataValueSets',
        params: 'dryRun importStrategy force atomic strictPeriods strictDataElements strictCategoryOptionCombos strictOrganisationUnits'.split(
            ' '
        ),
        handle(call) {
            requireAuthority(call.user, 'F_DATAVALUE_ADD')
            const run =
                call.instance.minor >= 43 ? importFrom243 : importBefore243
            return run(call, readSubmission(call))
        },
    },
]
