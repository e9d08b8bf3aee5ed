import type { Periods } from '../../../periods/periods'
import type { Option } from '../../../ui/select-field'

const YEARS_OFFERED = 20

/** The latest first. The year already chosen is among them, however odd it is. */
export const yearOptions = (
    { currentYear, yearLabel }: Periods,
    chosen: number | null
): Option<number>[] => {
    const recent = Array.from(
        { length: YEARS_OFFERED },
        (_, ago) => currentYear - ago
    )
    return [...new Set([...recent, chosen ?? currentYear])]
        .sort((a, b) => b - a)
        .map((value) => ({ value, label: yearLabel(value) }))
}
