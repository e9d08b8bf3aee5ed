import { formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Sheet } from '../tables/sheet'
import { isNational } from './areas/area-names'
import { matchAreas } from './areas/match-areas'
import { UnitIndex } from './areas/unit-index'
import { guessColumns } from './column-roles'
import { readEntries } from './entries'
import { findTable, type Table } from './find-table'
import { matchIndicator, matchIndicators } from './match-indicators'
import type { Corrections, ImportContext, Preview } from './preview'
import { ProblemList, type Findings } from './problems'
import { surveyDrafts } from './survey-drafts'
import { coverageValues } from './values/coverage-values'
import { gatherFigures } from './values/figures'
import { overrideIdentity, rateValues } from './values/rate-values'
import { unValues } from './values/un-values'

type Content = Omit<Preview, 'errors' | 'notes'>

const quoted = (names: string[]) => formatList(names.map((n) => `"${n}"`))

const noteReplacements = (
    { surveys, rateOverrides, unEstimates }: Content,
    { settings }: ImportContext,
    notes: ProblemList
): void => {
    for (const { existing, replaced } of surveys) {
        if (existing) {
            notes.add(
                i18n.t(
                    'These values join the stored survey "{{name}}". They replace {{replaced}} of its {{total}} values, those for the same indicator and area, and the rest are kept.',
                    {
                        name: existing.name,
                        replaced: formatNumber(replaced),
                        total: formatNumber(existing.values.length),
                    }
                )
            )
        }
    }
    const stored = new Set(settings.rateOverrides.map(overrideIdentity))
    if (rateOverrides.some((rate) => stored.has(overrideIdentity(rate)))) {
        notes.add(
            i18n.t(
                'Stored mortality rates for the same area and year are replaced.'
            )
        )
    }
    const years = new Set(settings.unEstimates.map(({ year }) => year))
    if (unEstimates.some(({ year }) => years.has(year))) {
        notes.add(i18n.t('Stored UN estimates for the same year are replaced.'))
    }
}

const noteLeftOut = (content: Content, found: Findings): void => {
    const ignored = content.columns.filter(
        ({ role, header }) => role === 'ignored' && header
    )
    if (ignored.length > 0) {
        found.notes.add(
            i18n.t('Nothing is read from {{columns}}.', {
                columns: quoted(ignored.map(({ header }) => header)),
            })
        )
    }
    const { surveys, rateOverrides, unEstimates } = content
    const isEmpty =
        surveys.length + rateOverrides.length + unEstimates.length === 0
    if (isEmpty && found.errors.list().length === 0) {
        found.errors.add(
            content.indicators.length === 0
                ? i18n.t(
                      'No values were found. Check that the table has a header row, and a column with the values.'
                  )
                : i18n.t(
                      'No value can be imported yet. Each one needs an indicator and an area that are matched.'
                  )
        )
    }
}

/** The chosen sheet, else the one whose header is best understood. */
const chooseSheet = (tables: (Table | null)[], chosen?: number): number => {
    const scores = tables.map((table) => (table?.rows.length ? table.score : 0))
    return chosen ?? scores.indexOf(Math.max(...scores))
}

const noteOtherSheets = (names: string[], notes: ProblemList): void => {
    if (names.length > 0) {
        notes.add(
            i18n.t(
                'One sheet is imported at a time, so {{sheets}} will not be read.',
                { sheets: quoted(names) }
            )
        )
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
    const measureOf = (name: string) => matchIndicator(name, settings).measure
    const isMeasure = (name: string) => measureOf(name) !== null
    const tables = sheets.map((sheet) => findTable(sheet, isMeasure))
    const sheet = chooseSheet(tables, corrections.sheet)
    const table = tables[sheet] ?? {
        title: '',
        headerRow: 1,
        headers: [],
        rows: [],
        score: 0,
    }
    const found = { errors: new ProblemList(), notes: new ProblemList() }

    const columns = guessColumns(table, {
        measureOf,
        isPlace: (name) => isNational(name) || index.named(name).length > 0,
    }).map((column) => ({
        ...column,
        role: corrections.columns?.get(column.index) ?? column.role,
    }))
    const file = readEntries(table, columns, {
        ...found,
        isMeasure,
        isUnitId: (id) => index.byId.has(id),
    })
    const matches = {
        indicators: matchIndicators(
            file.labels,
            settings,
            corrections.indicators
        ),
        areas: matchAreas(file.areas, index, {
            remembered: settings.nameMatches.areas,
            chosen: corrections.areas,
        }),
    }
    const figures = gatherFigures(file.entries, matches, found)
    const content = {
        sheet,
        columns,
        ...matches,
        surveys: surveyDrafts(
            coverageValues(figures, settings, found),
            context,
            {
                title: `${table.title} ${sheets[sheet].name}`,
                chosen: corrections.surveys,
                errors: found.errors,
            }
        ),
        rateOverrides: rateValues(figures, context, found),
        unEstimates: unValues(figures, context, found),
    }
    noteReplacements(content, context, found.notes)
    noteOtherSheets(
        sheets
            .filter((_, at) => at !== sheet && tables[at])
            .map(({ name }) => name),
        found.notes
    )
    noteLeftOut(content, found)
    return {
        ...content,
        errors: found.errors.list(),
        notes: found.notes.list(),
    }
}
