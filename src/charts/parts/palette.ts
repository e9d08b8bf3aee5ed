// Okabe and Ito's colours, which stay apart in every common colour blindness. Shapes repeat what they say.
import type { SourceChoice } from '../../method/ids'
import type { ValueKind } from '../../method/values/trust'
import type { FigureId } from '../../settings/item-choice'

export type Shape =
    | 'circle'
    | 'square'
    | 'diamond'
    | 'triangle'
    | 'star'
    | 'cross'
    | 'wye'
    | 'times'
    | 'wedge'
    | 'tick'
    | 'arrow'

export interface MarkStyle {
    colour: string
    shape: Shape
    hollow?: boolean
}

export const COLOURS = {
    text: '#212934',
    muted: '#5c6775',
    grid: '#e3e7eb',
    shade: '#f3f5f7',
    highlight: '#fff3c4',
    paper: '#ffffff',
    main: '#0072b2',
    warning: '#c44e00',
    target: '#007a59',
}

export const SOURCE_STYLES: Record<SourceChoice, MarkStyle> = {
    anc1: { colour: '#cc79a7', shape: 'square' },
    penta1: { colour: COLOURS.main, shape: 'circle' },
    bcg: { colour: '#009e73', shape: 'diamond' },
    'anc1-growth': { colour: '#882255', shape: 'cross' },
    'penta1-growth': { colour: '#56b4e9', shape: 'wye' },
    projection: { colour: '#e69f00', shape: 'star' },
    un: { colour: COLOURS.text, shape: 'times' },
    instlivebirths: { colour: '#999933', shape: 'wedge' },
    decided: { colour: COLOURS.main, shape: 'circle' },
}

export const KIND_STYLES: Record<ValueKind, MarkStyle> = {
    measured: { colour: COLOURS.main, shape: 'circle' },
    doubtful: { colour: COLOURS.warning, shape: 'diamond', hollow: true },
    'over-100': { colour: COLOURS.warning, shape: 'triangle' },
    assumed: { colour: COLOURS.muted, shape: 'square', hollow: true },
    missing: { colour: COLOURS.muted, shape: 'times' },
}

export const FIGURE_STYLES: Record<FigureId, MarkStyle> = {
    facility: KIND_STYLES.measured,
    aligned: { colour: '#882255', shape: 'square' },
}

export const SURVEY_STYLE: MarkStyle = { colour: COLOURS.text, shape: 'star' }
