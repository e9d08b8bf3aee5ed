// The assumptions, each in one cell that the formulas point at.
import { surveyName } from '../../findings/anchors'
import { i18n } from '../../language/i18n'
import { cleaningRuleName, indicatorName, rateName } from '../../language/names'
import type { RateOverride } from '../../method/assumptions'
import { unitRates } from '../../method/denominators/unit-rates'
import { ANCHORS, RATES, type AnchorId, type RateId } from '../../method/ids'
import { surveyedAs } from '../../method/surveys/survey-values'
import { otherAssumptions } from '../report/assumptions'
import type { Report } from '../report/report'
import {
    address,
    addressOn,
    EXACT,
    figure,
    headings,
    input,
    listSheet,
    sheetName,
    unitCells,
    unitColumns,
    type SheetCell,
    type Column,
    type Figure,
    type Sheet,
} from './sheet'

const VALUE_COLUMN = 1
const FIRST_RATE_ROW = 2
const FIRST_OVERRIDE_ROW = FIRST_RATE_ROW + RATES.length

const assumption = (row: number): string =>
    addressOn(i18n.t('Assumptions'), row, VALUE_COLUMN)

/** Holds 1 for the simple rule and 2 for Countdown's. */
export const ruleAddress = (): string => assumption(1)

/** The ids of the listed units and of all above them, whose assumptions can bear on them. */
const idsInReach = (
    { analysis, place }: Report,
    units: number[]
): Set<string> =>
    new Set([
        ...analysis.units[place.unit].ancestorIds,
        ...units.map((unit) => analysis.units[unit].id),
    ])

const overridesInReach = (report: Report, units: number[]) => {
    const ids = idsInReach(report, units)
    return report.settings.rateOverrides.filter(
        ({ orgUnitId, year }) =>
            (orgUnitId === null || ids.has(orgUnitId)) &&
            (year === null || year === report.place.year)
    )
}

export const assumptionsSheet = (report: Report, units: number[]): Sheet => {
    const { settings, periods } = report
    return {
        name: sheetName(i18n.t('Assumptions')),
        widths: [60, 14, 30, 16],
        isList: false,
        rows: [
            headings([
                i18n.t('Assumption'),
                i18n.t('Value'),
                i18n.t('Org unit'),
                i18n.t('Year'),
            ]),
            [
                i18n.t(
                    'Rule for multiple births (1 is simple, 2 is Countdown)'
                ),
                input(settings.multipleBirthsRule === 'simple' ? 1 : 2),
            ],
            ...RATES.map((rate) => [
                rateName(rate),
                input(settings.rates[rate]),
            ]),
            ...overridesInReach(report, units).map(
                ({ rate, value, orgUnitId, orgUnitName, year }) => [
                    rateName(rate),
                    input(value),
                    orgUnitId === null ? i18n.t('Whole country') : orgUnitName,
                    year === null
                        ? i18n.t('Every year')
                        : periods.yearLabel(year),
                ]
            ),
            [],
            headings([
                i18n.t('Behind the counts and intervals, not in the formulas'),
                i18n.t('Value or lowest'),
                i18n.t('Highest'),
            ]),
            [
                i18n.t('Cleaning rule'),
                settings.cleaning.enabled
                    ? cleaningRuleName(settings.cleaning.rule)
                    : i18n.t('Counts as reported'),
            ],
            ...otherAssumptions(settings).map(({ name, values }) => [
                name,
                ...values.map((value) => figure(value, EXACT)),
            ]),
        ],
    }
}

export interface UnitRates {
    sheet: Sheet
    addressOf: (unit: number, rate: RateId) => string
}

/** Each unit points at its own override or else at its parent, so a rate typed over one is inherited as in the app. */
export const unitRatesSheet = (report: Report, units: number[]): UnitRates => {
    const { analysis, place } = report
    const title = i18n.t('Rates by org unit')
    const overrides: RateOverride[] = overridesInReach(report, units)
    const rates = unitRates(
        { units: analysis.units, years: [place.year] },
        analysis.assumptions
    )
    const rowOf = new Map(units.map((unit, index) => [unit, index + 1]))
    const firstColumn = unitColumns().length
    const position = (unit: number, rate: RateId) =>
        [rowOf.get(unit) ?? 0, firstColumn + RATES.indexOf(rate)] as const

    const formula = (unit: number, rate: RateId): string => {
        const { id, ancestorIds, parent } = analysis.units[unit]
        const isTop = unit === place.unit
        const found = (isTop ? [null, ...ancestorIds, id] : [id])
            .flatMap((owner) =>
                [null, place.year].map((year) =>
                    overrides.findLastIndex(
                        (one) =>
                            one.orgUnitId === owner &&
                            one.year === year &&
                            one.rate === rate
                    )
                )
            )
            .findLast((index) => index >= 0)
        if (found !== undefined) {
            return assumption(FIRST_OVERRIDE_ROW + found)
        }
        return isTop
            ? assumption(FIRST_RATE_ROW + RATES.indexOf(rate))
            : address(...position(parent, rate))
    }
    const sheet = listSheet(
        title,
        [
            ...unitColumns(),
            ...RATES.map((rate): Column => [rateName(rate), 16]),
        ],
        units.map((unit) => [
            ...unitCells(report, unit),
            ...RATES.map((rate) => ({
                ...figure(rates[unit][rate], EXACT),
                formula: formula(unit, rate),
            })),
        ])
    )
    return {
        sheet: { ...sheet, hasFormulas: true },
        addressOf: (unit, rate) => addressOn(title, ...position(unit, rate)),
    }
}

export interface SurveyValues {
    sheet: Sheet
    /** The anchor's coverage in percent for a unit, between surveys where the year lies so. Null without a value. */
    coverageOf: (
        anchor: AnchorId,
        unit: number,
        yearIndex: number
    ) => Figure | null
}

const PERCENT_COLUMN = 4

export const surveySheet = (report: Report, units: number[]): SurveyValues => {
    const { analysis, settings, periods } = report
    const title = i18n.t('Survey values')
    const ids = idsInReach(report, units)
    const key = (survey: string, indicator: string, area: string[]) =>
        [survey, indicator, ...[...area].sort()].join()
    const rowOf = new Map<string, number>()
    const rows: SheetCell[][] = []
    for (const survey of settings.surveys) {
        const anchorIds = ANCHORS.map((anchor) => surveyedAs(survey, anchor))
        for (const value of survey.values) {
            const { indicator, orgUnitIds } = value
            if (
                orgUnitIds.length === 0 ||
                orgUnitIds.some((id) => ids.has(id))
            ) {
                rows.push([
                    orgUnitIds.length === 0
                        ? i18n.t('Whole country')
                        : value.areaName,
                    surveyName(survey),
                    periods.yearLabel(survey.referenceYear),
                    indicatorName(indicator, settings.indicators),
                    {
                        ...input(value.percent),
                        isInput: anchorIds.includes(indicator),
                    },
                    ...[
                        value.ciLow,
                        value.ciHigh,
                        value.se,
                        value.sampleSize,
                    ].map((number) => figure(number, EXACT)),
                ])
                const anchor = ANCHORS[anchorIds.indexOf(indicator)]
                if (anchor) {
                    rowOf.set(key(survey.id, anchor, orgUnitIds), rows.length)
                }
            }
        }
    }
    const sheet = listSheet(
        title,
        [
            [i18n.t('Area'), 28],
            [i18n.t('Survey'), 24],
            [i18n.t('Reference year'), 14],
            [i18n.t('Indicator'), 32],
            [i18n.t('Coverage (%)'), 14],
            [i18n.t('Lower 95% limit'), 14],
            [i18n.t('Upper 95% limit'), 14],
            [i18n.t('Standard error'), 14],
            [i18n.t('Sample size'), 14],
        ],
        rows
    )
    return {
        sheet: { ...sheet, hasFormulas: true },
        coverageOf: (anchor, unit, yearIndex) => {
            const { areas, areaOfUnit } = analysis.anchors[anchor]
            const area = areas[areaOfUnit[unit]]
            if (!area) {
                return null
            }
            const { proportion, surveys } = area.byYear[yearIndex]
            const terms = surveys.map(({ id, weight }) => {
                const cell = addressOn(
                    title,
                    rowOf.get(key(id, anchor, area.orgUnitIds)) ?? 0,
                    PERCENT_COLUMN
                )
                return weight === 1 ? cell : `${weight}*${cell}`
            })
            return {
                ...figure(100 * proportion, '0.0#'),
                formula: terms.join('+'),
            }
        },
    }
}
