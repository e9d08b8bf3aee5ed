// The cascade that a decision gives, and a warning where it cannot be true.
import { partOfUnits } from '../language/counted'
import { formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import { sourceName, stageName } from '../language/names'
import {
    numberColumn,
    wordColumn,
    type TextTable,
} from '../language/text-table'
import {
    cascadeFaults,
    type CascadeFault,
} from '../method/checks/decided-cascade'
import { STAGES, type Stage } from '../method/ids'
import { startedYears, type Place } from '../method/indexing'
import { analysisUnits } from '../method/tree'
import { readDenominator } from '../method/values/value'
import { yearName, type Subject } from './coverage'
import type { DatedAnalysis } from './dated-analysis'
import { unitNames } from './unit-names'

const ownSentence = (
    { analysis, periods }: DatedAnalysis,
    { kind, unit, year, infants, liveBirths }: CascadeFault
): string => {
    const values = {
        unit: analysis.units[unit].name,
        year: periods.yearLabel(year),
        infants: formatNumber(infants),
        births: formatNumber(liveBirths),
    }
    return kind === 'too-many-infants'
        ? i18n.t(
              'For {{unit}} in {{year}}, these sources give {{infants}} infants from {{births}} live births, which is impossible.',
              values
          )
        : i18n.t(
              'For {{unit}} in {{year}}, these sources give only {{infants}} infants from {{births}} live births, which is not credible.',
              values
          )
}

/** For these units and those below them, in any of the years. Empty where the cascade holds. */
export const cascadeWarnings = (
    results: DatedAnalysis,
    tops: number[],
    years: number[]
): string[] => {
    const { analysis } = results
    const below = tops
        .flatMap((top) => analysisUnits(analysis, top))
        .filter((unit) => !tops.includes(unit))
    const valuesOf = (kind: CascadeFault['kind']) => {
        const units = cascadeFaults(
            analysis,
            { units: below, years },
            kind
        ).map(({ unit }) => unit)
        return (
            units.length > 0 && {
                ...partOfUnits(units.length, below.length),
                units: unitNames(analysis, units),
            }
        )
    }
    const [many, few] = [
        valuesOf('too-many-infants'),
        valuesOf('too-few-infants'),
    ]
    return [
        ...cascadeFaults(analysis, { units: tops, years })
            .slice(0, 1)
            .map((fault) => ownSentence(results, fault)),
        many &&
            i18n.t(
                'Infants outnumber live births in {{some}} ({{units}}).',
                many
            ),
        few &&
            i18n.t(
                'Infants are under four fifths of live births in {{some}} ({{units}}).',
                few
            ),
    ].flatMap((sentence) => sentence || [])
}

/** For the org unit and year of a document. */
export const cascadeSentences = (
    report: DatedAnalysis & { place: Place }
): string[] => cascadeWarnings(report, [report.place.unit], [report.place.year])

export const cascadeAdvice = (): string =>
    i18n.t(
        'The two groups rest on sources that disagree. One source for both avoids this.'
    )

const MOST_YEARS = 5

/** Every stage of one unit on the decided sources, in the latest years. */
export const decidedCascadeTable = (
    results: Subject,
    unit: number
): TextTable<Stage> => {
    const { analysis } = results
    const years = startedYears(analysis).slice(-MOST_YEARS)
    const read = (stage: Stage, year: number) =>
        readDenominator(analysis, { unit, year, stage, source: 'decided' })
    const sourceOf = (stage: Stage): string => {
        const { source, mixed } = read(stage, years.at(-1) ?? analysis.years[0])
        return mixed
            ? i18n.t('{{source}}, with exceptions', {
                  source: sourceName(source),
              })
            : sourceName(source)
    }
    return {
        label: i18n.t('The denominators that would result, {{unit}}', {
            unit: analysis.units[unit].name,
        }),
        rows: [...STAGES],
        rowKey: (stage) => stage,
        columns: [
            wordColumn(i18n.t('Population'), stageName),
            wordColumn(i18n.t('Source'), sourceOf),
            ...years.map((year) =>
                numberColumn<Stage>(
                    yearName(results, year),
                    (stage) => read(stage, year).denominator
                )
            ),
        ],
    }
}
