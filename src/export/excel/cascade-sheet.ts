// The cascade as live formulas: the final denominators, then a block of rows for each source.
import { reasonText } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { sourceName, stageName } from '../../language/names'
import { stageFactors, twinRuleOf } from '../../method/denominators/cascade'
import { unitRates } from '../../method/denominators/unit-rates'
import {
    anchorOf,
    entryStage,
    isGrowthSource,
    isNationalOnly,
    STAGES,
    type SourceChoice,
    type SourceId,
    type Stage,
} from '../../method/ids'
import { yearIndexOf } from '../../method/indexing'
import {
    readDenominator,
    type DenominatorValue,
} from '../../method/values/value'
import type { Report } from '../report/report'
import type { SurveyValues, UnitRates } from './assumption-sheets'
import {
    COLUMNS,
    NO_INPUTS,
    stageFormula,
    sumFormula,
} from './cascade-formulas'
import { finalRows, type BlockRows } from './final-rows'
import { holdingsOn } from './holdings'
import {
    address,
    figure,
    input,
    listSheet,
    unitCells,
    unitColumns,
    WHOLE,
    type SheetCell,
    type Column,
    type Sheet,
} from './sheet'

interface Inputs {
    report: Report
    /** The selected unit and all below it, level by level. */
    units: number[]
    rates: UnitRates
    surveys: SurveyValues
}

interface Block extends BlockRows {
    rows: SheetCell[][]
}

const read = (
    { analysis, place }: Report,
    cell: { unit: number; stage: Stage; source: SourceChoice }
): DenominatorValue => readDenominator(analysis, { ...cell, year: place.year })

/** `sameCounts` is an earlier block that starts from the very counts of this one. */
const sourceBlock = (
    { report, units: all, rates, surveys }: Inputs,
    source: SourceId,
    { start, sameCounts }: { start: number; sameCounts?: Block }
): Block => {
    const { analysis, place } = report
    const { children, assumptions } = analysis
    const units = isNationalOnly(source) ? all.slice(0, 1) : all
    const rowByUnit = new Map(units.map((unit, index) => [unit, start + index]))
    const rowOf = (unit: number) => rowByUnit.get(unit) ?? -1
    const holding = holdingsOn(report, source, surveys.coverageOf)
    const reasonOf = (unit: number) =>
        read(report, { unit, source, stage: entryStage(source) }).reason
    // The app gives such a unit no figure although it has a count, which may still be in its parent's total.
    const isWithheld = (unit: number) =>
        reasonOf(unit) === 'no-survey-value' ||
        (isGrowthSource(source) && reasonOf(unit) === 'no-projection')
    const isPlain = (unit: number) =>
        isNationalOnly(source) ||
        (children[unit].length === 0 && !isWithheld(unit))
    const holders = units.filter(
        (unit) => !isPlain(unit) && holding(unit).count > 0
    )
    const countRowOf = new Map([
        ...units.filter(isPlain).map((unit) => [unit, rowOf(unit)] as const),
        ...holders.map(
            (unit, index) => [unit, start + units.length + index] as const
        ),
    ])
    const ratesByUnit = unitRates(
        { units: analysis.units, years: [place.year] },
        assumptions
    )

    const cascade = (unit: number): SheetCell[] => {
        const row = countRowOf.get(unit) ?? -1
        const { count, coverage, factor } = holding(unit)
        const linked = sameCounts?.countRowOf.get(unit)
        const same = linked && address(linked, COLUMNS.count)
        const entry =
            (anchorOf(source)
                ? (100 * count) / (coverage?.value ?? NaN)
                : count) * factor
        const perPerson = stageFactors(
            entryStage(source),
            ratesByUnit[unit],
            twinRuleOf(source, assumptions.multipleBirthsRule)
        )
        return [
            same
                ? { ...figure(count), formula: `IF(${same}="","",${same})` }
                : input(count, WHOLE),
            coverage,
            input(factor, '0.0000'),
            ...STAGES.map((stage, index) => ({
                ...figure(entry * perPerson[index] || null),
                formula: stageFormula({ row, source, stage }, (rate) =>
                    rates.addressOf(unit, rate)
                ),
            })),
        ]
    }
    const parts = (unit: number): number[] =>
        [
            countRowOf.get(unit) ?? [],
            ...children[unit].map((child) => [
                rowOf(child),
                ...(isWithheld(child) ? parts(child) : []),
            ]),
        ].flat()
    const total = (unit: number): SheetCell[] => {
        const reason = isWithheld(unit) ? reasonOf(unit) : null
        const rows = parts(unit)
        return [
            ...NO_INPUTS,
            ...STAGES.map((stage) =>
                reason
                    ? null
                    : {
                          ...figure(
                              read(report, { unit, stage, source }).denominator
                          ),
                          formula: sumFormula(rows, stage),
                      }
            ),
            reason ? reasonText(reason) : i18n.t('Sum of its parts'),
        ]
    }
    const labels = (unit: number) => [
        ...unitCells(report, unit),
        sourceName(source),
    ]
    return {
        rowOf,
        countRowOf,
        rows: [
            ...units.map((unit) => [
                ...labels(unit),
                ...(isPlain(unit) ? cascade(unit) : total(unit)),
            ]),
            ...holders.map((unit) => [
                i18n.t('{{unit}}, its own part', {
                    unit: analysis.units[unit].name,
                }),
                ...labels(unit).slice(1),
                ...cascade(unit),
                i18n.t(
                    'Held by this org unit itself, and counted in the total above it'
                ),
            ]),
        ],
    }
}

export const cascadeSheet = (inputs: Inputs): Sheet => {
    const { analysis, place } = inputs.report
    const blocks = new Map<SourceId, Block>()
    let start = 1 + inputs.units.length
    for (const source of analysis.sources) {
        const anchor = analysis.denominators[source]?.anchor
        const block = sourceBlock(inputs, source, {
            start,
            sameCounts:
                anchor?.referenceYearIndex === yearIndexOf(analysis, place.year)
                    ? blocks.get(anchor.id)
                    : undefined,
        })
        blocks.set(source, block)
        start += block.rows.length
    }
    const sheet = listSheet(
        i18n.t('Cascade'),
        [
            ...unitColumns(),
            [i18n.t('Source'), 36],
            [i18n.t('Anchor count or projected live births'), 18],
            [i18n.t('Survey coverage (%)'), 14],
            [i18n.t('Growth and share of the year'), 14],
            ...STAGES.map((stage): Column => [stageName(stage), 14]),
            [i18n.t('Note'), 60],
        ],
        [
            ...finalRows(inputs.report, inputs.units, blocks),
            ...[...blocks.values()].flatMap(({ rows }) => rows),
        ]
    )
    return { ...sheet, hasFormulas: true }
}
