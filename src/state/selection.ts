import { useMemo } from 'react'
import type { Cell } from '../method/analysis'
import type { FigureId } from '../settings/item-choice'
import { defaultIndicator, defaultYear, homeUnit } from './default-selection'
import { useResults } from './results'
import { navigate, useRoute, type ScreenId } from './route'
import { useSession } from './session'

/** The indicator that the address names, if it is one of these, else the default. */
export const indicatorInRoute = (
    params: URLSearchParams,
    ids: string[]
): string =>
    ids.find((id) => id === params.get('indicator')) ?? defaultIndicator(ids)

/** The org unit, year, indicator and source in the address, with defaults for what it lacks. Always valid in the results. */
export const useSelection = (): Cell => {
    const { analysis } = useResults()
    const { user } = useSession()
    const { params } = useRoute()
    const unit =
        analysis.indexById.get(params.get('ou') ?? '') ??
        homeUnit(analysis, user)
    const year =
        analysis.years.find((known) => known === Number(params.get('year'))) ??
        defaultYear(analysis)
    const indicator = indicatorInRoute(params, [...analysis.indicators.keys()])
    const source =
        analysis.sources.find((known) => known === params.get('source')) ??
        'decided'
    return useMemo(
        () => ({ unit, year, indicator, source }),
        [unit, year, indicator, source]
    )
}

/** Which of the two figures the address asks for. */
export const useFigure = (): FigureId =>
    useRoute().params.get('figure') === 'aligned' ? 'aligned' : 'facility'

/** Changes part of the selection, and the screen if one is given. */
export const useSelect = (): ((
    change: Partial<Cell>,
    screen?: ScreenId
) => void) => {
    const { units } = useResults().analysis
    return ({ unit, source, ...rest }, screen) =>
        navigate(
            {
                ...rest,
                ...(unit !== undefined && { ou: units[unit].id }),
                ...(source && { source: source === 'decided' ? null : source }),
            },
            screen
        )
}
