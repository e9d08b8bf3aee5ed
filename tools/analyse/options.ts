import * as v from 'valibot'
import { parseNumber } from '../../src/language/parse-number'
import { UserError } from '../../src/language/user-error'
import {
    CLEANING_RULES,
    type CleaningRule,
    type MultipleBirthsRule,
} from '../../src/method/assumptions'
import { yearSchema } from '../../src/settings/schema'
import { readFlags, typedPath } from './command'

export const USAGE = `npm run analyse -- --workbook FILE --out FILE.csv [--settings FILE.json]
    [--anc1 98] [--penta1 97] [--survey FILE] [--reference-year 2021]
    [--multiple-births simple|countdown] [--adjust none|cautious|countdown]

docs/command-line.md explains each flag.`

const FLAGS = [
    'workbook',
    'out',
    'settings',
    'anc1',
    'penta1',
    'survey',
    'reference-year',
    'multiple-births',
    'adjust',
] as const
type Flag = (typeof FLAGS)[number]

export interface Options {
    workbook: string
    out: string
    settings?: string
    survey?: string
    anc1?: number
    penta1?: number
    referenceYear?: number
    multipleBirths?: MultipleBirthsRule
    adjust?: 'none' | CleaningRule
}

// 0.98 is surely a proportion, and taken as a percentage would give a hundredfold denominator.
const percentOf = (text: string): number | undefined => {
    const parsed = parseNumber(text, 'decimal')
    return parsed.kind === 'number' && parsed.value > 1 && parsed.value <= 100
        ? parsed.value
        : undefined
}

const yearOf = (text: string): number | undefined =>
    v.is(yearSchema, Number(text)) ? Number(text) : undefined

export const readOptions = (args: string[]): Options => {
    const flags = readFlags(args, FLAGS)
    const read = <Value>(
        flag: Flag,
        valueOf: (text: string) => Value | undefined,
        wanted: string
    ) => {
        const text = flags[flag]
        const value = text === undefined ? undefined : valueOf(text)
        if (text !== undefined && value === undefined) {
            throw new UserError(`--${flag} is "${text}". Give ${wanted}.`)
        }
        return value
    }
    const oneOf = <Choice extends string>(flag: Flag, choices: Choice[]) =>
        read(
            flag,
            (text) => choices.find((choice) => choice === text.toLowerCase()),
            choices.join(' or ')
        )
    const percent = (flag: Flag) =>
        read(
            flag,
            percentOf,
            "the survey's coverage as a percentage above 1 and up to 100, such as 97.5"
        )

    const [workbook, out, settings, survey] = (
        ['workbook', 'out', 'settings', 'survey'] as const
    ).map((flag) => flags[flag] && typedPath(flags[flag]))
    if (!workbook || !out) {
        throw new UserError(
            `--${workbook ? 'out' : 'workbook'} is missing. The command is:\n\n${USAGE}`
        )
    }
    if ([workbook, settings, survey].includes(out)) {
        throw new UserError(
            '--out names one of the input files. Give another name, so that it is not overwritten.'
        )
    }
    return {
        workbook,
        out,
        settings,
        survey,
        anc1: percent('anc1'),
        penta1: percent('penta1'),
        referenceYear: read('reference-year', yearOf, 'a year such as 2021'),
        multipleBirths: oneOf('multiple-births', ['simple', 'countdown']),
        adjust: oneOf('adjust', ['none', ...CLEANING_RULES]),
    }
}
