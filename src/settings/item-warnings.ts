// What may be wrong with a data item that was chosen.
import { i18n } from '../language/i18n'
import type { DataItem } from './data-item'

export interface ItemKnowledge {
    /** The chosen items that DHIS2 has, and the elements behind the indicators among them. */
    described: Map<string, DataItem>
    /** Percentages, ratios and text. */
    notCounts: Set<string>
}

const elementsBehind = (
    id: string,
    described: ItemKnowledge['described']
): DataItem[] => {
    const item = described.get(id)
    return item?.kind === 'indicator'
        ? item.elementIds.flatMap((element) => described.get(element) ?? [])
        : [item ?? []].flat()
}

const addsUpOverTime = ({ aggregationType, periodType }: DataItem): boolean =>
    aggregationType === 'SUM' &&
    periodType !== null &&
    !/^(Yearly|Financial)/.test(periodType)

/** `sum` holds the ids of all the items that are added together, this one included. */
export const itemWarning = (
    id: string,
    { sum, isPopulation }: { sum: string[]; isPopulation: boolean },
    { described, notCounts }: ItemKnowledge
): string | null => {
    const item = described.get(id)
    if (!item) {
        return i18n.t(
            'This item was deleted, or is not shared with you. Choose another.'
        )
    }
    if (notCounts.has(id.split('.')[0])) {
        return i18n.t(
            'This is a percentage, a ratio or text. Choose an item that counts people.'
        )
    }
    // Two operands of one element are different people, and so may two indicators over it be.
    const holder = sum
        .flatMap((other) => (other === id ? [] : (described.get(other) ?? [])))
        .find(
            (other) =>
                other.kind === 'element' && item.elementIds.includes(other.id)
        )
    if (holder) {
        return i18n.t(
            'This overlaps with “{{name}}”, so people are counted twice. Remove one of them.',
            { name: holder.name }
        )
    }
    return isPopulation && elementsBehind(id, described).some(addsUpOverTime)
        ? i18n.t(
              'This item adds up over time, so a year may show many times the population. Choose a yearly item, or have its aggregation type changed to “Average (sum in org unit hierarchy)”.'
          )
        : null
}
