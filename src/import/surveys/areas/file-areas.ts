import { cellText, type TableCell } from '../../../language/cell-text'
import { fold } from '../../../language/fold'
import type { Table } from '../find-table'
import type { Column, ColumnRole } from '../preview'
import { isNational, isTotal } from './area-names'
import type { FileArea } from './match-area'

export type Place = Pick<FileArea, 'name' | 'parents' | 'ids' | 'country'>

const DHIS2_ID = /^[A-Za-z][A-Za-z0-9]{10}$/

export const placeNamed = (name: string): Place => ({
    name,
    parents: [],
    ids: [],
    country: '',
})

const pathKey = (names: string[]): string =>
    names.map(fold).filter(Boolean).join(' / ')

/**
 * Gives a function that reads the place of each row in turn, or null where its cells are empty.
 * The order matters, because the DHS nests an area under the one above by starting it with dots.
 */
export const placeReader = (
    table: Table,
    columns: Column[],
    isUnitId: (id: string) => boolean
): ((cells: TableCell[]) => Place | null) => {
    const distinct = ({ index }: Column) =>
        new Set(
            table.rows
                .map(({ cells }) => cellText(cells[index]))
                .filter(Boolean)
        ).size
    const having = (role: ColumnRole) => columns.filter((c) => c.role === role)
    const pathColumns = [
        ...having('parent').sort((a, b) => distinct(a) - distinct(b)),
        ...having('area'),
    ]
    const country = having('country').find((column) => distinct(column) > 1)
    const [idColumn] = having('areaId')
    let nesting: { depth: number; name: string }[] = []

    return (cells) => {
        const text = (column?: Column) =>
            column ? cellText(cells[column.index]) : ''
        const id = text(idColumn)
        const ids = (isUnitId(id) ? [id] : id.split(/[;, ]+/)).filter(
            (one) => isUnitId(one) || DHIS2_ID.test(one)
        )
        const path = pathColumns.map(text).filter(Boolean)
        // "Total" under a region is that region.
        while (path.length > 1 && isTotal(path[path.length - 1])) {
            path.pop()
        }
        const last = path.pop() ?? (ids.length > 0 ? id : '')
        if (!last) {
            return null
        }
        const name = last.replace(/^[. ]+(?=[^. ])/, '')
        const depth = last.length - name.length
        nesting = nesting.filter((above) => above.depth < depth)
        const parents = [...path, ...nesting.map((above) => above.name)]
        nesting.push({ depth, name })
        return {
            name,
            parents: parents.filter((above) => !isNational(above)),
            ids,
            country: text(country),
        }
    }
}

/** The distinct areas of a file. */
export class FileAreas {
    private readonly byKey = new Map<string, FileArea>()

    /** Gives the area's key. */
    add(place: Place, row: number, year: number | null): string {
        const path = pathKey([place.country, ...place.parents, place.name])
        const key = [path || place.name, ...place.ids].join(' # ')
        const area = this.byKey.get(key) ?? {
            ...place,
            key,
            row,
            hasChildren: false,
            years: new Set(),
        }
        area.years.add(year)
        this.byKey.set(key, area)
        return key
    }

    list(): FileArea[] {
        const areas = [...this.byKey.values()]
        const above = new Set(areas.map(({ parents }) => pathKey(parents)))
        return areas.map((area) => ({
            ...area,
            hasChildren: above.has(pathKey([...area.parents, area.name])),
        }))
    }
}
