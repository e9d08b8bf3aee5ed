// What switching the cleaning rule would change.
import { analyse } from '../analyse'
import type { Analysis } from '../analysis'
import type { Assumptions, Cleaning, CleaningRule } from '../assumptions'
import type { Dataset } from '../dataset'
import { isAnchor } from '../ids'
import { startedYears, type Place } from '../indexing'
import { subtree } from '../tree'
import { readValue, type Value } from '../values/value'
import { findSharedRises } from './cautious/shared-rises'

/** A switch to the cautious rule takes with it the shared rises that the loaded counts show. */
export const withRule = (
    dataset: Dataset,
    { indicators, cleaning }: Pick<Assumptions, 'indicators' | 'cleaning'>,
    rule: CleaningRule
): Cleaning => {
    const switched = { ...cleaning, rule }
    const found =
        rule === cleaning.rule
            ? []
            : findSharedRises(dataset, { indicators, cleaning: switched })
    return { ...switched, sharedRises: [...cleaning.sharedRises, ...found] }
}

export interface RuleComparison extends Place, Record<CleaningRule, Value> {
    /** Coverage under the cautious rule minus that under Countdown's. Null unless both have one. */
    points: number | null
}

/** The decided coverage of a unit and of all below it, in every year and under each rule. The largest changes come first. */
export const compareRules = (
    { analysis, dataset }: { analysis: Analysis; dataset: Dataset },
    { unit: top, indicator }: { unit: number; indicator: string }
): RuleComparison[] => {
    const { assumptions, choices, anchors } = analysis
    const indicators = assumptions.indicators.filter(
        ({ id }) => id === indicator || isAnchor(id)
    )
    const under = (rule: CleaningRule): Analysis => {
        if (
            assumptions.cleaning.enabled &&
            assumptions.cleaning.rule === rule
        ) {
            return analysis
        }
        const cleaning = withRule(dataset, { ...assumptions, indicators }, rule)
        return analyse(
            dataset,
            {
                ...assumptions,
                indicators,
                cleaning: { ...cleaning, enabled: true },
            },
            { choices, anchors }
        )
    }
    const both = [under('cautious'), under('countdown')]
    const size = ({ points }: RuleComparison): number => Math.abs(points ?? 0)
    return subtree(analysis, top)
        .flatMap((unit) =>
            startedYears(analysis).map((year) => {
                const [cautious, countdown] = both.map((one) =>
                    readValue(one, { unit, year, indicator, source: 'decided' })
                )
                const points =
                    cautious.coverage === null || countdown.coverage === null
                        ? null
                        : cautious.coverage - countdown.coverage
                return { unit, year, cautious, countdown, points }
            })
        )
        .sort((a, b) => size(b) - size(a))
}
