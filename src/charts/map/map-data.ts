import type { UnitValue } from '../../findings/unit-values'
import { flagName, reasonText } from '../../language/flags'
import {
    formatLimits,
    formatList,
    formatNumber,
    formatPercent,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorOf, type Analysis, type Cell } from '../../method/analysis'
import { anchorOf, type FlagId, type SourceId } from '../../method/ids'
import { kindOf } from '../../method/values/trust'
import { readDenominator, type Value } from '../../method/values/value'
import { COLOURS } from '../parts/palette'
import { kindName } from '../parts/value-kind'
import type { MapClass, MapData } from './choropleth-map'
import type { UnitGeometry } from './unit-geometry'

/** How a map sorts units into classes, and what it says of each. */
export interface MapTheme {
    classes: MapClass[]
    classify: (entry: UnitValue) => { inClass: number; text: string }
}

/** One class below the first break, one between each two, and one from the last. */
const graded = (
    breaks: number[],
    colours: string[],
    format: (value: number) => string
): MapClass[] =>
    colours.map((colour, index) => {
        const [low, high] = [breaks[index - 1], breaks[index]].map(format)
        const label =
            index === 0
                ? i18n.t('Under {{high}}', { high })
                : index === breaks.length
                  ? i18n.t('{{low}} or more', { low })
                  : i18n.t('{{low}} to {{high}}', { low, high })
        return { label, colour }
    })

const gradeOf = (breaks: number[], value: number): number =>
    breaks.filter((limit) => value >= limit).length

const SPECIAL_KINDS = ['missing', 'over-100', 'assumed', 'doubtful'] as const

const specialClasses = (): MapClass[] => [
    {
        label: kindName('missing'),
        colour: COLOURS.paper,
        pattern: 'dots',
        rare: true,
    },
    {
        label: kindName('over-100'),
        colour: '#f4a261',
        pattern: 'stripes',
        rare: true,
    },
    {
        label: kindName('assumed'),
        colour: COLOURS.grid,
        pattern: 'grid',
        rare: true,
    },
    {
        label: kindName('doubtful'),
        colour: '#fde0c5',
        pattern: 'slopes',
        rare: true,
    },
]

const withSpecialKinds = (
    classes: MapClass[],
    /** -1 leaves a doubtful value to its special class. */
    classOf: (value: Value) => number,
    describe: (value: Value) => string
): MapTheme => ({
    classes: [...classes, ...specialClasses()],
    classify: ({ value, note }) => {
        const kind = kindOf(value)
        const own =
            kind === 'measured' || kind === 'doubtful' ? classOf(value) : -1
        const special = SPECIAL_KINDS.findIndex((one) => one === kind)
        return {
            inClass: own < 0 ? classes.length + special : own,
            text: value.reason
                ? reasonText(value.reason)
                : (note ?? describe(value)),
        }
    },
})

// After ColorBrewer's YlGnBu and PuOr, without the darkest shades, which hide boundaries.
const SEQUENTIAL = ['#ffffcc', '#c7e9b4', '#7fcdbb', '#41b6c4', '#2c7fb8']
const DIVERGING = ['#e66101', '#fdb863', '#e8e8e8', '#b2abd2', '#8073ac']

/** Fixed classes keep years comparable. Services that few people use get lower ones. */
export const coverageTheme = (values: UnitValue[]): MapTheme => {
    const all = values.flatMap(({ value }) => value.coverage ?? [])
    const mostUnder = (limit: number) =>
        all.filter((coverage) => coverage < limit).length > all.length / 2
    const breaks = mostUnder(20)
        ? [5, 10, 15, 20]
        : mostUnder(60)
          ? [20, 40, 60, 80]
          : [60, 70, 80, 90]
    return withSpecialKinds(
        graded(breaks, SEQUENTIAL, (limit) => formatPercent(limit, 0)),
        (value) =>
            kindOf(value) === 'doubtful'
                ? -1
                : gradeOf(breaks, value.coverage ?? 0),
        ({ coverage, interval }) =>
            `${formatPercent(coverage)} (${formatLimits(interval)})`
    )
}

// The gravest first. A unit is drawn in the first that it has.
const MAPPED_FLAGS: (Omit<MapClass, 'label'> & { flag: FlagId })[] = [
    { flag: 'level-break', colour: '#cc79a7', pattern: 'columns' },
    { flag: 'low-reporting', colour: '#56b4e9', pattern: 'rows' },
    { flag: 'weak-anchor', colour: '#f0e442', pattern: 'slopes' },
    { flag: 'small-count', colour: '#7fcdbb', pattern: 'dashes' },
]

export const flagsTheme = (): MapTheme =>
    withSpecialKinds(
        [
            { label: i18n.t('None of these'), colour: COLOURS.shade },
            ...MAPPED_FLAGS.map(({ flag, ...look }) => ({
                label: flagName(flag),
                ...look,
            })),
        ],
        (value) => {
            const mapped = MAPPED_FLAGS.findIndex(({ flag }) =>
                value.flags.includes(flag)
            )
            return mapped < 0 && kindOf(value) === 'doubtful' ? -1 : 1 + mapped
        },
        ({ flags }) => formatList(flags.map(flagName)) || i18n.t('No flags')
    )

/** The source that is set against the projection: the one in view if it is derived. Null if either is lacking. */
export const ratioSource = (
    { sources }: Analysis,
    inView: SourceId
): SourceId | null =>
    (sources.includes('projection') &&
        [inView, 'penta1' as const, ...sources].find(
            (source) => anchorOf(source) && sources.includes(source)
        )) ||
    null

const RATIO_BREAKS = [0.8, 0.95, 1.05, 1.25]

/** The denominator on the cell's source, over the projected one. */
export const ratioTheme = (analysis: Analysis, cell: Cell): MapTheme => {
    const { stage } = indicatorOf(analysis, cell.indicator)
    const format = (ratio: number) => formatNumber(ratio, 2)
    return {
        classes: [
            ...graded(RATIO_BREAKS, DIVERGING, format),
            specialClasses()[0],
        ],
        classify: ({ unit }) => {
            const [derived, projected] = [
                cell.source,
                'projection' as const,
            ].map((source) =>
                readDenominator(analysis, { ...cell, unit, stage, source })
            )
            const reason = derived.reason ?? projected.reason
            const ratio =
                (derived.denominator ?? NaN) / (projected.denominator ?? NaN)
            return reason
                ? { inClass: DIVERGING.length, text: reasonText(reason) }
                : { inClass: gradeOf(RATIO_BREAKS, ratio), text: format(ratio) }
        },
    }
}

/** `geometry` is by org unit id. `unmapped` names the units that have none. */
export const mapData = (
    { units }: Analysis,
    values: UnitValue[],
    {
        theme,
        geometry,
    }: { theme: MapTheme; geometry: Map<string, UnitGeometry> }
): MapData & { unmapped: string[] } => ({
    classes: theme.classes,
    areas: values.flatMap((entry) => {
        const shape = geometry.get(units[entry.unit].id)
        if (!shape) {
            return []
        }
        const { inClass, text } = theme.classify(entry)
        return {
            id: entry.unit,
            label: `${entry.label} – ${text}`,
            inClass,
            geometry: shape,
        }
    }),
    unmapped: values
        .filter(({ unit }) => !geometry.has(units[unit].id))
        .map(({ label }) => label),
})
