// The importer of 2.40 to 2.42, which judges each value by itself.
import { isAveraged } from '../analytics/tables'
import { flag, type Call, type Reply } from '../http'
import {
    dataSetsOf,
    DEFAULT_OPTION_COMBO,
    isWithin,
    optionCombosOf,
    type MetaObject,
} from '../metadata/model'
import { parsePeriod } from '../periods'
import { may } from '../users'
import {
    fitsType,
    isExpired,
    isOutsideInputPeriods,
    isPagume,
    isTooFarAhead,
    unsharedOption,
    type Entry,
    type Submission,
} from './submission'
import { Summary, type Objection } from './summary'

const objectionTo = (
    call: Call,
    entry: Entry,
    { dataSetId, strategy, forced }: Submission
): Objection | undefined => {
    const {
        instance: { metadata, minor, country, systemSettings },
        user,
        params,
    } = call
    const {
        value,
        comment,
        categoryOptionCombo: combo = DEFAULT_OPTION_COMBO,
    } = entry
    const { attributeOptionCombo: attribute = DEFAULT_OPTION_COMBO } = entry
    const element = metadata.dataElements.get(entry.dataElement)
    const unit = metadata.organisationUnits.get(entry.orgUnit)
    const period = parsePeriod(entry.period, minor)
    if (!element || !may(user, 'read', element.sharing)) {
        return [
            'E7610',
            `Data element not found or not accessible: \`${entry.dataElement}\``,
        ]
    }
    if (!period) {
        return ['E7611', `Period not valid: \`${entry.period}\``]
    }
    if (!unit) {
        return [
            'E7612',
            `Organisation unit not found or not accessible: \`${entry.orgUnit}\``,
        ]
    }
    const own = dataSetsOf(metadata, element.id)
    const named = metadata.dataSets.get(dataSetId ?? '')
    const sets = named ? [named] : own
    const isClosedBy = (rule: typeof isExpired) =>
        !forced &&
        sets.length > 0 &&
        sets.every((set) => rule(call, set, period))
    const failsStrict = (name: string, passes: (set: MetaObject) => unknown) =>
        flag(params, name) && !own.some(passes)
    const checks: [boolean, ...Objection][] = [
        [
            !metadata.categoryOptionCombos.has(combo),
            'E7613',
            `Category option combo not found or not accessible for writing data: \`${combo}\``,
        ],
        [
            Boolean(
                unsharedOption(call, 'dataWrite', entry.categoryOptionCombo)
            ),
            'E7614',
            `Category option combo: \`${combo}\` option not accessible`,
        ],
        [
            attribute !== DEFAULT_OPTION_COMBO,
            'E7615',
            `Attribute option combo not found or not accessible for writing data: \`${attribute}\``,
        ],
        [
            Boolean(
                unsharedOption(call, 'dataWrite', entry.attributeOptionCombo)
            ),
            'E7616',
            `Attribute option combo: \`${attribute}\` option not accessible`,
        ],
        [
            !isWithin(unit, user.orgUnitIds),
            'E7617',
            `Organisation unit: \`${unit.id}\` not in hierarchy of current user: \`${user.id}\``,
        ],
        [
            !value && !comment && !entry.deleted && strategy !== 'DELETE',
            'E7618',
            `Data value or comment not specified for data element: \`${element.id}\``,
        ],
        [
            value !== undefined && !fitsType(value, element.valueType),
            'E7619',
            `Value must match value type of data element \`${element.id}\`: ${element.valueType}`,
        ],
        [
            systemSettings.keyDataImportRequireCategoryOptionCombo &&
                !entry.categoryOptionCombo,
            'E7630',
            'Category option combo is required but is not specified',
        ],
        [
            systemSettings.keyDataImportRequireAttributeOptionCombo &&
                !entry.attributeOptionCombo,
            'E7631',
            'Attribute option combo is required but is not specified',
        ],
        [
            failsStrict(
                'strictPeriods',
                (set) => set.periodType === period.type
            ),
            'E7632',
            `Period type of period: \`${period.id}\` not valid for data element: \`${element.id}\``,
        ],
        [
            failsStrict('strictDataElements', (set) => !named || set === named),
            'E7633',
            `Data element: \`${element.id}\` is not part of dataset: \`${dataSetId}\``,
        ],
        [
            flag(params, 'strictCategoryOptionCombos') &&
                !optionCombosOf(metadata, element).includes(combo),
            'E7634',
            `Category option combo: \`${combo}\` must be part of category combo of data element: \`${element.id}\``,
        ],
        [
            failsStrict('strictOrganisationUnits', (set) =>
                set.organisationUnits?.some(({ id }) => id === unit.id)
            ),
            'E7636',
            `Data element: \`${element.id}\` must be assigned through data sets to organisation unit: \`${unit.id}\``,
        ],
        [
            isClosedBy(isExpired),
            'E7640',
            `Current date is past expiry days for period: \`${period.id}\` and data set: \`${sets[0]?.id}\``,
        ],
        [
            country.calendar === 'iso8601' && isClosedBy(isTooFarAhead),
            'E7641',
            `Period: \`${period.id}\` is after latest open future period for data element: \`${element.id}\``,
        ],
        [
            isClosedBy(isOutsideInputPeriods),
            'E7643',
            `Period: \`${period.id}\` is not open for this data set at this time: \`${sets[0]?.id}\``,
        ],
    ]
    const failed = checks.find(([fails]) => fails)
    return failed && [failed[1], failed[2]]
}

/** How a sound value is counted. A skipped one is not counted at all. */
const outcomeOf = (
    { instance }: Call,
    entry: Entry,
    { strategy }: Submission
) => {
    const element = instance.metadata.dataElements.get(entry.dataElement)
    const stored = instance.dataValues.stored(entry)
    const isIdleZero =
        Number(entry.value) === 0 &&
        element &&
        !element.zeroIsSignificant &&
        !isAveraged(element)
    if (isIdleZero && (!stored || strategy === 'CREATE')) {
        return 'skipped'
    }
    if (!stored || stored.deleted) {
        if (!strategy.startsWith('CREATE')) {
            return 'rejected'
        }
        return entry.value || entry.comment ? 'imported' : 'ignored'
    }
    if (strategy === 'CREATE') {
        return 'rejected'
    }
    if (strategy === 'DELETE' || entry.deleted || isIdleZero) {
        return 'deleted'
    }
    return stored.value === entry.value && stored.comment === entry.comment
        ? 'ignored'
        : 'updated'
}

export const importBefore243 = (call: Call, submission: Submission): Reply => {
    const {
        instance: { metadata, dataValues },
        user,
    } = call
    const { dataSetId, entries, dryRun } = submission
    const summary = new Summary()
    const named = metadata.dataSets.get(dataSetId ?? '')
    if (dataSetId && !(named && may(user, 'read', named.sharing))) {
        const message = `Data set not found or not accessible: \`${dataSetId}\``
        return summary.abort(['E7600', message]).reply(409, submission)
    }
    if (named && !may(user, 'dataWrite', named.sharing)) {
        const message = `User does not have write access for DataSet: \`${dataSetId}\``
        return summary.abort(['E7601', message]).reply(409, submission)
    }
    if (call.instance.minor === 42 && isPagume(call)) {
        return summary
            .fail(
                'java.lang.RuntimeException: Illegal month, must be between 1 and 12, was given 13'
            )
            .reply(409, submission)
    }
    entries.forEach((entry, index) => {
        const objection = objectionTo(call, entry, submission)
        const outcome = objection
            ? 'rejected'
            : outcomeOf(call, entry, submission)
        if (outcome === 'rejected') {
            summary.reject(index, objection)
        } else if (outcome !== 'skipped') {
            summary.importCount[outcome]++
            if (!dryRun && outcome !== 'ignored') {
                dataValues.set(
                    outcome === 'deleted' ? { ...entry, deleted: true } : entry
                )
            }
        }
    })
    return summary.reply(summary.status === 'SUCCESS' ? 200 : 409, submission)
}
