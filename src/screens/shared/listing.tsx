// Which org units a screen lists under the selected one. The level is kept in the address.
import { useMemo } from 'react'
import { defaultLevel, unitsByLevel } from '../../findings/unit-values'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { useResults } from '../../state/results'
import { navigate, useRoute } from '../../state/route'
import { useSelect } from '../../state/selection'
import { useSession } from '../../state/session'
import { SelectField } from '../../ui/select-field'

export interface Listing {
    /** The unit that holds those listed. */
    top: number
    levels: Map<number, number[]>
    level: number
    units: number[]
}

/** A unit with nothing below it is listed among its neighbours, or alone where none is loaded. */
export const useListing = (unit: number): Listing => {
    const { analysis } = useResults()
    const asked = Number(useRoute().params.get('level'))
    return useMemo(() => {
        const { parent, level: own } = analysis.units[unit]
        const top =
            analysis.children[unit].length === 0 && parent >= 0 ? parent : unit
        const levels = unitsByLevel(analysis, top)
        const level = levels.has(asked) ? asked : (defaultLevel(levels) ?? own)
        return { top, levels, level, units: levels.get(level) ?? [unit] }
    }, [analysis, unit, asked])
}

/** Selects a unit and goes to the top of the screen, where its finding is. */
export const useOpenUnit = (): ((unit: number) => void) => {
    const select = useSelect()
    return (unit) => {
        select({ unit })
        const heading = document.querySelector<HTMLElement>('main h1')
        heading?.setAttribute('tabindex', '-1')
        heading?.focus({ preventScroll: true })
        heading?.scrollIntoView({ block: 'end' })
    }
}

export const LevelField = ({ listing }: { listing: Listing }) => {
    const { levels } = useSession()
    return (
        listing.levels.size > 1 && (
            <SelectField
                label={i18n.t('Level')}
                value={listing.level}
                options={[...listing.levels].map(([value, units]) => ({
                    value,
                    label: `${levels.find(({ level }) => level === value)?.name ?? value} (${formatNumber(units.length)})`,
                }))}
                onChange={(level) => navigate({ level })}
            />
        )
    )
}
