import { isNumber, isNumberOrBlank } from '../layout/cells'
import type { Column, ColumnRole } from '../preview'

export interface Vocabulary {
    measureOf: (name: string) => string | null
    isPlace: (name: string) => boolean
}

export interface ColumnGuess extends Omit<Column, 'role'> {
    role?: ColumnRole
    /** The distinct texts in the column. */
    texts: string[]
}

const SAMPLE = 200

export const mostly = (
    { texts }: ColumnGuess,
    test: (text: string) => boolean
): boolean => {
    const sample = texts.slice(0, SAMPLE)
    return sample.length > 0 && sample.filter(test).length >= sample.length / 2
}

export const isBlank = ({ texts }: ColumnGuess): boolean =>
    texts.every((text) => isNumberOrBlank(text) && !isNumber(text))

export const withRole = (
    guesses: ColumnGuess[],
    role?: ColumnRole
): ColumnGuess[] => guesses.filter((guess) => guess.role === role)
