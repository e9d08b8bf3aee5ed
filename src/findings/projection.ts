// Is the projection credible?
import { formatPercent, formatSignedPercent } from '../language/format'
import { i18n } from '../language/i18n'
import { sourceName, stageName } from '../language/names'
import {
    numberColumn,
    wordColumn,
    type TextTable,
} from '../language/text-table'
import type { Analysis } from '../method/analysis'
import {
    checkProjection,
    projectionJumps,
} from '../method/checks/projection-checks'
import {
    anchorOf,
    defaultOrder,
    isGrowthSource,
    SOURCES,
    type SourceId,
} from '../method/ids'
import type { Place } from '../method/indexing'
import { topUnits } from '../method/top-units'
import { allAnalysisUnits, analysisUnits, countryOf } from '../method/tree'
import { readDenominator } from '../method/values/value'
import type { DatedAnalysis } from './dated-analysis'
import { checksSentence, failedYearsSentence } from './projection-checks'
import { copiesSentence, excessSentence } from './projection-doubts'
import { jumpsSentence } from './projection-jumps'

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
              excessSentence(results, place.unit),
              copiesSentence(results, place.unit),
              jumpsSentence(
                  jumps,
                  analysisUnits(results.analysis, place.unit).length
              ),
              birthsSentence(results, place),
          ]
              .filter(Boolean)
              .join(' ')
        : i18n.t('There is no projection to judge.')

/** For all the years and org units, as a decision is. */
export const projectionVerdict = (results: DatedAnalysis): string => {
    const { analysis } = results
    const tops = topUnits(analysis)
    return hasProjection(analysis)
        ? [
              failedYearsSentence(results),
              ...tops.map((top) => excessSentence(results, top)),
              ...tops.map((top) => copiesSentence(results, top)),
              jumpsSentence(
                  tops.flatMap((top) => projectionJumps(analysis, top)),
                  allAnalysisUnits(analysis).length
              ),
          ]
              .filter(Boolean)
              .join(' ')
        : i18n.t('There is no projection to judge.')
}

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
                'UN figures for {{year}} are missing, so only broad limits are checked. Import the total population, growth and births for a closer check.',
                values
            ),
        checks.some(({ projected }) => projected === null) &&
            i18n.t(
                'Some checks need the projected total population of {{year}} and the year before, and live births or a birth rate.',
                values
            ),
    ].flatMap((sentence) => sentence || [])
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
