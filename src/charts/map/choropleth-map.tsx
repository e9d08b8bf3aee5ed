import { geoMercator, geoPath } from 'd3-geo'
import { useId, useMemo } from 'react'
import { ChartSvg } from '../parts/chart-svg'
import { COLOURS } from '../parts/palette'
import { rewind } from './rewind'
import type { UnitGeometry } from './unit-geometry'

export interface MapClass {
    label: string
    colour: string
    /** Drawn over the colour. */
    pattern?: keyof typeof PATTERNS
    /** Keeps it out of the legend unless it is on the map. */
    rare?: boolean
}

export interface MapArea {
    id: number
    /** Shown on hovering. */
    label: string
    /** An index in `classes`. */
    inClass: number
    geometry: UnitGeometry
}

export interface MapData {
    classes: MapClass[]
    areas: MapArea[]
}

interface Props extends MapData {
    width: number
    /** A wide country takes less. */
    maxHeight?: number
    onAreaClick?: (id: number) => void
}

const PATTERNS = {
    stripes: 'M-1,1L1,-1M0,6L6,0M5,7L7,5',
    dots: 'M2,2.5h2m0,1h-2',
    grid: 'M0,3H6M3,0V6',
    rows: 'M0,3H6',
    columns: 'M3,0V6',
    slopes: 'M-1,5L1,7M0,0L6,6M5,-1L7,1',
    dashes: 'M1,1.5H4M4.5,3V6',
}
const MARGIN = 8

const outline = (areas: MapArea[], width: number, maxHeight: number) => {
    const geometries = areas.map(({ geometry }) => rewind(geometry))
    const all = { type: 'GeometryCollection' as const, geometries }
    const projection = geoMercator().fitSize(
        [width - 2 * MARGIN, maxHeight - 2 * MARGIN],
        all
    )
    // A single point has no extent to fit.
    if (!Number.isFinite(projection.scale()) || projection.scale() === 0) {
        projection.scale(1).translate([width / 2, 0])
    }
    const path = geoPath(projection).digits(1).pointRadius(6)
    const [top, bottom] = path
        .bounds(all)
        .map(([, y]) => (Number.isFinite(y) ? y : 0))
    return {
        paths: geometries.map((geometry) => path(geometry) ?? ''),
        shift: `translate(${MARGIN},${MARGIN - top})`,
        height: bottom - top + 2 * MARGIN,
    }
}

export const ChoroplethMap = ({
    width,
    maxHeight = 460,
    classes,
    areas,
    onAreaClick,
}: Props) => {
    const id = `map${useId().replace(/\W/g, '')}`
    // Points come last, so that no polygon hides them.
    const ordered = useMemo(() => {
        const isPoint = (area: MapArea) =>
            Number(area.geometry.type === 'Point')
        return [...areas].sort((a, b) => isPoint(a) - isPoint(b))
    }, [areas])
    const { paths, shift, height } = useMemo(
        () => outline(ordered, width, maxHeight),
        [ordered, width, maxHeight]
    )
    const fills = classes.map(({ colour, pattern }, index) =>
        pattern ? `url(#${id}-${index})` : colour
    )
    const legend = classes.flatMap(({ label, rare }, index) =>
        !rare || areas.some(({ inClass }) => inClass === index)
            ? { label, fill: fills[index] }
            : []
    )
    return (
        <ChartSvg width={width} height={height} legend={legend}>
            <defs>
                {classes.map(
                    ({ colour, pattern }, index) =>
                        pattern && (
                            <pattern
                                key={index}
                                id={`${id}-${index}`}
                                width={6}
                                height={6}
                                patternUnits="userSpaceOnUse"
                            >
                                <rect width={6} height={6} fill={colour} />
                                <path
                                    d={PATTERNS[pattern]}
                                    stroke={COLOURS.text}
                                    strokeOpacity={0.7}
                                />
                            </pattern>
                        )
                )}
            </defs>
            <g
                transform={shift}
                stroke={COLOURS.text}
                strokeWidth={0.5}
                strokeLinejoin="round"
            >
                {ordered.map((area, index) => (
                    <path
                        key={area.id}
                        d={paths[index]}
                        fill={fills[area.inClass]}
                        cursor={onAreaClick && 'pointer'}
                        onClick={onAreaClick && (() => onAreaClick(area.id))}
                    >
                        <title>{area.label}</title>
                    </path>
                ))}
            </g>
        </ChartSvg>
    )
}
