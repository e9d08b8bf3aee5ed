// Which anchors the settings can give, and which of them a view must load.
import type { Analysis } from '../analysis'
import type { Assumptions, SourceChoices } from '../assumptions'
import {
    anchorOf,
    ANCHORS,
    isMainAnchor,
    SOURCES,
    type AnchorId,
    type SourceId,
} from '../ids'
import { isSurveyed } from '../surveys/survey-values'

type SetUp = Pick<Assumptions, 'indicators' | 'surveys'>

/** The anchors that have both a data item and a survey value. */
export const usableAnchors = ({ indicators, surveys }: SetUp): AnchorId[] =>
    ANCHORS.filter(
        (anchor) =>
            indicators.some(({ id }) => id === anchor) &&
            isSurveyed(surveys, anchor)
    )

/** The anchors that a default may rest on: the main ones, and the others only where none of those is usable. */
export const defaultAnchors = (settings: SetUp): AnchorId[] => {
    const usable = usableAnchors(settings)
    return usable.some(isMainAnchor) ? usable.filter(isMainAnchor) : usable
}

/** The anchors besides the main ones that the decided or default sources rest on. */
export const extraAnchorsInUse = (
    settings: SetUp,
    choices?: SourceChoices
): AnchorId[] => {
    const anchors = choices
        ? [
              ...Object.values(choices.sources).flatMap(
                  ({ national, subnational }) => [national, subnational]
              ),
              ...choices.exceptions.map(({ source }) => source),
          ].map(anchorOf)
        : defaultAnchors(settings)
    return ANCHORS.filter((id) => !isMainAnchor(id) && anchors.includes(id))
}

/** The sources of the analysis, and those that it would have once their anchor's counts were loaded. */
export const offeredSources = (analysis: Analysis): SourceId[] => {
    const unloaded = usableAnchors(analysis.assumptions).filter(
        (id) => !isMainAnchor(id) && !analysis.indicators.has(id)
    )
    return SOURCES.filter(
        (source) =>
            analysis.sources.includes(source) ||
            unloaded.some((anchor) => anchor === anchorOf(source))
    )
}
