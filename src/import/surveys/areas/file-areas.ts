import { cellText } from '../../../language/cell-text'
import { fold } from '../../../language/fold'
import type { Section, SectionRow } from '../layout/sections'
import type { Column, ColumnRole } from '../preview'
import { categoryKind, isSubgroup } from '../words/subgroups'
import { isNational, isTotal } from './area-names'
import type { FileArea } from './match-area'

export type Place = Pick<
    FileArea,
    'name' | 'parents' | 'ids' | 'category' | 'isDoubtful'
>

interface Categorised extends Pick<Section, 'kind'> {
    name: string
    category: string
}

const DHIS2_ID = /^[A-Za-z][A-Za-z0-9]{10}$/

export const placeNamed = (name: string): Place => ({
    name,
    parents: [],
    ids: [],
    category: '',
    isDoubtful: false,
})

const pathKey = (names: string[]): string =>
    names.map(fold).filter(Boolean).join(' / ')

/** STATcompiler writes "Residence : Urban" and "Region : Lakeside (L1)". */
export const splitCategory = (text: string): Categorised => {
    const [, before = '', space, name = text, level = ''] =
        /^(?:([^:]+?)( ?): )?(.+?)( \(L\d\))?$/.exec(text) ?? []
    const category = before + level
    const kind = categoryKind(category) ?? (space ? 'unknown' : null)
    return kind ? { name, category, kind } : { name: text, category: '', kind }
}

/** The category that a row's own cell gives it, else that of a column of categories, else the heading above. */
const categorise = (
    text: string,
    column: string,
    section: Section
): Categorised => {
    const own = splitCategory(text)
    if (own.kind) {
        return own
    }
    if (column) {
        return {
            name: text,
            category: column,
            kind: categoryKind(column) ?? (isTotal(text) ? null : 'unknown'),
        }
    }
    return {
        name: text,
        category: section.kind === 'place' ? '' : section.heading,
        kind: section.kind,
    }
}

/**
 * Gives a function that reads the place of each row in turn: null where its cells are empty, and
 * `people` for a row such as "Urban" under "Residence".
 * The order matters, because the DHS nests an area under the one above by starting it with dots.
 */
export const placeReader = (
    rows: SectionRow[],
    columns: Column[],
    {
        isUnitId,
        isPlace,
    }: Record<'isUnitId' | 'isPlace', (text: string) => boolean>
): ((row: SectionRow) => Place | 'people' | null) => {
    const distinct = ({ index }: Column) =>
        new Set(rows.map(({ cells }) => cellText(cells[index])).filter(Boolean))
            .size
    const having = (role: ColumnRole) => columns.filter((c) => c.role === role)
    const pathColumns = [
        ...having('parent').sort((a, b) => distinct(a) - distinct(b)),
        ...having('area'),
    ]
    const [[idColumn], [categoryColumn], [areaColumn]] = (
        ['areaId', 'category', 'area'] as const
    ).map(having)
    // One total ends the table. Several, each under a place's name, are those places' own.
    const hasSubtotals =
        new Set(
            rows
                .filter(({ cells }) =>
                    isTotal(cellText(cells[areaColumn?.index]))
                )
                .map(({ section }) => section.heading)
        ).size > 1
    let nesting: { depth: number; name: string }[] = []
    // A category is often written once, beside the first of its rows.
    let lastCategory = ''

    return ({ cells, section }) => {
        const text = (column?: Column) =>
            column ? cellText(cells[column.index]) : ''
        const id = text(idColumn)
        const ids = (isUnitId(id) ? [id] : id.split(/[;, ]+/)).filter(
            (one) => isUnitId(one) || DHIS2_ID.test(one)
        )
        const path = pathColumns.map(text).filter(Boolean)
        if (hasSubtotals && section.kind === 'place' && path.length > 0) {
            path.unshift(section.heading)
        }
        // "Total" under a region is that region.
        while (path.length > 1 && isTotal(path[path.length - 1])) {
            path.pop()
        }
        lastCategory = text(categoryColumn) || lastCategory
        const total = isTotal(text(categoryColumn)) ? lastCategory : ''
        const last = path.pop() ?? (ids.length > 0 ? id : total)
        if (!last) {
            return null
        }
        const undotted = last.replace(/^[. ]+(?=[^. ])/, '')
        const { name, category, kind } = categorise(
            undotted,
            lastCategory,
            section
        )
        const isDoubtful =
            (kind === 'people' || kind === 'unknown') &&
            !isTotal(name) &&
            !isNational(name)
        if (
            (kind && isSubgroup(name)) ||
            (isDoubtful && kind === 'people' && !isPlace(name))
        ) {
            return 'people'
        }
        const depth = last.length - undotted.length
        nesting = nesting.filter((above) => above.depth < depth)
        const parents = [...path, ...nesting.map((above) => above.name)]
        nesting.push({ depth, name })
        // "Urban : Total" is the total of a part.
        const isOfPart =
            isDoubtful ||
            (isTotal(name) &&
                name !== undotted &&
                !isTotal(category) &&
                kind !== 'places')
        return {
            name,
            parents: isOfPart
                ? [category]
                : parents.filter((above) => !isNational(above)),
            ids,
            category,
            isDoubtful: isOfPart,
        }
    }
}

/** The distinct areas of a file. */
export class FileAreas {
    private readonly byKey = new Map<string, FileArea>()

    /** Gives the area's key. */
    add(place: Place, row: number, year: number | null): string {
        const path = pathKey([...place.parents, place.name])
        const plain = [path || place.name, ...place.ids].join(' # ')
        // A region and a district may share a name, each under its own heading.
        const namesake = this.byKey.get(plain)
        const key =
            namesake?.category &&
            place.category &&
            namesake.category !== place.category &&
            !isTotal(place.name)
                ? `${plain} # ${fold(place.category)}`
                : plain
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
