// The view lives in the address, as `#/coverage?ou=ID&year=2023&indicator=penta3&source=penta1`,
// so that it can be sent to a colleague. Screens keep their own steps and tabs there too.
import { useMemo, useSyncExternalStore } from 'react'

export const SCREEN_IDS = [
    'coverage',
    'denominators',
    'data-quality',
    'decide',
    'review',
    'export',
    'setup',
] as const
export type ScreenId = (typeof SCREEN_IDS)[number]

// The selection follows the user from screen to screen. Other parameters belong to one screen.
const SHARED_PARAMS = ['scope', 'ou', 'year', 'period', 'indicator', 'counts']

export interface Route {
    screen: ScreenId
    /** False where the address names no screen, as when the app is opened from DHIS2's menu. */
    isNamed: boolean
    params: URLSearchParams
}

/** "Counts as reported" belongs to the view, and so never reaches the settings. */
export const showsReported = (params: URLSearchParams): boolean =>
    params.get('counts') === 'reported'

const parse = (hash: string): Route => {
    const [path, query] = hash.replace(/^#\/?/, '').split('?')
    const named = SCREEN_IDS.find((id) => id === path)
    return {
        screen: named ?? 'coverage',
        isNamed: named !== undefined,
        params: new URLSearchParams(query),
    }
}

const subscribe = (onChange: () => void) => {
    window.addEventListener('popstate', onChange)
    return () => window.removeEventListener('popstate', onChange)
}

export const useRoute = (): Route => {
    const hash = useSyncExternalStore(subscribe, () => window.location.hash)
    return useMemo(() => parse(hash), [hash])
}

/** Names the screen in an address that has none, without adding a step for the Back button. */
export const landOn = (screen: ScreenId): void => {
    const query = String(parse(window.location.hash).params)
    window.history.replaceState(
        null,
        '',
        [`#/${screen}`, query].filter(Boolean).join('?')
    )
    window.dispatchEvent(new PopStateEvent('popstate'))
}

/** Changes parameters, and the screen if one is given. Null removes a parameter. */
export const navigate = (
    changes: Record<string, string | number | null>,
    screen?: ScreenId
): void => {
    const from = parse(window.location.hash)
    const to = screen ?? from.screen
    const params = new URLSearchParams(
        [...from.params].filter(
            ([name]) => to === from.screen || SHARED_PARAMS.includes(name)
        )
    )
    for (const [name, value] of Object.entries(changes)) {
        if (value === null) {
            params.delete(name)
        } else {
            params.set(name, String(value))
        }
    }
    const hash = [`#/${to}`, String(params)].filter(Boolean).join('?')
    if (hash !== window.location.hash) {
        window.history.pushState(null, '', hash)
        // The global shell copies the address to its own bar on this event alone.
        window.dispatchEvent(new PopStateEvent('popstate'))
    }
}
