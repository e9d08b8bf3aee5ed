import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import type { Analysis } from '../method/analysis'
import { ANCHOR_TABLE, type AnchorRow } from '../method/denominators/sources'
import { sameYearAnchor, type SourceId } from '../method/ids'
import { isSurveyed } from '../method/surveys/survey-values'

/** Why the trend of a later dose is flat on its first dose's denominator. Empty for any other indicator or source. */
export const dropoutOnlyNote = (
    { assumptions: { surveys } }: Analysis,
    { indicator, source }: { indicator: string; source: SourceId },
    name: string
): string => {
    const anchor = sameYearAnchor(source)
    const row: AnchorRow | null = anchor && ANCHOR_TABLE[anchor]
    if (!anchor || !row?.drawnFromIt.some((id) => id === indicator)) {
        return ''
    }
    const words = { indicator: name, anchor: indicatorName(anchor) }
    return surveys.filter((survey) => isSurveyed([survey], anchor)).length > 1
        ? i18n.t(
              'On this denominator, {{indicator}} moves only with dropout after {{anchor}}, and from one survey to the next.',
              words
          )
        : i18n.t(
              'On this denominator, {{indicator}} moves only with dropout after {{anchor}}. It cannot show whether more or fewer people start.',
              words
          )
}
