import { i18n } from '../../language/i18n'
import { remembering } from '../remembering'
import type { Sheet } from '../tables/sheet'
import { isNational } from './areas/area-names'
import { chooseCountry } from './areas/choose-country'
import { placeNamed } from './areas/file-areas'
import { matchAreas } from './areas/match-areas'
import { areaInTitle } from './areas/title-area'
import { UnitIndex } from './areas/unit-index'
import { guessColumns } from './columns/column-roles'
import type { Vocabulary } from './columns/guess'
import { readEntries } from './entries'
import type { TableFacts } from './entry-reader'
import { withoutYear } from './header-words'
import {
    checkGivesSomething,
    noteLeftOut,
    noteReplacements,
} from './import-notes'
import { chooseTable, type ChosenTable } from './layout/choose-sheet'
import { matchIndicator, matchIndicators } from './match-indicators'
import type { Corrections, ImportContext, Preview } from './preview'
import { ProblemList } from './problems'
import {
    checkNoLabelsAmongFigures,
    rowsOfCountry,
    wellFormedRows,
} from './row-filters'
import { surveyDrafts } from './survey-drafts'
import { coverageValues } from './values/coverage-values'
import { gatherFigures, unusedPrecision } from './values/figures'
import { rateValues } from './values/rate-values'
import { unValues } from './values/un-values'
import { wuenicValues } from './values/wuenic-values'

const tableFacts = (
    { table, isWuenic }: ChosenTable,
    sheet: Sheet,
    { index, measureOf }: Vocabulary & { index: UnitIndex }
): TableFacts => {
    const named = [...table.titles, sheet.name]
        .map((title) =>
            withoutYear(title).replace(
                /\b(country|national)[- ](specific|estimates)\b/i,
                ''
            )
        )
        .filter((title) => measureOf(title))
    const area = areaInTitle(table.titles, sheet.name, index)
    return {
        headerRow: table.headerRow,
        indicator:
            new Set(named.map(measureOf)).size === 1 ? named[0].trim() : '',
        place: { ...placeNamed(area), isDoubtful: area !== '' },
        isWuenic,
    }
}

/** Reads the sheets afresh with the user's corrections, and changes nothing. */
export const previewImport = (
    sheets: Sheet[],
    context: ImportContext,
    corrections: Corrections = {}
): Preview => {
    const { settings } = context
    const index = new UnitIndex(context.units)
    const remembered = settings.nameMatches.areas
    const words = {
        measureOf: remembering(
            (name) => matchIndicator(name, settings).measure
        ),
        isPlace: remembering(
            (name) => isNational(name) || index.named(name).length > 0
        ),
    }
    const chosen = chooseTable(sheets, words.measureOf, corrections.sheet)
    const { sheet, table } = chosen
    const found = { errors: new ProblemList(), notes: new ProblemList() }
    if (table.isAmbiguous) {
        found.errors.add(
            i18n.t(
                'It is not clear which columns each label of the header stands over. Write each label above every one of its columns.'
            ),
            [table.headerRow]
        )
    }

    const columns = guessColumns(table, words).map((column) => ({
        ...column,
        role: corrections.columns?.get(column.index) ?? column.role,
    }))
    const rows = wellFormedRows(table, found)
    checkNoLabelsAmongFigures(rows, columns, found)
    const country = chooseCountry(rows, columns, {
        index,
        remembered,
        chosen: corrections.country,
    })
    const measures = new Map<string, string | null>(corrections.indicators)
    const file = readEntries(
        rowsOfCountry(rows, { columns, country }, found),
        columns,
        {
            ...found,
            ...words,
            ...tableFacts(chosen, sheets[sheet], { ...words, index }),
            isUnitId: (id) => index.byId.has(id),
            measureOfLabel: ({ key, subject, code }) => {
                if (!measures.has(key)) {
                    measures.set(
                        key,
                        matchIndicator(subject, settings, code).measure
                    )
                }
                return measures.get(key) ?? null
            },
        }
    )
    const matches = {
        indicators: matchIndicators(
            file.labels,
            settings,
            corrections.indicators
        ),
        areas: matchAreas(file.areas, index, {
            remembered,
            chosen: corrections.areas,
        }),
    }
    const figures = gatherFigures(file.entries, matches, found)
    const content = {
        sheet,
        country,
        columns,
        ...matches,
        surveys: surveyDrafts(
            coverageValues(figures, settings, found),
            context,
            {
                title: [...table.titles, sheets[sheet].name].join(' '),
                chosen: corrections.surveys,
                errors: found.errors,
            }
        ),
        rateOverrides: rateValues(figures, context, found),
        unEstimates: unValues(figures, context, found),
        wuenic: wuenicValues(figures, found),
    }
    noteReplacements(content, context, found.notes)
    const strays = [...file.strays, ...unusedPrecision(figures)]
    noteLeftOut(content, { ...chosen, strays }, found.notes)
    checkGivesSomething(content, found)
    return {
        ...content,
        errors: found.errors.list(),
        notes: found.notes.list(),
    }
}
