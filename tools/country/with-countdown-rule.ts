import type { Country } from './country'

/** For showing or timing outliers. The cautious rule finds next to none in an invented country. */
export const withCountdownRule = (country: Country): Country => ({
    ...country,
    settings: {
        ...country.settings,
        cleaning: { ...country.settings.cleaning, rule: 'countdown' },
    },
})
