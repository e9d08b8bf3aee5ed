// The columns that say what a row is about, where their headers alone do not tell.
import { fold } from '../../../language/fold'
import { isTotal } from '../areas/area-names'
import { countryOf } from '../areas/countries'
import { splitCategory } from '../areas/file-areas'
import { STEP, withoutYear } from '../header-words'
import { isDose, isNumberOrBlank } from '../layout/cells'
import type { ColumnRole } from '../preview'
import { splitCode } from '../words/indicator-codes'
import { categoryKind, isSubgroup, isWhole } from '../words/subgroups'
import { mostly, withRole, type ColumnGuess, type Vocabulary } from './guess'

const STRATA =
    /^(sub ?group|stratifier|stratum|strate|estrato|disaggregation|sous groupe|subgrupo|education|dim ?1)$/
const FEWEST_COUNTRIES = 3
const FINER_THAN_ANY_REGION = 1000

const listsSubgroups = (guess: ColumnGuess): boolean =>
    guess.texts.some((text) => isSubgroup(splitCode(text).name)) &&
    mostly(guess, (text) =>
        [isSubgroup, isWhole].some((test) => test(splitCode(text).name))
    )

const listsCountries = (guess: ColumnGuess, { isPlace }: Vocabulary): boolean =>
    guess.texts.length >= FEWEST_COUNTRIES &&
    guess.texts.filter((text) => countryOf(splitCode(text).name)).length >=
        guess.texts.length / 3 &&
    !mostly(guess, isPlace)

/** Headers whose meaning depends on the other columns. */
export const settlePublishers = (
    guesses: ColumnGuess[],
    words: Vocabulary
): void => {
    const named = (pattern: RegExp) =>
        guesses.find(({ header }) => pattern.test(fold(header)))
    const settle = (guess: ColumnGuess | undefined, role: ColumnRole) =>
        guess && (guess.role = role)
    // The UN's locations are countries and groups of them.
    if (named(/^(locid|locationid)$/)) {
        settle(named(/^location$/), 'country')
    }
    // The World Bank's series are indicators, and IGME's are its estimate and the surveys behind it.
    const isLong = withRole(guesses, 'indicator').length > 0
    settle(named(/^series name$/), isLong ? 'preferred' : 'indicator')
    if (isLong && named(/^series name$/)) {
        settle(named(/^geographic area$/), 'country')
    }
    for (const guess of [...withRole(guesses), ...withRole(guesses, 'area')]) {
        if (listsCountries(guess, words)) {
            guess.role = 'country'
        }
    }
    // In a list of countries, a region is a part of the world.
    const countries = Math.max(
        0,
        ...withRole(guesses, 'country').map(({ texts }) => texts.length)
    )
    for (const guess of withRole(guesses, 'area')) {
        if (
            /^regi/.test(fold(guess.header)) &&
            guess.texts.length < countries
        ) {
            guess.role = 'ignored'
        }
    }
}

/** Under a header that we do not know, the cells may still show what the column is. */
export const guessFromCells = (
    guesses: ColumnGuess[],
    words: Vocabulary
): void => {
    const tests: [ColumnRole, (guess: ColumnGuess) => boolean][] = [
        [
            'indicator',
            (guess) =>
                mostly(guess, (text) => words.measureOf(text) !== null) ||
                // A list of vaccines and their doses has more that we do not use than that we do.
                (guess.texts.some(isDose) &&
                    guess.texts.some(
                        (text) => words.measureOf(text) === 'bcg'
                    )),
        ],
        [
            'area',
            (guess) =>
                mostly(guess, (text) =>
                    words.isPlace(splitCategory(text).name)
                ) ||
                (fold(guess.header) === 'level' &&
                    guess.texts.length > 0 &&
                    !withRole(guesses, 'area').length),
        ],
        [
            'preferred',
            (guess) => listsSubgroups(guess) || STRATA.test(fold(guess.header)),
        ],
    ]
    for (const [role, test] of tests) {
        for (const guess of withRole(guesses)) {
            const isWanted =
                role !== 'indicator' || !withRole(guesses, role).length
            const isFigures =
                words.measureOf(withoutYear(guess.header)) ||
                mostly(guess, (text) => isNumberOrBlank(text) && !isDose(text))
            if (isWanted && !isFigures && test(guess)) {
                guess.role = role
            }
        }
    }
    // Beside the districts, an "Area" of Urban and Rural is no place.
    for (const guess of withRole(guesses, 'area').filter(listsSubgroups)) {
        if (withRole(guesses, 'area').length > 1) {
            guess.role = 'preferred'
        }
    }
}

/** Statistics programs write "Region" or "Sex" in a column of its own, on the left of the names that it lists. */
export const findCategories = (guesses: ColumnGuess[]): void => {
    const isFree = ({ role }: ColumnGuess) =>
        role === undefined || role === 'area' || role === 'preferred'
    const isCategory = (text: string) =>
        isTotal(text) || (categoryKind(text) && !splitCategory(text).kind)
    const at = guesses.slice(1).findIndex((names, before) => {
        const guess = guesses[before]
        return (
            [guess, names].every(isFree) &&
            names.texts.length > 0 &&
            !mostly(names, isNumberOrBlank) &&
            guess.texts.some((text) => categoryKind(text) === 'people') &&
            guess.texts.some(
                (text) => isTotal(text) || categoryKind(text) === 'places'
            ) &&
            mostly(guess, (text) => Boolean(isCategory(text)))
        )
    })
    // Beside a column of areas, they list the parts of each area.
    const hasOtherAreas = withRole(guesses, 'area').some(
        ({ index }) => index !== at && index !== at + 1
    )
    if (at >= 0 && !hasOtherAreas && !withRole(guesses, 'category').length) {
        guesses[at].role = 'category'
        guesses[at + 1].role = 'area'
    }
}

const fineness = ({ header, texts }: ColumnGuess): number =>
    /^(region|regiao|provinc|state|adm(in)? ?1)/.test(fold(header))
        ? texts.length
        : texts.length + FINER_THAN_ANY_REGION

/** Of several columns of places, the finest names the area and the others its parents. */
export const chooseArea = (
    guesses: ColumnGuess[],
    { measureOf }: Vocabulary
): void => {
    const places = withRole(guesses, 'area')
    const dhs = places.find(
        ({ header }) => fold(header) === 'characteristiclabel'
    )
    const finest =
        dhs ?? places.toSorted((a, b) => fineness(a) - fineness(b)).at(-1)
    for (const place of places) {
        place.role = dhs ? 'ignored' : 'parent'
    }
    // Taking a row for the whole country is worse than asking about a column that is no place.
    const area =
        finest ??
        withRole(guesses).find(
            (guess) =>
                guess.texts.length > 0 &&
                !mostly(guess, isNumberOrBlank) &&
                !guess.header.includes(STEP) &&
                !measureOf(withoutYear(guess.header)) &&
                !withRole(guesses, 'country').length
        )
    if (area) {
        area.role = 'area'
    }
}
