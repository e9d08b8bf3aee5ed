// Countries call one vaccine by several names. Sentences are written with "Penta1" and "Penta3", in
// every language, and `i18n.t` puts the country's own name in their place.
export const DOSE_NAMES = ['Penta', 'DPT', 'DTP', 'DTC'] as const
export type DoseName = (typeof DOSE_NAMES)[number]

export const DEFAULT_DOSE_NAME: DoseName = 'Penta'

const ANY_DOSE = new RegExp(`\\b(${DOSE_NAMES.join('|')})(?=[123]\\b)`, 'g')

let chosen: DoseName = DEFAULT_DOSE_NAME

/** Like the language, it holds for all that is worded from now on. */
export const chooseDoseName = (name: DoseName = DEFAULT_DOSE_NAME): void => {
    chosen = name
}

export const withDoseName = (sentence: string): string =>
    sentence.replace(ANY_DOSE, chosen)
