import { analysedIndicators, bearsOnDenominators } from './analysed-indicators'
import type { Analysis, SourceInputs } from './analysis'
import type { Assumptions, SourceChoices } from './assumptions'
import { totalCounts, type Totals } from './cleaning/count-totals'
import type { Dataset } from './dataset'
import { decide, defaultChoices } from './denominators/decided-sources'
import { denominatorsOf } from './denominators/source-denominators'
import { unitRates } from './denominators/unit-rates'
import { ANCHORS, SOURCES } from './ids'
import { anchorCoverage } from './surveys/anchor-coverage'
import { treeOf } from './tree'

export interface AnalyseOptions {
    /** The recorded decision, if there is one. */
    choices?: SourceChoices
    /** The result of `totalCounts` on the same data, indicators and cleaning, to save redoing it. */
    totals?: Totals
    /** Likewise, those of an analysis with the same units, years, surveys and uncertainty. */
    anchors?: Analysis['anchors']
}

/** Pure: counts and assumptions in, everything that a figure is read from out. */
export const analyse = (
    dataset: Dataset,
    assumptions: Assumptions,
    options: AnalyseOptions = {}
): Analysis => {
    const { units, years, finishedMonths, population, approvedOnly } = dataset
    const totals = options.totals ?? totalCounts(dataset, assumptions)
    const tree = treeOf(units)
    const { children, indexById } = tree
    const indicators = analysedIndicators(assumptions, totals)
    const anchors =
        options.anchors ??
        (Object.fromEntries(
            ANCHORS.map((anchor) => [
                anchor,
                anchorCoverage({ ...tree, years }, assumptions, anchor),
            ])
        ) as Analysis['anchors'])
    // Both objects are spelt out. A spread gives each a new shape, and every loop is then compiled again.
    const inputs: SourceInputs = {
        units,
        children,
        indexById,
        years,
        finishedMonths,
        population,
        approvedOnly,
        assumptions,
        indicators: new Map(
            [...indicators].filter(([id]) => bearsOnDenominators(id))
        ),
        anchors,
        rates: unitRates(dataset, assumptions),
    }
    const denominators: Analysis['denominators'] = {}
    for (const source of SOURCES) {
        denominators[source] = denominatorsOf(inputs, source) ?? undefined
    }
    const sources = SOURCES.filter((source) => denominators[source])
    const choices = options.choices ?? defaultChoices(sources, assumptions)
    const decision = decide(units, choices)
    return {
        units,
        children,
        indexById,
        years,
        finishedMonths,
        population,
        approvedOnly,
        assumptions,
        indicators,
        anchors,
        sources,
        denominators,
        choices: decision.choices,
        decided: decision.decided,
    }
}
