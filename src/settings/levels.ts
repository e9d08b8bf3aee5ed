/** The most org units that one analysis can hold. */
export const MAX_UNITS = 12_000

export interface Level {
    level: number
    name: string
}
