// Of the countries in a file, the one whose hierarchy this is.
import { cellText } from '../../../language/cell-text'
import { fold } from '../../../language/fold'
import type { Settings } from '../../../settings/schema'
import type { TableRow } from '../find-table'
import { filled, isNumber } from '../layout/cells'
import type { Column, CountryChoice } from '../preview'
import { splitCode } from '../words/indicator-codes'
import { isNational, isTotal } from './area-names'
import { countryOf } from './countries'
import { splitCategory } from './file-areas'
import type { UnitIndex } from './unit-index'

interface Given {
    index: UnitIndex
    remembered: Settings['nameMatches']['areas']
    chosen?: string
}

/** Kept apart from the areas, one of which may have a country's name. */
export const countryKey = (name: string): string => `country # ${fold(name)}`

const isCode = (text: string): boolean => /^[a-z]{2,3}$/.test(fold(text))

/** Gives a function that reads a row's country: its name where the file has one, then its codes. */
export const countryReader = (
    columns: Column[]
): ((row: TableRow) => string[]) => {
    const own = columns
        .filter(({ role }) => role === 'country')
        .filter(({ example }) => example)
        .sort((a, b) => Number(isCode(a.example)) - Number(isCode(b.example)))
    return ({ cells }) =>
        own.flatMap(({ index }) => {
            const { name, code } = splitCode(cellText(cells[index]))
            return code ? [name, code] : [name]
        })
}

/** Whether at least half of the places that the rows name are in the hierarchy. */
const namesOurAreas = (
    rows: TableRow[],
    columns: Column[],
    index: UnitIndex
): boolean => {
    const [area, id] = ['area', 'areaId'].map((role) =>
        columns.find((column) => column.role === role)
    )
    if (
        id &&
        rows.some(({ cells }) => index.byId.has(cellText(cells[id.index])))
    ) {
        return true
    }
    const names = [
        ...new Set(
            rows.map(({ cells }) => (area ? cellText(cells[area.index]) : ''))
        ),
    ]
        .map((text) => splitCategory(text))
        .filter(
            ({ name, kind }) =>
                name && kind !== 'people' && !isTotal(name) && !isNational(name)
        )
    const ours = names.filter(({ name }) => index.named(name).length > 0)
    return ours.length > 0 && ours.length >= names.length / 2
}

/** Null if the file names no country. */
export const chooseCountry = (
    rows: TableRow[],
    columns: Column[],
    { index, remembered, chosen }: Given
): CountryChoice | null => {
    const read = countryReader(columns)
    const countries = new Map<string, { texts: string[]; rows: TableRow[] }>()
    const spellings = new Map<string, string>()
    for (const row of rows) {
        const texts = read(row)
        // Notes under a table stand in the same column.
        if (
            texts[0] &&
            filled(row.cells).some((at) => isNumber(row.cells[at]))
        ) {
            const name = spellings.get(fold(texts[0])) ?? texts[0]
            spellings.set(fold(name), name)
            const country = countries.get(name) ?? { texts, rows: [] }
            country.rows.push(row)
            countries.set(name, country)
        }
    }
    const names = [...countries.keys()]
    if (names.length === 0) {
        return null
    }
    if (chosen !== undefined && countries.has(chosen)) {
        return { names, name: chosen, isChosen: true }
    }
    const root = index.units.find(({ level }) => level === 1)
    const ours = root ? countryOf(root.name) : null
    const mayBeOurs = (name: string) => !ours || !countryOf(name)
    const tests: ((
        name: string,
        country: { texts: string[]; rows: TableRow[] }
    ) => boolean)[] = [
        (name) => fold(name) === fold(root?.name ?? '') || isNational(name),
        (_, { texts }) => ours !== null && texts.map(countryOf).includes(ours),
        (name) =>
            mayBeOurs(name) && index.named(name).some((unit) => unit === root),
        (name) =>
            [countryKey(name), fold(name)].some(
                (key) => remembered[key]?.length === 0
            ),
        (name, { rows }) =>
            mayBeOurs(name) && namesOurAreas(rows, columns, index),
        (name) =>
            names.length === 1 &&
            isCode(name) &&
            !countryOf(name) &&
            fold(root?.name ?? '').startsWith(fold(name)),
    ]
    for (const test of tests) {
        const found = [...countries].filter(([name, country]) =>
            test(name, country)
        )
        if (found.length === 1) {
            return { names, name: found[0][0], isChosen: false }
        }
    }
    return { names, name: null, isChosen: false }
}
