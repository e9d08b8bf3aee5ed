// DHIS2 holds rings wound either way. d3 reads the wrong way as "all the globe but this".
import { geoArea } from 'd3-geo'
import type { Position } from 'geojson'
import type { UnitGeometry } from './unit-geometry'

const HEMISPHERE = 2 * Math.PI

const rewindRings = (rings: Position[][]): Position[][] =>
    rings.map((ring, index) => {
        const isSmall =
            geoArea({ type: 'Polygon', coordinates: [ring] }) < HEMISPHERE
        const isHole = index > 0
        return isSmall === isHole ? [...ring].reverse() : ring
    })

// A ring of fewer than four positions encloses nothing, and d3 cannot draw it.
const drawable = (polygons: Position[][][]): Position[][][] =>
    polygons
        .filter(([outer]) => outer.length >= 4)
        .map((rings) => rewindRings(rings.filter((ring) => ring.length >= 4)))

export const rewind = (geometry: UnitGeometry): UnitGeometry =>
    geometry.type === 'Point'
        ? geometry
        : {
              type: 'MultiPolygon',
              coordinates: drawable(
                  geometry.type === 'Polygon'
                      ? [geometry.coordinates]
                      : geometry.coordinates
              ),
          }
