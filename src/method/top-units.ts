import type { Dataset } from './dataset'

/** The units whose parents are not loaded. */
export const topUnits = ({ units }: Pick<Dataset, 'units'>): number[] =>
    [...units.keys()].filter((unit) => units[unit].parent < 0)
