// What speaks against a source, in words.
import { partOfUnits } from '../language/counted'
import { formatPercent } from '../language/format'
import { i18n } from '../language/i18n'
import { indicatorName, sourceName } from '../language/names'
import type { Analysis } from '../method/analysis'
import type { SourceChoices } from '../method/assumptions'
import { sourceFault, type SourceFault } from '../method/checks/source-faults'
import type { SourceId } from '../method/ids'

export const faultText = (fault: SourceFault): string => {
    switch (fault.kind) {
        case 'level-breaks':
            return i18n.t(
                'In {{some}}, the {{anchor}} count is far from its usual level in at least one year.',
                { anchor: indicatorName(fault.anchor) },
                partOfUnits(fault.faulty, fault.units)
            )
        case 'doubtful-projection':
            return i18n.t(
                'In {{some}}, the projection is doubtful in at least one year.',
                partOfUnits(fault.faulty, fault.units)
            )
        case 'poor-anchor':
            return i18n.t(
                'At {{percent}} survey coverage, {{anchor}} calls for great caution, and another anchor is good.',
                {
                    anchor: indicatorName(fault.anchor),
                    percent: formatPercent(fault.percent),
                }
            )
    }
}

export const notRecommendedText = (
    source: SourceId,
    fault: SourceFault
): string =>
    `${i18n.t('The source {{source}} is not recommended.', { source: sourceName(source) })} ${faultText(fault)}`

/** For each faulty source that a group would take. An exception is a deliberate choice for one place, and is left alone. */
export const choiceWarnings = (
    analysis: Analysis,
    { sources }: SourceChoices
): string[] =>
    [
        ...new Set(
            Object.values(sources).flatMap(({ national, subnational }) => [
                national,
                subnational,
            ])
        ),
    ].flatMap((source) => {
        const fault = sourceFault(analysis, source)
        return fault ? `${sourceName(source)} – ${faultText(fault)}` : []
    })
