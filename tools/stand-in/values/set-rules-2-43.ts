// The faults for which 2.43 refuses a whole set of values.
import type { Call } from '../http'
import {
    dataSetsOf,
    DEFAULT_OPTION_COMBO,
    isWithin,
    optionCombosOf,
    type MetaObject,
} from '../metadata/model'
import { parsePeriod } from '../periods'
import { isSuperuser, may } from '../users'
import { keyOf } from './data-values'
import {
    isExpired,
    isOutsideInputPeriods,
    isTooFarAhead,
    monthOfDate,
    unsharedOption,
    type Entry,
    type Submission,
} from './submission'
import type { Objection } from './summary'

const dataSetFor = (
    { instance: { metadata } }: Call,
    { dataSetId, entries }: Submission
): MetaObject | Objection => {
    if (dataSetId) {
        return (
            metadata.dataSets.get(dataSetId) ?? [
                'E8005',
                `Data set not found: \`${dataSetId}\``,
            ]
        )
    }
    const elements = new Set(entries.map(({ dataElement }) => dataElement))
    const sets = [
        ...new Set([...elements].flatMap((id) => dataSetsOf(metadata, id))),
    ]
    if (sets.length === 0) {
        return [
            'E8003',
            `Data set detection failed, data element(s) belong to no data set: \`${[...elements]}\``,
        ]
    }
    return sets.length === 1
        ? sets[0]
        : [
              'E8002',
              `Data set detection failed, found multiple sets: \`${sets.map(({ id }) => id)}\``,
          ]
}

/** On the first day of the period. */
const wasOpen = ({ instance }: Call, { orgUnit, period }: Entry): boolean => {
    const { metadata, minor, country } = instance
    const { openingDate, closedDate } =
        metadata.organisationUnits.get(orgUnit) ?? {}
    const { firstMonth = NaN } = parsePeriod(period, minor) ?? {}
    const monthOf = (date: string, days = 0) =>
        monthOfDate(
            new Date(
                Date.parse(date.slice(0, 10)) + days * 86_400_000
            ).toISOString(),
            country.calendar
        )
    return (
        !(openingDate && monthOf(openingDate, -1) >= firstMonth) &&
        !(closedDate && monthOf(closedDate) < firstMonth)
    )
}

export const objectionToSet = (
    call: Call,
    submission: Submission
): Objection | undefined => {
    const { entries, forced } = submission
    const dataSet = dataSetFor(call, submission)
    if (Array.isArray(dataSet)) {
        return dataSet
    }
    const {
        instance: { metadata, minor },
        user,
    } = call
    const assigned = new Set(dataSet.organisationUnits?.map(({ id }) => id))
    const unitOf = (entry: Entry) =>
        metadata.organisationUnits.get(entry.orgUnit)
    const periodOf = (entry: Entry) => parsePeriod(entry.period, minor)
    const seen = new Set<string>()
    const rules: [string, string, keyof Entry, (entry: Entry) => unknown][] = [
        [
            'E8011',
            'Current user cannot enter data for org unit(s)',
            'orgUnit',
            (entry) => {
                const unit = unitOf(entry)
                return (
                    unit &&
                    !isSuperuser(user) &&
                    !isWithin(unit, user.orgUnitIds)
                )
            },
        ],
        [
            'E8012',
            'Current user cannot enter data for category option(s) of',
            'dataElement',
            (entry) =>
                [entry.categoryOptionCombo, entry.attributeOptionCombo].some(
                    (combo) => unsharedOption(call, 'dataWrite', combo)
                ),
        ],
        [
            'E8020',
            `Data set ${dataSet.id} does not include data element(s)`,
            'dataElement',
            (entry) =>
                !dataSet.dataSetElements?.some(
                    ({ dataElement }) => dataElement.id === entry.dataElement
                ),
        ],
        [
            'E8022',
            `Data set ${dataSet.id} not usable with org unit(s)`,
            'orgUnit',
            ({ orgUnit }) => !assigned.has(orgUnit),
        ],
        [
            'E8021',
            `Data set ${dataSet.id} not usable with period(s)`,
            'period',
            (entry) => periodOf(entry)?.type !== dataSet.periodType,
        ],
        [
            'E8023',
            `Data set ${dataSet.id} not usable with attribute option combo(s)`,
            'attributeOptionCombo',
            ({ attributeOptionCombo: combo }) =>
                combo && combo !== DEFAULT_OPTION_COMBO,
        ],
        [
            'E8024',
            `Data set ${dataSet.id} not usable with the category option combo(s) of`,
            'dataElement',
            (entry) => {
                const element = metadata.dataElements.get(entry.dataElement)
                const { categoryOptionCombo: combo = DEFAULT_OPTION_COMBO } =
                    entry
                return (
                    !element ||
                    !optionCombosOf(metadata, element).includes(combo)
                )
            },
        ],
        [
            'E8030',
            `Untimely data entry for data set ${dataSet.id} and period(s)`,
            'period',
            (entry) => {
                const period = periodOf(entry)
                return (
                    !forced &&
                    period &&
                    [isTooFarAhead, isExpired, isOutsideInputPeriods].some(
                        (rule) => rule(call, dataSet, period)
                    )
                )
            },
        ],
        [
            'E8128',
            'Values affect the same data value, for org unit(s)',
            'orgUnit',
            (entry) => seen.size === seen.add(keyOf(entry)).size,
        ],
    ]
    if (!may(user, 'dataWrite', dataSet.sharing)) {
        return [
            'E8010',
            `Current user cannot enter data for data set: \`${dataSet.id}\``,
        ]
    }
    for (const [code, message, property, fails] of rules) {
        // This comes before the rules of timeliness, and names the first org unit alone.
        const early =
            code === 'E8030' && entries.find((entry) => !wasOpen(call, entry))
        if (early) {
            return [
                'E8031',
                `Untimely data entry for org unit ${early.orgUnit} and period(s): \`[${early.period}]\``,
            ]
        }
        const culprits = new Set(
            entries.filter(fails).map((one) => one[property])
        )
        if (culprits.size > 0) {
            return [code, `${message}: \`[${[...culprits].join(', ')}]\``]
        }
    }
}
