// Indicator expressions: numbers, `#{element}`, `#{element.combo}`, `R{dataSet.METRIC}`, `N{indicator}`, `[days]`,
// + - * /, comparisons, && and ||, `if` and brackets.
import { Unsupported } from '../http'

/** Reads a figure by unit index. NaN is no value. */
export type Reader = (unit: number) => number

const ITEM = /[#RN]\{([^}]+)\}/g
const TOKEN = /[#RN]\{[^}]+\}|\d+(?:\.\d+)?|\[days\]|if\(|[=!<>]=|&&|\|\||\S/g

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '==': (a, b) => Number(a === b),
    '!=': (a, b) => Number(a !== b),
    '<': (a, b) => Number(a < b),
    '<=': (a, b) => Number(a <= b),
    '>': (a, b) => Number(a > b),
    '>=': (a, b) => Number(a >= b),
    '&&': (a, b) => a && b,
    '||': (a, b) => a || b,
}

export const itemsIn = (expression: string): string[] =>
    [...expression.matchAll(ITEM)].map((match) => match[1])

/** As in DHIS2, a missing item counts as 0, unless every item is missing. */
export const compileExpression = (
    expression: string,
    readerOf: (item: string) => Reader,
    days: number
): Reader => {
    const tokens: string[] = expression.match(TOKEN) ?? []
    const items: Reader[] = []
    const unsupported = () => new Unsupported(`expression ${expression}`)
    const chain = (signs: string[], operand: () => Reader) => (): Reader => {
        let result = operand()
        while (signs.includes(tokens[0])) {
            const operate = OPERATIONS[tokens.splice(0, 1)[0]]
            const [left, right] = [result, operand()]
            result = (unit) => operate(left(unit), right(unit))
        }
        return result
    }
    const upTo = (end: string): Reader => {
        const inner = whole()
        if (tokens.shift() !== end) {
            throw unsupported()
        }
        return inner
    }
    const atom = (): Reader => {
        const token = tokens.shift() ?? ''
        if (token === '(') {
            return upTo(')')
        }
        if (token === 'if(') {
            const [test, yes, no] = [',', ',', ')'].map(upTo)
            return (unit) => (test(unit) ? yes(unit) : no(unit))
        }
        if (token === '[days]') {
            return () => days
        }
        if (/^\d/.test(token)) {
            return () => Number(token)
        }
        const [item] = itemsIn(token)
        if (!item) {
            throw unsupported()
        }
        const read = readerOf(item)
        items.push(read)
        return (unit) => read(unit) || 0
    }
    const sum = chain(['+', '-'], chain(['*', '/'], atom))
    const comparison = chain(['==', '!='], chain(['<', '<=', '>', '>='], sum))
    const whole = chain(['||'], chain(['&&'], comparison))
    const evaluate = whole()
    if (tokens.length > 0) {
        throw unsupported()
    }
    return (unit) =>
        items.length > 0 && items.every((read) => Number.isNaN(read(unit)))
            ? NaN
            : evaluate(unit)
}
