// Is the projection credible?
import {
    formatExact,
    formatNumber,
    formatPercent,
    formatSignedPercent,
} from '../language/format'
import { i18n } from '../language/i18n'
import { sourceName, stageName } from '../language/names'
import {
    numberColumn,
    verdictColumn,
    wordColumn,
    type TextTable,
} from '../language/text-table'
import type { Analysis } from '../method/analysis'
import {
    checkProjection,
    PROJECTION_LIMITS,
    projectionJumps,
    type ProjectionCheck,
    type ProjectionCheckId,
} from '../method/checks/projection-checks'
import {
    anchorOf,
    defaultOrder,
    isGrowthSource,
    SOURCES,
    type SourceId,
} from '../method/ids'
import type { Place } from '../method/indexing'
import { analysisUnits, countryOf } from '../method/tree'
import { readDenominator } from '../method/values/value'
import { partOf } from './anchors'
import type { DatedAnalysis } from './dated-analysis'
import { jumpsSentence } from './projection-jumps'

const CHECKS: Record<
    ProjectionCheckId,
    (limit: string) => { name: string; rule: string }
> = {
    population: (limit) => ({
        name: i18n.t('Total population'),
        rule: i18n.t('Within {{limit}}% of the UN figure', { limit }),
    }),
    growth: (limit) => ({
        name: i18n.t('Yearly growth (%)'),
        rule: i18n.t('Within {{limit}} of the UN figure', { limit }),
    }),
    birthRate: (limit) => ({
        name: i18n.t('Births per 1,000 people'),
        rule: i18n.t('Within {{limit}} of the UN figure', { limit }),
    }),
    deathRate: (limit) => ({
        name: i18n.t('Implied deaths per 1,000 people'),
        rule: i18n.t('At least {{limit}}', { limit }),
    }),
}
const wordsOf = ({ id }: ProjectionCheck) =>
    CHECKS[id](formatExact(PROJECTION_LIMITS[id]))

export const hasProjection = ({ population }: Analysis): boolean =>
    Object.values(population).some((figures) =>
        figures.some((figure) => figure > 0)
    )

export interface BirthsRow {
    source: SourceId
    births: number
    /** How far the projection is above this source, in percent. */
    excess: number | null
}

const liveBirths = (analysis: Analysis, place: Place): BirthsRow[] => {
    const birthsOn = (source: SourceId) =>
        readDenominator(analysis, { ...place, stage: 'liveBirths', source })
            .denominator
    const projected = birthsOn('projection')
    return [
        ...SOURCES.filter((id) => !anchorOf(id)),
        ...SOURCES.filter((id) => anchorOf(id) && !isGrowthSource(id)),
    ].flatMap((source) => {
        const births = birthsOn(source)
        return births
            ? [
                  {
                      source,
                      births,
                      excess:
                          projected && source !== 'projection'
                              ? 100 * (projected / births - 1)
                              : null,
                  },
              ]
            : []
    })
}

const checksSentence = (
    { analysis, periods }: DatedAnalysis,
    year: number
): string | false => {
    const checks = checkProjection(analysis, year)
    const made = checks.filter(({ suspect }) => suspect !== null)
    const failed = made.filter(({ suspect }) => suspect).length
    const values = {
        year: periods.yearLabel(year),
        ...partOf(failed, made.length),
    }
    if (failed > 0) {
        return i18n.t(
            'The national projection for {{year}} is suspect, as it fails {{number}} of {{total}} checks.',
            values
        )
    }
    // Passing some checks says little while others cannot be made.
    return (
        made.length > 0 &&
        made.length === checks.length &&
        i18n.t(
            'The national projection for {{year}} agrees with the UN figures.',
            values
        )
    )
}

const birthsSentence = (
    { analysis, periods }: DatedAnalysis,
    place: Place
): string | false => {
    const rows = liveBirths(analysis, place)
    const derived = defaultOrder('child')
        .filter(anchorOf)
        .flatMap((anchor) => rows.filter(({ source }) => source === anchor))
        .at(0)
    if (!derived || derived.excess === null) {
        return false
    }
    const values = {
        unit: analysis.units[place.unit].name,
        year: periods.yearLabel(place.year),
        percent: formatPercent(Math.abs(derived.excess)),
        source: sourceName(derived.source),
    }
    return derived.excess < 0
        ? i18n.t(
              'Projected live births for {{unit}} in {{year}} are {{percent}} under the {{source}} figure.',
              values
          )
        : i18n.t(
              'Projected live births for {{unit}} in {{year}} are {{percent}} over the {{source}} figure.',
              values
          )
}

export const projectionFinding = (
    results: DatedAnalysis,
    place: Place,
    jumps = projectionJumps(results.analysis, place.unit)
): string =>
    hasProjection(results.analysis)
        ? [
              checksSentence(results, place.year),
              jumpsSentence(
                  jumps,
                  analysisUnits(results.analysis, place.unit).length
              ),
              birthsSentence(results, place),
          ]
              .filter(Boolean)
              .join(' ')
        : i18n.t('There is no projection to judge.')

/** What this step lacks, a sentence each. */
export const projectionMissing = (
    { analysis, periods }: DatedAnalysis,
    year: number
): string[] => {
    if (!hasProjection(analysis)) {
        return [
            i18n.t(
                'No population figures were found. Choose the population items in Setup.'
            ),
        ]
    }
    if (countryOf(analysis) < 0) {
        return []
    }
    const checks = checkProjection(analysis, year)
    const values = { year: periods.yearLabel(year) }
    return [
        checks.some(({ id, un }) => id !== 'deathRate' && un === null) &&
            i18n.t(
                'UN figures for {{year}} are missing. The checks need total population, growth and births.',
                values
            ),
        checks.some(({ projected }) => projected === null) &&
            i18n.t(
                'Some checks need the projected total population of {{year}} and the year before, and live births or a birth rate.',
                values
            ),
    ].flatMap((sentence) => sentence || [])
}

export const projectionCheckTable = (
    { analysis, periods }: DatedAnalysis,
    year: number
): TextTable<ProjectionCheck> => {
    const figure = (title: string, key: 'projected' | 'un') => ({
        ...wordColumn<ProjectionCheck>(title, (check) =>
            formatNumber(check[key], check.id === 'population' ? 0 : 1)
        ),
        numeric: true,
    })
    return {
        label: i18n.t('The national projection against UN figures, {{year}}', {
            year: periods.yearLabel(year),
        }),
        rows: checkProjection(analysis, year),
        rowKey: ({ id }) => id,
        columns: [
            wordColumn(i18n.t('Check'), (check) => wordsOf(check).name),
            figure(sourceName('projection'), 'projected'),
            figure(sourceName('un'), 'un'),
            wordColumn(i18n.t('Expected'), (check) => wordsOf(check).rule),
            verdictColumn(({ suspect }) => suspect),
        ],
    }
}

export const liveBirthsTable = (
    { analysis, periods }: DatedAnalysis,
    place: Place
): TextTable<BirthsRow> => ({
    label: i18n.t('Live births by source, {{unit}}, {{year}}', {
        unit: analysis.units[place.unit].name,
        year: periods.yearLabel(place.year),
    }),
    rows: liveBirths(analysis, place),
    rowKey: ({ source }) => source,
    columns: [
        wordColumn(i18n.t('Source'), ({ source }) => sourceName(source)),
        numberColumn(stageName('liveBirths'), ({ births }) => births),
        numberColumn(
            i18n.t('The projection differs by'),
            ({ excess }) => excess,
            formatSignedPercent
        ),
    ],
})
