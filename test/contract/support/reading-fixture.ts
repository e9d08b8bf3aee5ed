// What the tests of reading need besides. They analyse the year that holds the data, and the one before.
import { ref, uid, UNIT } from './ids'
import { dataSet, element, indicator } from './objects'

const { northA, northB, southA } = UNIT
const FACILITIES = [northA, northB, southA]

export const READ = Object.fromEntries(
    'Avg Last Count Doses ByQtr Switch Stagger First Percent Share Old New Qtr Year'
        .split(' ')
        .map((name) => [name, uid(`Rd${name}`)])
)

export const quarterlyForm = (elements = [READ.ByQtr, READ.Switch]) =>
    dataSet(READ.Qtr, { periodType: 'Quarterly', elements, units: [northA] })

export const readingMetadata = ({ percent, population }) => ({
    dataElements: [
        element(READ.Avg, { aggregationType: 'AVERAGE' }),
        element(READ.Last, { aggregationType: 'LAST' }),
        element(READ.Count, { aggregationType: 'COUNT' }),
        element(READ.First, { aggregationType: 'FIRST' }),
        element(READ.Stagger, { aggregationType: 'AVERAGE_SUM_ORG_UNIT' }),
        ...[READ.Doses, READ.ByQtr, READ.Switch].map((id) => element(id)),
    ],
    dataSets: [
        dataSet(READ.Old, { elements: [READ.Doses], units: FACILITIES }),
        dataSet(READ.New, {
            elements: [
                ...[READ.Avg, READ.Last, READ.Count],
                ...[READ.Doses, READ.Switch, READ.Stagger],
            ],
            units: FACILITIES,
        }),
        quarterlyForm(),
        dataSet(READ.Year, {
            periodType: 'Yearly',
            elements: [READ.First],
            units: FACILITIES,
        }),
    ],
    indicators: [
        indicator(READ.Percent, {
            numerator: `#{${READ.Doses}}`,
            indicatorType: ref(percent),
        }),
        indicator(READ.Share, { numerator: `#{${population}} * 0.04` }),
    ],
})

const monthsOf = (year) =>
    Array.from({ length: 12 }, (_, month) => String(year * 100 + month + 1))

const quartersOf = (year) => [1, 2, 3, 4].map((n) => `${year}Q${n}`)

const QUARTERS = [301, 290, 310, 305, 295, 320, 299, 311]

export const readingValues = (year) => ({
    [READ.New]: [
        ...[READ.Avg, READ.Last, READ.Count].flatMap((id) => [
            [id, northA, `${year}01`, 30],
            [id, northB, `${year}01`, 10],
        ]),
        ...[year - 1, year]
            .flatMap(monthsOf)
            .map((month) => [READ.Doses, northA, month, 100]),
        ...monthsOf(year).map((month, at) => [
            READ.Switch,
            northA,
            month,
            95 + at,
        ]),
        [READ.Stagger, northA, `${year}01`, 600],
        [READ.Stagger, northB, `${year}02`, 400],
        [READ.Stagger, southA, `${year}03`, 100],
        [READ.Stagger, southA, `${year}04`, 300],
        [READ.Stagger, northA, `${year - 1}11`, 500],
        [READ.Stagger, northA, `${year - 1}12`, 500],
        [READ.Stagger, northB, `${year - 1}12`, 300],
    ],
    [READ.Qtr]: [
        ...[year - 1, year]
            .flatMap(quartersOf)
            .map((id, at) => [READ.ByQtr, northA, id, QUARTERS[at]]),
        ...quartersOf(year - 1).map((id, at) => [
            READ.Switch,
            northA,
            id,
            QUARTERS[at],
        ]),
    ],
    [READ.Year]: [
        [READ.First, northA, `${year - 1}`, 800],
        [READ.First, northA, `${year}`, 1000],
    ],
})

/** The old form is sent by both facilities of the north, and the new one by one of them. */
export const readingCompletions = (year) => [
    ...monthsOf(year - 1).flatMap((month) =>
        [northA, northB].map((id) => [READ.Old, id, month])
    ),
    ...monthsOf(year).map((month) => [READ.New, northA, month]),
    ...[year - 1, year].flatMap(quartersOf).map((id) => [READ.Qtr, northA, id]),
]
