// Reports part their rows with headings: "Residence", "Region", a region's name, a vaccine, a year.
import { cellText } from '../../../language/cell-text'
import { isTotal } from '../areas/area-names'
import type { Vocabulary } from '../columns/guess'
import type { TableRow } from '../find-table'
import { yearIn } from '../header-words'
import { categoryKind, panelKind } from '../words/subgroups'
import { filled, isNumber, isYear } from './cells'

export interface Section {
    heading: string
    /** What the heading lists. `place` is one place, and `unknown` is said only of a table that has known headings too. */
    kind: 'places' | 'place' | 'people' | 'unknown' | null
    /** A heading such as "Stillbirths" or "Urban", which holds over the headings and the total below it. */
    panel: string
    indicator: string
    year: number | null
}

export interface SectionRow extends TableRow {
    section: Section
}

const NO_SECTION: Section = {
    heading: '',
    kind: null,
    panel: '',
    indicator: '',
    year: null,
}
const LONGEST_CATEGORY = 60

const enter = (
    section: Section,
    heading: string,
    { isPlace, measureOf }: Vocabulary
): Section => {
    const panel = panelKind(heading)
    const category =
        heading.length > LONGEST_CATEGORY ? null : categoryKind(heading)
    // Under "Residence", a lone "Urban" is a row without figures.
    if (
        panel &&
        (panel === 'whole' ||
            section.kind === null ||
            section.panel ||
            /births|nados|naissances/i.test(heading))
    ) {
        return {
            ...section,
            heading,
            kind: null,
            panel: panel === 'part' ? heading : '',
        }
    }
    if (panel) {
        return section
    }
    if (isYear(heading)) {
        return { ...section, heading, kind: null, year: yearIn(heading) }
    }
    if (isPlace(heading)) {
        return {
            ...section,
            heading,
            kind: section.kind === 'people' ? 'unknown' : 'place',
        }
    }
    return measureOf(heading)
        ? { ...section, heading, kind: null, indicator: heading }
        : { ...section, heading, kind: category ?? 'unknown' }
}

/** The rows that are no headings, each with the headings that it stands under. `stub` is the column of their labels. */
export const withSections = (
    rows: TableRow[],
    stub: number,
    words: Vocabulary
): SectionRow[] => {
    let section = NO_SECTION
    const found: SectionRow[] = []
    for (const row of rows) {
        const columns = filled(row.cells)
        const text = cellText(row.cells[columns[0]])
        const isHeading =
            columns.length === 1 &&
            (columns[0] <= stub
                ? !isNumber(text) || isYear(text)
                : panelKind(text))
        if (isHeading) {
            section = enter(section, text, words)
            continue
        }
        const isEnd = isTotal(cellText(row.cells[stub]))
        const ended = { ...section, heading: '', kind: null }
        found.push({
            ...row,
            section: isEnd && section.kind !== 'place' ? ended : section,
        })
        section = isEnd ? ended : section
    }
    const isSectioned = found.some(
        ({ section }) => section.kind === 'people' || section.kind === 'places'
    )
    return isSectioned
        ? found
        : found.map((row) =>
              row.section.kind === 'unknown'
                  ? { ...row, section: { ...row.section, kind: null } }
                  : row
          )
}
