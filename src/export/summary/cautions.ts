// What could mislead a reader of a report, the gravest first.
import { cascadeSentences } from '../../findings/decided-cascade'
import { faultText } from '../../findings/source-faults'
import { dropoutOnlyNote } from '../../findings/trend-note'
import { firstNames } from '../../findings/unit-names'
import { unitValues } from '../../findings/unit-values'
import { partOfAreas, someUnits } from '../../language/counted'
import { flagName } from '../../language/flags'
import { formatList, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName } from '../../language/names'
import { anchorFitness } from '../../method/checks/anchor-fitness'
import { sourceFault } from '../../method/checks/source-faults'
import { anchorOf, STAGES, type FlagId, type SourceId } from '../../method/ids'
import { finishedMonthsIn, isWholeYear } from '../../method/indexing'
import { analysisUnits, countryOf } from '../../method/tree'
import { isWeakAnchor } from '../../method/values/flags'
import { kindOf, mainDoubt } from '../../method/values/trust'
import { readValue } from '../../method/values/value'
import { isDecisionOutdated } from '../report/assumptions'
import { cellOf, documentUnits } from '../report/main-results'
import { levelName, type Report } from '../report/report'
import { finalValue } from '../report/value-text'
import type { Standing } from './standings'
import {
    estimateCautions,
    gapCaution,
    weightingCaution,
} from './survey-cautions'

type Optional = string | false | null

const statusCautions = (report: Report): Optional[] => {
    const { analysis, decision, place, settings } = report
    return [
        !decision &&
            i18n.t(
                'The denominators are not decided yet, so these figures are provisional.'
            ),
        isDecisionOutdated(report) &&
            i18n.t('Settings have changed since the decision.'),
        !settings.cleaning.enabled &&
            i18n.t(
                'The counts are as reported, with no correction for missing reports or entry errors.'
            ),
        !isWholeYear(analysis, place.year) &&
            i18n.t(
                'This covers {{months}} of 12 months, so seasons and late reports may still change it.',
                {
                    months: finishedMonthsIn(analysis, place.year),
                }
            ),
    ]
}

const doubtsCaution = (report: Report, indicators: string[]): Optional => {
    const byDoubt = new Map<FlagId, string[]>()
    for (const id of indicators) {
        const doubt = mainDoubt(readValue(report.analysis, cellOf(report, id)))
        if (doubt) {
            byDoubt.set(doubt, [
                ...(byDoubt.get(doubt) ?? []),
                indicatorName(id, report.settings.indicators),
            ])
        }
    }
    const doubted = [...byDoubt].map(
        ([doubt, names]) =>
            `${firstNames(names)} (${flagName(doubt).toLowerCase()})`
    )
    return (
        doubted.length > 0 &&
        i18n.t('Check the data before relying on {{indicators}}.', {
            indicators: doubted.join(', '),
        })
    )
}

const weakAnchorCautions = (
    { analysis, place }: Report,
    sources: SourceId[]
): Optional[] => {
    const within = new Set(
        analysisUnits(analysis, place.unit).flatMap((unit) => [
            analysis.units[unit].id,
            ...analysis.units[unit].ancestorIds,
        ])
    )
    return [
        ...new Set(sources.flatMap((source) => anchorOf(source) ?? [])),
    ].map((id) => {
        const { national, areas: all } = anchorFitness(analysis.assumptions, id)
        const areas = all.filter(({ orgUnitIds }) =>
            orgUnitIds.some((one) => within.has(one))
        )
        const weak = areas.filter(({ percent }) => isWeakAnchor(percent))
        const anchor = indicatorName(id)
        if (weak.length > 0) {
            return i18n.t(
                'The denominators come from {{anchor}}, which too few people use in {{some}}, so they are less sure there – {{areas}}.',
                {
                    anchor,
                    areas: firstNames(
                        weak.map(
                            ({ areaName, percent }) =>
                                `${areaName} (${formatPercent(percent, 0)})`
                        )
                    ),
                },
                partOfAreas(weak.length, areas.length)
            )
        }
        return (
            areas.length === 0 &&
            national &&
            isWeakAnchor(national.percent) &&
            i18n.t(
                '{{anchor}} is a weak anchor, with national survey coverage of {{percent}}. This denominator leans heavily on the survey, so use it with caution.',
                { anchor, percent: formatPercent(national.percent) }
            )
        )
    })
}

const over100Caution = (report: Report, standings: Standing[]): Optional => {
    const units = documentUnits(report)
    const found = standings.flatMap(({ cell, name }) => {
        const over = unitValues(report.analysis, cell, units).filter(
            ({ value }) => kindOf(value) === 'over-100'
        )
        return over.length > 0
            ? `${name} (${someUnits(over.length, units.length, levelName(report, units[0]))})`
            : []
    })
    return (
        found.length > 0 &&
        i18n.t(
            'Facility figures pass 100% for {{indicators}}. That points to clients from elsewhere or to errors, not to success.',
            { indicators: formatList(found) }
        )
    )
}

const faultCaution = ({ analysis }: Report, source: SourceId): Optional => {
    const fault = countryOf(analysis) >= 0 && sourceFault(analysis, source)
    return fault && `${sourceName(source)} – ${faultText(fault)}`
}

export const cautionsOf = (report: Report, standings: Standing[]): string[] => {
    const { analysis } = report
    const main = standings.map(({ cell }) => cell.indicator)
    const sources = [
        ...new Set(STAGES.map((stage) => finalValue(report, stage).source)),
    ]
    return [
        ...statusCautions(report),
        doubtsCaution(report, main),
        ...cascadeSentences(report).slice(0, 1),
        ...sources.map((source) => faultCaution(report, source)),
        gapCaution(report, standings),
        ...weakAnchorCautions(report, sources),
        ...estimateCautions(standings),
        over100Caution(report, standings),
        weightingCaution(report, standings),
        ...standings.map(
            ({ cell, value, name }) =>
                !value.reason &&
                dropoutOnlyNote(
                    analysis,
                    { ...cell, source: value.source },
                    name
                )
        ),
        doubtsCaution(
            report,
            [...analysis.indicators.keys()].filter((id) => !main.includes(id))
        ),
        i18n.t(
            'The intervals cannot see clients who cross borders, or services that are never recorded.'
        ),
    ].flatMap((sentence) => sentence || [])
}
