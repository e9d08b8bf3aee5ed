// The one set-up that all contract tests share. Its figures are small enough to check by hand.
//
//   root ─ north ─ northA, northB
//        └ south ─ southA, opened and closed (both on 15 June 2023)
import { COMBO, ELEMENT, FORM, INDICATOR, ref, refs, uid, UNIT } from './ids'
import {
    account,
    categoryCombo,
    dataSet,
    element,
    indicator,
    merged,
    sharedAs,
    unit,
} from './objects'
import {
    readingCompletions,
    readingMetadata,
    readingValues,
} from './reading-fixture'

const { root, north, south, northA, northB, southA, opened, closed } = UNIT
const E = ELEMENT
const FACILITIES = [northA, northB, southA]

export const WORKFLOW = uid('workflow')
export const APP_AUTHORITY = 'M_facilitydenominators'

/** The year that holds the data: no leap year, and past in each calendar. */
export const YEARS = { iso8601: 2023, ethiopian: 2014, nepali: 2079 }

export const NORTH_SHAPE = [
    [
        [36.123456, 0],
        [37, 0],
        [37, 1],
        [36.123456, 0],
    ],
]

const units = [
    unit(root),
    unit(north, root, {
        geometry: { type: 'Polygon', coordinates: NORTH_SHAPE },
    }),
    unit(south, root),
    unit(northA, north, {
        geometry: { type: 'Point', coordinates: [36.9, 0.25] },
    }),
    unit(northB, north),
    unit(southA, south),
    unit(opened, south, { openingDate: '2023-06-15' }),
    unit(closed, south, { closedDate: '2023-06-15' }),
]

const population = { aggregationType: 'AVERAGE_SUM_ORG_UNIT' }

const elements = [
    ...[E.count, E.zero, E.above, E.approvable].map((id) => element(id)),
    element(E.split, { categoryCombo: ref(uid('ages')) }),
    element(E.skipTotal, { categoryCombo: ref(uid('noTotal')) }),
    element(E.keptZero, { zeroIsSignificant: true }),
    element(E.hidden, sharedAs('--------')),
    element(E.text, { valueType: 'TEXT', aggregationType: 'NONE' }),
    element(E.quarterSum),
    element(E.quarterAvg, population),
    element(E.popYearly, population),
    element(E.popMonthly, population),
    element(E.popBoth, population),
    element(E.popLast, { aggregationType: 'LAST' }),
    element(E.popMean, { aggregationType: 'AVERAGE' }),
    element(E.popSum),
]

const dataSets = [
    dataSet(FORM.monthly, {
        elements: [
            ...[E.count, E.split, E.skipTotal, E.zero, E.keptZero, E.hidden],
            ...[E.popMonthly, E.popBoth],
        ],
        units: [...FACILITIES, opened, closed],
    }),
    dataSet(FORM.quarterly, {
        periodType: 'Quarterly',
        elements: [E.quarterSum, E.quarterAvg],
        units: FACILITIES,
    }),
    dataSet(FORM.yearly, {
        periodType: 'Yearly',
        elements: [E.popYearly, E.popBoth, E.popLast, E.popMean, E.popSum],
        units: FACILITIES,
    }),
    dataSet(FORM.district, {
        elements: [E.above],
        units: [root, north, northA],
    }),
    dataSet(FORM.revised, { units: FACILITIES }),
    dataSet(FORM.byPartner, {
        units: FACILITIES,
        categoryCombo: ref(uid('partners')),
    }),
    dataSet(FORM.byFunder, {
        units: FACILITIES,
        categoryCombo: ref(uid('funders')),
    }),
    dataSet(FORM.approved, {
        elements: [E.approvable],
        units: FACILITIES,
        workflow: ref(WORKFLOW),
    }),
    dataSet(FORM.unshared, { units: FACILITIES, ...sharedAs('r-------') }),
]

const percent = { indicatorType: ref(uid('percent')) }

const indicators = [
    indicator(INDICATOR.ratio, {
        numerator: `#{${E.count}}`,
        denominator: `#{${E.popYearly}}`,
        ...percent,
    }),
    indicator(INDICATOR.annual, {
        numerator: `#{${E.count}}`,
        annualized: true,
    }),
    indicator(INDICATOR.sum, {
        numerator: `#{${E.count}}+#{${E.split}.${COMBO.young}}`,
    }),
    indicator(INDICATOR.ofHidden, { numerator: `#{${E.hidden}}` }),
    indicator(INDICATOR.ofSkipTotal, { numerator: `#{${E.skipTotal}}` }),
    indicator(INDICATOR.days, { numerator: `#{${E.popYearly}} * 0 + [days]` }),
    indicator(INDICATOR.wholeYear, {
        numerator: `#{${E.count}}`,
        denominator: `#{${E.popYearly}} * if([days] >= 360 && [days] <= 366, 365 / [days], 1)`,
        annualized: true,
        ...percent,
    }),
]

const attribute = { dataDimensionType: 'ATTRIBUTE' }

/** `levels` are the ids of the approval levels for org unit levels 1 and 2, of which a server can have one each. */
export const metadataOf = (levels) =>
    merged(
        { organisationUnits: units },
        categoryCombo('ages', [COMBO.young, COMBO.older]),
        categoryCombo('noTotal', [COMBO.skipA, COMBO.skipB], {
            skipTotal: true,
        }),
        categoryCombo('partners', [uid('partA'), uid('partB')], attribute),
        categoryCombo('funders', [uid('fundA'), uid('fundB')], {
            ...attribute,
            units: [northA],
        }),
        {
            dataApprovalLevels: levels.map((id, at) => ({
                id,
                name: `Contract level ${at + 1}`,
                level: at + 1,
                orgUnitLevel: at + 1,
                ...sharedAs('rw------'),
            })),
            dataApprovalWorkflows: [
                {
                    id: WORKFLOW,
                    name: 'Contract workflow',
                    periodType: 'Monthly',
                    dataApprovalLevels: refs(...levels),
                    ...sharedAs('rw------'),
                },
            ],
            indicatorTypes: [
                { id: uid('number'), name: 'Contract number', factor: 1 },
                { id: uid('percent'), name: 'Contract percent', factor: 100 },
            ],
            dataElements: elements,
            dataSets,
            indicators,
        },
        readingMetadata({ percent: uid('percent'), population: E.popMonthly })
    )

export const USERS = merged(
    account('admin', { authorities: ['ALL'] }),
    account('national', { authorities: [APP_AUTHORITY] }),
    account('trusted', { authorities: ['F_VIEW_UNAPPROVED_DATA'] }),
    account('district', { captures: [north] }),
    account('analyst', { captures: [northA], views: [root] }),
    account('noView', { captures: [north], views: [] })
)

/** By data set: element, unit, period, value and, if not the default, combo. */
export const valuesOf = (year) => ({
    ...readingValues(year),
    [FORM.monthly]: [
        [E.count, northA, `${year}01`, 10],
        [E.count, northA, `${year}02`, 30],
        [E.count, northA, `${year}03`, 20],
        [E.count, northB, `${year}01`, 4],
        [E.count, southA, `${year}01`, 7],
        [E.count, southA, `${year - 1}12`, 9],
        [E.split, northA, `${year}01`, 3, COMBO.young],
        [E.split, northA, `${year}01`, 5, COMBO.older],
        [E.split, northB, `${year}02`, 6, COMBO.young],
        [E.skipTotal, northA, `${year}01`, 11, COMBO.skipA],
        [E.zero, northA, `${year}01`, 0],
        [E.keptZero, northA, `${year}01`, 0],
        [E.hidden, northA, `${year}01`, 13],
        // DHIS2 cannot import a completion for a period that has never held a value.
        ...['05', '06', '07'].map((at) => [E.hidden, northB, year + at, 1]),
        [E.popMonthly, northA, `${year}01`, 730],
        [E.popMonthly, northA, `${year}02`, 730],
        [E.popMonthly, northA, `${year}03`, 730],
        [E.popMonthly, northB, `${year}01`, 365],
        [E.popMonthly, southA, `${year}01`, 0],
    ],
    [FORM.quarterly]: [E.quarterSum, E.quarterAvg].flatMap((id) => [
        [id, northA, `${year}Q1`, 730],
        [id, northA, `${year}Q2`, 365],
    ]),
    [FORM.yearly]: [
        ...[E.popYearly, E.popBoth, E.popLast, E.popMean, E.popSum].flatMap(
            (id) => [
                [id, northA, `${year - 1}`, 800],
                [id, northA, `${year}`, 1000],
                [id, northB, `${year}`, 500],
            ]
        ),
        [E.popYearly, northA, `${year + 1}`, 1200],
    ],
    [FORM.district]: [
        [E.above, root, `${year}01`, 100],
        [E.above, north, `${year}01`, 20],
        [E.above, northA, `${year}01`, 3],
    ],
    [FORM.approved]: ['01', '02'].flatMap((month) => [
        [E.approvable, northA, `${year}${month}`, 40],
        [E.approvable, southA, `${year}${month}`, 2],
    ]),
})

/** Data set, unit and period. */
export const completionsOf = (year) => [
    ...readingCompletions(year),
    [FORM.monthly, northA, `${year}01`],
    [FORM.monthly, northA, `${year}02`],
    [FORM.monthly, southA, `${year}01`],
    ...['05', '06', '07'].flatMap((month) =>
        [opened, closed].map((id) => [FORM.monthly, id, `${year}${month}`])
    ),
    [FORM.quarterly, northA, `${year}Q1`],
    [FORM.revised, northA, `${year}01`],
    ...['01', '02'].flatMap((month) =>
        [northA, southA].map((id) => [FORM.approved, id, `${year}${month}`])
    ),
]

/** Unit and period. South is not approved in the second month. */
export const approvalsOf = (year) => [
    [north, `${year}01`],
    [north, `${year}02`],
    [south, `${year}01`],
]

/** The settings during the fixture's analytics run. */
export const RUN_SETTINGS = {
    keyIgnoreAnalyticsApprovalYearThreshold: 0,
    keyIncludeZeroValuesInAnalytics: false,
}

/** The only ones that are on in that run, on 2.43. */
export const RUN_PERIOD_TYPES = [
    'Monthly',
    'Quarterly',
    'Yearly',
    'FinancialJuly',
    'FinancialNov',
]
