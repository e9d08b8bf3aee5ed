/** Null is an empty cell. A date is ISO text, and an Excel percent cell is text such as "95%". */
export type TableCell = string | number | null

/** A cell as one line of trimmed text. */
export const cellText = (cell: TableCell | undefined): string =>
    String(cell ?? '')
        .replace(/[\u200b-\u200f\u00ad\ufeff]/g, '')
        .replace(/\s+/g, ' ')
        .trim()
