// Which anchors the settings can give, and which of them a view must load.
import type { Analysis } from '../analysis'
import type { Assumptions, SourceChoices } from '../assumptions'
import {
    anchorOf,
    ANCHORS,
    isGrowthSource,
    isMainAnchor,
    SOURCES,
    type AnchorId,
    type SourceId,
} from '../ids'
import { facilityBirthsId, isSurveyed } from '../surveys/survey-values'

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

export const sourcesInUse = ({
    sources,
    exceptions,
}: SourceChoices): SourceId[] => [
    ...new Set([
        ...Object.values(sources).flatMap(({ national, subnational }) => [
            national,
            subnational,
        ]),
        ...exceptions.map(({ source }) => source),
    ]),
]

/** The anchors besides the main ones that the decided or default sources rest on. */
export const extraAnchorsInUse = (
    settings: SetUp,
    choices?: SourceChoices
): AnchorId[] => {
    const anchors = choices
        ? sourcesInUse(choices).map(anchorOf)
        : defaultAnchors(settings)
    return ANCHORS.filter((id) => !isMainAnchor(id) && anchors.includes(id))
}

/** The facility births, where one of these sources rests on projected births, which may only copy them. */
export const countsToCheckProjection = (
    settings: SetUp & { population: { liveBirths: unknown[] } },
    sources: SourceId[]
): string[] => {
    const id = facilityBirthsId(settings)
    return id &&
        settings.population.liveBirths.length > 0 &&
        sources.some(
            (source) => source === 'projection' || isGrowthSource(source)
        )
        ? [id]
        : []
}

/** The counts besides the main anchors that every view needs for the decided or default sources. */
export const extraCountsInUse = (
    settings: Parameters<typeof countsToCheckProjection>[0],
    choices?: SourceChoices
): string[] => {
    const byDefault: SourceId[] =
        usableAnchors(settings).length > 0 ? [] : ['projection']
    return [
        ...extraAnchorsInUse(settings, choices),
        ...countsToCheckProjection(
            settings,
            choices ? sourcesInUse(choices) : byDefault
        ),
    ]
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
