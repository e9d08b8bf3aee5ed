import type { MultiPolygon, Point, Polygon } from 'geojson'

export type UnitGeometry = Point | Polygon | MultiPolygon
