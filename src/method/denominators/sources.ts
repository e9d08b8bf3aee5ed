// The anchors and the sources of denominators. Their ids, special cases and defaults all follow from
// these two tables. The ids appear in CSV files and stored settings, so none may change.
import type { Group, StandardIndicatorId } from '../ids'

export interface AnchorRow {
    /**
     * A main anchor suits most countries: its counts are always loaded, and a missing survey value is
     * pointed out. Any other is loaded when it is used, and is never asked for. A new anchor is not
     * main, because stored settings are refused if they give a main anchor a coverage of 0.
     */
    isMain: boolean
    /** Indicators that count much the same events, so that the anchor's denominator cannot measure them. */
    twins: readonly StandardIndicatorId[]
    /** Everyone counted in these was first counted in the anchor. */
    drawnFromIt: readonly StandardIndicatorId[]
    /** The default SD between areas, in points: that of Kenya's counties in 2022. BCG takes DPT1's. */
    areaSpread: number
}

/** By the id of the indicator that counts the anchor, whose stage is where it enters the cascade. */
export const ANCHOR_TABLE = {
    anc1: {
        isMain: true,
        twins: [],
        drawnFromIt: ['anc_1trimester', 'anc4', 'ipt2', 'ipt3'],
        areaSpread: 5,
    },
    penta1: { isMain: true, twins: [], drawnFromIt: ['penta3'], areaSpread: 7 },
    bcg: { isMain: true, twins: [], drawnFromIt: [], areaSpread: 7 },
    instlivebirths: {
        isMain: false,
        // Facilities see hardly any skilled attendance but that at their own births.
        twins: ['instdeliveries', 'instbirths', 'sba'],
        drawnFromIt: [],
        areaSpread: 15,
    },
} as const satisfies Partial<Record<StandardIndicatorId, AnchorRow>>

export type SourceRow = {
    /** Until a decision is recorded, each group takes the available source of lowest rank. */
    defaultRank?: Record<Group, number>
} & (
    | {
          /** `derived` is count / survey coverage. `growth` moves one year's such figure by the projection. */
          kind: 'derived' | 'growth'
          anchor: keyof typeof ANCHOR_TABLE
      }
    | {
          /** Live births as projected in DHIS2, or as estimated for the country alone. */
          kind: 'projected' | 'national-estimate'
          anchor: null
      }
)

/** In the order of every list, table and CSV file, so a new source goes last. */
export const SOURCE_TABLE = {
    anc1: {
        kind: 'derived',
        anchor: 'anc1',
        defaultRank: { maternal: 1, child: 2 },
    },
    penta1: {
        kind: 'derived',
        anchor: 'penta1',
        defaultRank: { maternal: 2, child: 1 },
    },
    bcg: {
        kind: 'derived',
        anchor: 'bcg',
        defaultRank: { maternal: 3, child: 3 },
    },
    'anc1-growth': { kind: 'growth', anchor: 'anc1' },
    'penta1-growth': { kind: 'growth', anchor: 'penta1' },
    projection: {
        kind: 'projected',
        anchor: null,
        defaultRank: { maternal: 5, child: 5 },
    },
    un: { kind: 'national-estimate', anchor: null },
    instlivebirths: {
        kind: 'derived',
        anchor: 'instlivebirths',
        defaultRank: { maternal: 4, child: 4 },
    },
} as const satisfies Record<string, SourceRow>
