// Which rows are about the whole population of this country. The others are passed over, and listed.
import { cellText, type TableCell } from '../../language/cell-text'
import { fold } from '../../language/fold'
import { i18n } from '../../language/i18n'
import { kindOf } from '../../language/measures'
import { countryReader } from './areas/choose-country'
import type { Table, TableRow } from './find-table'
import { splitPart } from './header-words'
import { filled, isNumber } from './layout/cells'
import type { Column, CountryChoice, Part } from './preview'
import type { Findings } from './problems'
import { splitCode } from './words/indicator-codes'
import { isVaccine } from './words/report-names'
import { isFemale, isWhole, mentionsSubgroup } from './words/subgroups'

export const wellFormedRows = (
    { headers, rows }: Table,
    { errors }: Findings
): TableRow[] => {
    const allLonger = rows.every(({ cells }) => cells.length > headers.length)
    return rows.filter(({ row, cells }) => {
        const isLong = cells
            .slice(headers.length)
            .some((cell) => cell !== null || !allLonger)
        if (isLong) {
            errors.add(
                i18n.t(
                    'There are more cells than the header has columns. Put quotation marks round any name or number that holds a comma.'
                ),
                [row]
            )
        }
        return !isLong
    })
}

const LONGEST_LABEL = 40

/** Labels such as "Card" or "Urban" above some of the figures would change their meaning, if they were passed over. */
export const checkNoLabelsAmongFigures = (
    rows: TableRow[],
    columns: Column[],
    { errors }: Findings
): void => {
    const values = columns.filter(({ role }) => role === 'value')
    const textsOf = ({ cells }: TableRow) =>
        values.map(({ index }) => cellText(cells[index]))
    const last = rows.findLastIndex((row) => textsOf(row).some(isNumber))
    for (const row of rows.slice(0, Math.max(0, last))) {
        const texts = textsOf(row)
        const isLabel = (text: string) =>
            text !== '' && text.length < LONGEST_LABEL && mentionsSubgroup(text)
        if (
            !texts.some(isNumber) &&
            texts.some(isLabel) &&
            filled(row.cells).length > 1
        ) {
            errors.add(
                i18n.t(
                    'This row has labels where figures belong. If it is part of the header, move it up to the rest. Otherwise remove it.'
                ),
                [row.row]
            )
        }
    }
}

export const rowsOfCountry = (
    rows: TableRow[],
    { columns, country }: { columns: Column[]; country: CountryChoice | null },
    { errors, notes }: Findings
): TableRow[] => {
    if (!country) {
        return rows
    }
    const { name, names } = country
    if (name === null) {
        errors.add(
            names.length === 1
                ? i18n.t(
                      'The file is about "{{name}}", which was not recognised as this country. If it is, choose it under Country, or give it the name of the top org unit.',
                      { name: names[0] }
                  )
                : i18n.t(
                      'None of the countries in the file was recognised as this one. Choose it under Country, or give it the name of the top org unit.'
                  )
        )
        return []
    }
    if (names.length > 1) {
        notes.add(
            i18n.t(
                'Only the rows of "{{name}}" are read. Those of other countries are left out.',
                { name }
            )
        )
    }
    // A country is often written once, beside the first of its rows.
    const read = countryReader(columns)
    const ours = new Set(
        rows
            .map(read)
            .filter(([first]) => fold(first) === fold(name))
            .flat()
    )
    let isOurs = names.length === 1
    return rows.filter((row) => {
        const [first, ...codes] = read(row)
        const code = codes.find(Boolean)
        if (first || code) {
            isOurs = first ? fold(first) === fold(name) : ours.has(code ?? '')
        }
        return isOurs
    })
}

// The DHS marks its preferred recall period so. Under "Sex" or "Quintile", a 1 is a code for a part.
const MARKED = /^(1|1 0|true|yes|vrai|oui|sim)$/
const CODED = /sex|gender|age|idade|quintil|resid|milieu|educ/

const RECALL_PERIOD = /^\w+ (years|annees|ans) (preceding|precedant)\b/

/** Whether a part, such as women or children of 12 to 23 months, is all that the measure is ever asked of. */
const isWholeFor = (text: string, measure: string): boolean => {
    if (RECALL_PERIOD.test(fold(text))) {
        return true
    }
    const ages = fold(text).match(/\d+/g)?.join('-')
    if (kindOf(measure) === 'rate') {
        return (
            ages === '0' ||
            /^(under|less than|moins d) ?1 (year|month|an|mois)/.test(
                fold(text)
            )
        )
    }
    if (measure === 'measles2' && ages === '24-35') {
        return true
    }
    if (isVaccine(measure) || measure === 'size.children') {
        return ages === '12-23'
    }
    return kindOf(measure) !== 'un' && (ages === '15-49' || isFemale(text))
}

/** What a row's cell gives of a measure's figure, or the column that rules it out. */
export const readDimensions = (
    cells: TableCell[],
    dimensions: Column[],
    measure: string | null
): { part?: Part; against?: Column } => {
    let part: Part | undefined
    for (const column of dimensions) {
        const text = splitCode(cellText(cells[column.index])).name
        const isMarked =
            MARKED.test(fold(text)) && !CODED.test(fold(column.header))
        if (
            !measure ||
            isMarked ||
            isWhole(text) ||
            isWholeFor(text, measure)
        ) {
            continue
        }
        const split = kindOf(measure) === 'coverage' ? splitPart(text) : null
        if (split?.subject !== '' || CODED.test(fold(column.header))) {
            return { against: column }
        }
        part = split.part
    }
    return { part }
}
