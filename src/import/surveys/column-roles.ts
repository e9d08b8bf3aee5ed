import { cellText } from '../../language/cell-text'
import { fold } from '../../language/fold'
import { kindOf } from '../../language/measures'
import { isNumber, type Table } from './find-table'
import {
    plainRole,
    saysUnweighted,
    splitPart,
    withoutYear,
    yearIn,
} from './header-words'
import type { Column, ColumnRole } from './preview'

export interface Vocabulary {
    measureOf: (name: string) => string | null
    isPlace: (name: string) => boolean
}

interface ColumnGuess extends Omit<Column, 'role'> {
    role?: ColumnRole
    /** The distinct texts in the column. */
    texts: string[]
}

const SAMPLE = 200
const FINER_THAN_ANY_REGION = 1000

const mostly = (
    { texts }: ColumnGuess,
    test: (text: string) => boolean
): boolean => {
    const sample = texts.slice(0, SAMPLE)
    return sample.length > 0 && sample.filter(test).length >= sample.length / 2
}

const withRole = (guesses: ColumnGuess[], role?: ColumnRole): ColumnGuess[] =>
    guesses.filter((guess) => guess.role === role)

const roleOfHeader = (
    header: string,
    headers: string[],
    { measureOf }: Vocabulary
): ColumnRole | undefined => {
    const name = withoutYear(header)
    const split = splitPart(name)
    if (plainRole(name) || split?.subject === '') {
        return plainRole(name) ?? split?.part
    }
    // "ANC1 SE" is a standard error, but "Relative SE" and "Low birth weight" are something else.
    const isOfValue =
        split &&
        (measureOf(split.subject) ||
            headers.some((other) => fold(withoutYear(other)) === split.subject))
    return isOfValue && !measureOf(name) ? split.part : undefined
}

/** Under a header that we do not know, the cells may still show what the column is. */
const guessFromCells = (guesses: ColumnGuess[], words: Vocabulary): void => {
    const tests: [ColumnRole, (text: string) => boolean][] = [
        ['indicator', (text) => words.measureOf(text) !== null],
        ['area', words.isPlace],
    ]
    for (const [role, test] of tests) {
        for (const guess of withRole(guesses)) {
            const isWanted = role === 'area' || !withRole(guesses, role).length
            if (isWanted && !mostly(guess, isNumber) && mostly(guess, test)) {
                guess.role = role
            }
        }
    }
}

const fineness = ({ header, texts }: ColumnGuess): number =>
    /^(region|regiao|provinc|state|adm(in)? ?1)/.test(fold(header))
        ? texts.length
        : texts.length + FINER_THAN_ANY_REGION

/** Of several columns of places, the finest names the area and the others its parents. */
const chooseArea = (guesses: ColumnGuess[]): void => {
    const places = withRole(guesses, 'area')
    const dhs = places.find(
        ({ header }) => fold(header) === 'characteristiclabel'
    )
    const finest =
        dhs ??
        places.toSorted((a, b) => fineness(a) - fineness(b)).at(-1) ??
        withRole(guesses, 'country')[0]
    for (const place of places) {
        place.role = dhs ? 'ignored' : 'parent'
    }
    // Taking a row for the whole country is worse than asking about a column that is no place.
    const area =
        finest ??
        withRole(guesses).find(
            (guess) => guess.texts.length > 0 && !mostly(guess, isNumber)
        )
    if (area) {
        area.role = 'area'
    }
}

const chooseValues = (
    guesses: ColumnGuess[],
    { measureOf }: Vocabulary
): void => {
    const has = (role: ColumnRole) => withRole(guesses, role).length > 0
    const isLong = has('indicator')
    const isSettled = isLong && has('value')
    const numeric = withRole(guesses).filter(
        (guess) => guess.header && mostly(guess, isNumber)
    )
    for (const guess of withRole(guesses)) {
        const measure = measureOf(withoutYear(guess.header))
        const isAreaOrYear = !has('area') || yearIn(guess.header) !== null
        if (isLong && measure && kindOf(measure) === 'size') {
            guess.role = 'sampleSize'
        } else if (!isLong && measure) {
            guess.role = 'value'
        } else if (
            numeric.includes(guess) &&
            !isSettled &&
            (!isLong || isAreaOrYear || numeric.length === 1)
        ) {
            guess.role = 'value'
        }
    }
}

const preferUnweighted = (guesses: ColumnGuess[]): void => {
    const sizes = withRole(guesses, 'sampleSize')
    if (sizes.some(({ header }) => saysUnweighted(header))) {
        sizes
            .filter(({ header }) => !saysUnweighted(header))
            .forEach((size) => (size.role = 'weightedSize'))
    }
}

export const guessColumns = (table: Table, words: Vocabulary): Column[] => {
    const guesses = table.headers.map((header, index): ColumnGuess => {
        const texts = [
            ...new Set(table.rows.map(({ cells }) => cellText(cells[index]))),
        ].filter(Boolean)
        const role = roleOfHeader(header, table.headers, words)
        return { index, header, role, texts, example: texts[0] ?? '' }
    })
    guessFromCells(guesses, words)
    chooseArea(guesses)
    chooseValues(guesses, words)
    preferUnweighted(guesses)
    return guesses
        .filter(({ header, example }) => header || example)
        .map(({ index, header, example, role = 'ignored' }) => ({
            index,
            header,
            example,
            role,
        }))
}
