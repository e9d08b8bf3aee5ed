import { cellText } from '../../../language/cell-text'
import { fold } from '../../../language/fold'
import { kindOf } from '../../../language/measures'
import type { Table } from '../find-table'
import {
    plainRole,
    saysUnweighted,
    STEP,
    withoutYear,
    yearIn,
} from '../header-words'
import {
    isNumber,
    isNumberOrBlank,
    isYear,
    splitEstimate,
} from '../layout/cells'
import type { Column, ColumnRole } from '../preview'
import { olderChildrenIn } from '../words/report-names'
import { isWhole, mentionsSubgroup } from '../words/subgroups'
import {
    isBlank,
    mostly,
    withRole,
    type ColumnGuess,
    type Vocabulary,
} from './guess'
import {
    chooseArea,
    findCategories,
    guessFromCells,
    settlePublishers,
} from './label-columns'
import { partOfHeader, subjectOf } from './value-columns'

const roleOfHeader = (
    header: string,
    headers: string[],
    { measureOf }: Vocabulary
): ColumnRole | undefined => {
    const name = withoutYear(header)
    const split = partOfHeader(header)
    const subject = subjectOf(split?.subject ?? '')
    if (
        plainRole(name) ||
        (split && !subject && (!split.subject || !measureOf(name)))
    ) {
        return plainRole(name) ?? split?.part
    }
    // "ANC1 SE" is a standard error, but "Relative SE" and "Low birth weight" are something else.
    const isOfValue =
        subject &&
        (measureOf(subject) ||
            headers.some((other) => fold(subjectOf(other)) === fold(subject)))
    return isOfValue && !measureOf(name) ? split?.part : undefined
}

/** In a table with a column of indicators, a header such as "Card" or "Urban" holds no figure of the whole. */
const isOfPart = (header: string, { isPlace }: Vocabulary): boolean => {
    const subject = subjectOf(header)
    return (
        !isPlace(subject) &&
        mentionsSubgroup(subject.replace(olderChildrenIn(subject), ''))
    )
}

/** The total of a distribution, which could pass for the total of the indicator beside it. */
const isAlwaysHundred = ({ header, texts }: ColumnGuess): boolean =>
    isWhole(header.split(STEP).at(-1) ?? '') &&
    /total|ensemble/i.test(header) &&
    texts.length > 0 &&
    texts.every((text) => /^100([.,]0+)?$/.test(text))

const chooseValues = (guesses: ColumnGuess[], words: Vocabulary): void => {
    const has = (role: ColumnRole) => withRole(guesses, role).length > 0
    const isLong = has('indicator')
    const isSettled = isLong && has('value')
    const numeric = withRole(guesses).filter(
        (guess) =>
            guess.header &&
            guess.texts.some(isNumber) &&
            mostly(guess, isNumberOrBlank)
    )
    for (const guess of withRole(guesses)) {
        const measure = words.measureOf(withoutYear(guess.header))
        const isAreaOrYear =
            !has('area') ||
            yearIn(guess.header) !== null ||
            subjectOf(guess.header) === '' ||
            isWhole(guess.header)
        if (isLong && measure && kindOf(measure) === 'size') {
            guess.role = 'sampleSize'
        } else if (
            isLong ? isOfPart(guess.header, words) : isAlwaysHundred(guess)
        ) {
            guess.role = 'ignored'
        } else if (!isLong && measure) {
            guess.role = 'value'
        } else if (
            (numeric.includes(guess) ||
                (isBlank(guess) &&
                    (isYear(guess.header) ||
                        (guess.header.includes(STEP) && isLong)))) &&
            !isSettled &&
            (!isLong || isAreaOrYear || numeric.length === 1)
        ) {
            guess.role = 'value'
        }
    }
}

/** "95% CI" over two columns of numbers is the lower limit and the upper. Over "93 (91-96)" it is the value too. */
const splitIntervals = (guesses: ColumnGuess[]): void => {
    for (const guess of withRole(guesses, 'ci')) {
        const next = guesses[guess.index + 1]
        if (mostly(guess, (text) => splitEstimate(text) !== null)) {
            guess.role = 'value'
        } else if (
            guess.role === 'ci' &&
            [guess.header, ''].includes(next?.header) &&
            [guess, next].every((one) => mostly(one, isNumber))
        ) {
            guess.role = 'ciLow'
            Object.assign(next, { role: 'ciHigh', header: guess.header })
        }
    }
}

/** An indicator's name over several columns of figures does not say which is the coverage, so they all claim to be. */
const spreadBareLabels = (
    guesses: ColumnGuess[],
    { measureOf }: Vocabulary
): void => {
    guesses.slice(1).forEach((guess, at) => {
        const { role, header } = guesses[at]
        if (
            !guess.header &&
            mostly(guess, isNumber) &&
            role === 'value' &&
            measureOf(withoutYear(header))
        ) {
            Object.assign(guess, { role, header })
        }
    })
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
    settlePublishers(guesses, words)
    guessFromCells(guesses, words)
    findCategories(guesses)
    splitIntervals(guesses)
    chooseArea(guesses, words)
    chooseValues(guesses, words)
    spreadBareLabels(guesses, words)
    preferUnweighted(guesses)
    // Reports leave empty columns between their groups, under the label that is merged across them.
    const isSpacer = ({ header }: ColumnGuess) =>
        !header ||
        table.headers.some((other) => other.startsWith(header + STEP))
    return guesses
        .filter((guess) => guess.example || !isSpacer(guess))
        .map(({ index, header, example, role = 'ignored' }) => ({
            index,
            header,
            example,
            role,
        }))
}
