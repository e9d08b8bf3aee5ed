// Entries whose area and indicator are matched, read as numbers and gathered by what they describe.
import { cellText } from '../../../language/cell-text'
import { i18n } from '../../../language/i18n'
import { kindOf, UN_COUNTS } from '../../../language/measures'
import {
    decimalMarkOf,
    parseNumber,
    type DecimalMark,
    type NumberHint,
} from '../../../language/parse-number'
import { isStandardIndicator } from '../../../method/ids'
import { isErrorCell } from '../../tables/sheet'
import { areaIdentity } from '../areas/unit-index'
import type { Entry } from '../entry-reader'
import { saysUnweighted } from '../header-words'
import { BETWEEN_LIMITS, splitEstimate, withoutMarks } from '../layout/cells'
import type { AreaMatch, Column, IndicatorMatch, Part } from '../preview'
import type { Findings } from '../problems'
import { isVaccine } from '../words/report-names'

/** A number as the file has it, before its scale is known. */
export interface Reading extends Entry {
    value: number
    /** Written with a % sign. */
    percent: boolean
}

export interface Figure {
    measure: string
    year: number | null
    areaName: string
    orgUnitIds: string[]
    parts: Partial<Record<Part, Reading>>
}

export type ValuedFigure = Figure & { reading: Reading }

/** The figures of one kind that have a value. */
export const valued = (
    figures: Figure[],
    kind: ReturnType<typeof kindOf>
): ValuedFigure[] =>
    figures.flatMap((figure) =>
        figure.parts.value && kindOf(figure.measure) === kind
            ? [{ reading: figure.parts.value, ...figure }]
            : []
    )

/** The columns of limits, standard errors and sample sizes that go only with figures that keep none. */
export const unusedPrecision = (figures: Figure[]): Column[] => {
    const [read, used] = [new Set<Column>(), new Set<Column>()]
    const hasCoverage = valued(figures, 'coverage').length > 0
    for (const { measure, parts } of figures) {
        const kind = kindOf(measure)
        for (const { column } of Object.values(parts)) {
            const isUsed =
                kind === 'size'
                    ? hasCoverage
                    : kind === 'coverage' || column.role === 'value'
            ;(isUsed ? used : read).add(column)
        }
    }
    return [...read].filter((column) => !used.has(column))
}

export const figureKey = (
    measure: string,
    { year, orgUnitIds }: Pick<Figure, 'year' | 'orgUnitIds'>
): string => `${measure} ${year} ${areaIdentity(orgUnitIds)}`

const ESTIMATE = ['value', 'ciLow', 'ciHigh'] as const

/** Gives the bare figure, and parts an interval in two. */
const tidy = (entry: Entry, measure: string): Entry[] => {
    // Growth alone can be negative, which accounts write in brackets.
    const cell =
        measure === 'un.growthPercent' ? entry.cell : withoutMarks(entry.cell)
    if (kindOf(measure) === 'size') {
        const part = saysUnweighted(entry.label) ? 'sampleSize' : 'weightedSize'
        return entry.part === 'value' ? [{ ...entry, cell, part }] : []
    }
    const estimate = entry.part === 'value' && splitEstimate(cell)
    if (estimate) {
        return ESTIMATE.map((part, at) => ({
            ...entry,
            cell: estimate[at],
            part,
        }))
    }
    const limits =
        entry.part === 'ci' ? cellText(cell).split(BETWEEN_LIMITS) : []
    return limits.length === 2
        ? [
              { ...entry, cell: limits[0], part: 'ciLow' },
              { ...entry, cell: limits[1], part: 'ciHigh' },
          ]
        : [{ ...entry, cell }]
}

const hintFor = (
    { part, inThousands }: Entry,
    measure: string,
    mark: DecimalMark | null
): NumberHint => {
    if (part === 'sampleSize' || part === 'weightedSize') {
        return mark ?? 'thousands'
    }
    if (UN_COUNTS.includes(measure)) {
        return mark ?? (inThousands ? null : 'thousands')
    }
    return 'decimal'
}

const read = (
    entry: Entry,
    hint: NumberHint,
    { errors, notes }: Findings
): Reading | null => {
    const parsed = parseNumber(entry.cell, hint)
    const cell = { text: cellText(entry.cell), column: entry.column.header }
    if (parsed.kind === 'blank') {
        if (isErrorCell(entry.cell)) {
            notes.add(
                i18n.t(
                    '"{{text}}" in the column "{{column}}" is read as no value.',
                    cell
                ),
                [entry.row]
            )
        } else if (entry.part === 'value') {
            notes.add(
                i18n.t(
                    'Cells that hold "{{text}}" are read as no value.',
                    cell
                ),
                [entry.row]
            )
        }
        return null
    }
    if (parsed.kind === 'number' && entry.part !== 'ci') {
        return { value: parsed.value, percent: parsed.percent, ...entry }
    }
    if (entry.part === 'ci') {
        errors.add(
            i18n.t(
                '"{{text}}" in the column "{{column}}" is not an interval. Write both limits, such as 91-96.',
                cell
            ),
            [entry.row]
        )
    } else if (parsed.kind === 'ambiguous') {
        errors.add(
            i18n.t(
                '"{{text}}" in the column "{{column}}" could be a decimal or a number of thousands. Write it without a thousands separator, or with another number of decimals.',
                cell
            ),
            [entry.row]
        )
    } else {
        errors.add(
            i18n.t(
                '"{{text}}" in the column "{{column}}" is not a number. Correct it, or empty the cell.',
                cell
            ),
            [entry.row]
        )
    }
    return null
}

const addReading = (figure: Figure, reading: Reading, found: Findings) => {
    const first = figure.parts[reading.part]
    if (!first) {
        figure.parts[reading.part] = reading
    } else if (first.value === reading.value) {
        found.notes.add(
            i18n.t(
                'The same figure is given more than once, and is used once.'
            ),
            [first.row, reading.row]
        )
    } else {
        found.errors.add(
            i18n.t(
                '{{area}} has different figures for "{{indicator}}" in the same year. Keep one of them, or add the column that tells them apart.',
                {
                    area: figure.areaName,
                    indicator: first.label || first.column.header,
                }
            ),
            [first.row, reading.row]
        )
    }
}

export const gatherFigures = (
    entries: Entry[],
    matches: { areas: AreaMatch[]; indicators: IndicatorMatch[] },
    found: Findings
): Figure[] => {
    const areas = new Map(matches.areas.map((area) => [area.key, area]))
    const measures = new Map(
        matches.indicators.map(({ key, measure }) => [key, measure])
    )
    const mark = decimalMarkOf(entries.map(({ cell }) => cell))
    const figures = new Map<string, Figure>()
    for (const entry of entries) {
        const named = measures.get(entry.labelKey)
        const area = areas.get(entry.areaKey)
        if (!named || !area?.orgUnitIds) {
            continue
        }
        const isReference =
            entry.isWuenic &&
            kindOf(named) === 'coverage' &&
            (isVaccine(named) || !isStandardIndicator(named))
        const measure = isReference ? `wuenic.${named}` : named
        const about = { year: entry.year, orgUnitIds: area.orgUnitIds }
        const key = figureKey(measure, about)
        const figure = figures.get(key) ?? {
            year: about.year,
            orgUnitIds: about.orgUnitIds,
            measure,
            areaName: area.name || i18n.t('Whole country'),
            parts: {},
        }
        figures.set(key, figure)
        for (const piece of tidy(entry, measure)) {
            const reading = read(piece, hintFor(piece, measure, mark), found)
            if (reading) {
                addReading(figure, reading, found)
            }
        }
    }
    return [...figures.values()]
}
