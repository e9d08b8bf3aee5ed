// What the formula of a DHIS2 indicator does to the values that go into it.
import type { DataItem, Described, Formula } from './data-item'

const DATA = /(?:#|[ADINR])\{[^}]*\}/g
const CONSTANT = /C\{[^}]*\}|\d*\.?\d+/g

/** With `x` for each piece of data and `k` for each number. */
const outline = (expression: string): string =>
    expression.replace(DATA, 'x').replace(CONSTANT, 'k').replace(/\s/g, '')

/** The elements and indicators in its numerator. */
export const referencesOf = ({ formula }: DataItem): string[] =>
    [...(formula?.numerator ?? '').matchAll(/[#N]\{(\w+)/g)].map(([, id]) => id)

/** An item, and all that lies behind it, once each. */
export const partsOf = (id: string, described: Described): DataItem[] => {
    const ids = new Set([id])
    const parts: DataItem[] = []
    for (const next of ids) {
        const item = described.get(next)
        if (item) {
            parts.push(item)
            referencesOf(item).forEach((behind) => ids.add(behind))
        }
    }
    return parts
}

export const dividesByData = ({ numerator, denominator }: Formula): boolean =>
    /[^k()*/+-]/.test(outline(denominator)) ||
    /\/\(*(?:k[*+-]\(*)*x/.test(outline(numerator))

/** Such as a percentage of 1. A percentage of 100 is the count itself. */
export const isScaled = ({ factor, denominator }: Formula): boolean =>
    factor !== 1 && Number(denominator) !== factor

/** It runs a total, counts days, holds reporting rates or changes how its elements add up. */
export const dependsOnPeriod = ({ numerator }: Formula): boolean =>
    /\[\w+\]|\.(yearToDate|aggregationType)\b|R\{/.test(numerator)

/** Elements times numbers, added up. Only then is a quarter the sum of its months. */
export const isPlainSum = ({ numerator }: Formula): boolean =>
    !/[ADI]\{/.test(numerator) &&
    /^[x()+-]+$/.test(outline(numerator).replace(/[*/]k|k\*/g, ''))
