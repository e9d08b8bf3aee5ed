import { fold } from '../language/fold'

// Firefox reads the address some time after the click.
const KEEP_URL_MS = 60_000

/** `fileName(['Coverage', "Murang'a", 2023], 'csv')` gives `coverage-muranga-2023.csv`. */
export const fileName = (
    parts: (string | number)[],
    extension: string
): string =>
    `${fold(parts.join(' ')).replaceAll(' ', '-').slice(0, 100)}.${extension}`

export const download = (blob: Blob, name: string): void => {
    const link = document.createElement('a')
    link.href = URL.createObjectURL(blob)
    link.download = name
    // The page's base target is the top window, which in the global shell is not ours.
    link.target = '_self'
    link.click()
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS)
}
