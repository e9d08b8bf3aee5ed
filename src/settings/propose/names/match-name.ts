// What a data item may count, going by its name alone, and how doubtful that is.
import { isWhole, partIn, type Part } from './parts'
import { hasSubject, readName, type Reading } from './read-name'
import { sensesOf, type Sense, type Target } from './senses'

export interface NameMatch {
    target: Target
    /** 0 for a name that says just this, and about 1 more for each word that may narrow it. */
    doubt: number
    /** Null unless it counts one age group, sex or strategy only. */
    part: Part | null
    /** The same for names that differ only in their part. */
    stem: string
}

/** The doubt below which an item is proposed by its name, proposed if its size fits, listed, and suggested at all. */
export const DOUBT = { sure: 1, settledBySize: 3, likely: 4, remote: 6 }

export const PART_DOUBT = 1

// One common word makes these, so any other word is likelier to change the subject.
const LOOSELY_NAMED: Target[] = ['instdeliveries', 'instbirths', 'total']

const doubtOfWords = (
    { unknown, labels, meanings }: Reading,
    target: Target
): number =>
    (LOOSELY_NAMED.includes(target)
        ? 2 * unknown.length
        : unknown.length && 0.4 + 0.7 * unknown.length) +
    0.15 * Math.min(labels.length, 3) +
    // IPT is the malaria programme's own.
    (meanings.has('programme') ? (target.startsWith('ipt') ? 0.4 : 1.5) : 0) +
    (meanings.has('home') ? 2 : 0) +
    (meanings.has('group') ? 0.5 : 0) +
    (meanings.has('antigen') && /^(bcg|measles)/.test(target) ? 0.5 : 0)

const matchOf = (
    reading: Reading,
    { target, doubt, explains = [] }: Sense
): NameMatch => {
    const part = partIn(reading)
    explains.forEach((kind) => delete part[kind])
    return {
        target,
        doubt:
            doubt +
            doubtOfWords(reading, target) +
            (isWhole(part) ? 0 : PART_DOUBT),
        part: isWhole(part) ? null : part,
        stem: [...reading.unknown, ...reading.labels].sort().join(' '),
    }
}

export const matchName = (name: string): NameMatch[] => {
    if (!hasSubject(name)) {
        return []
    }
    const reading = readName(name)
    return sensesOf(reading)
        .map((sense) => matchOf(reading, sense))
        .filter(({ doubt }) => doubt < DOUBT.remote)
}

export interface Names {
    name: string
    /** Such as the short name and the code. */
    otherNames?: string[]
}

const OTHER_NAME_DOUBT = 0.5

const matchNames = ({ name, otherNames = [] }: Names): NameMatch[] => {
    const own = matchName(name)
    if (own.length > 0) {
        return otherNames.some((other) => readName(other).meanings.has('rate'))
            ? []
            : own
    }
    const others = otherNames.map(matchName).find((found) => found.length > 0)
    if (!others) {
        return []
    }
    // A code is often copied from another item, so it speaks only for a name that says nothing against it.
    const reading = readName(name)
    const isSilent =
        reading.numbers.size === 0 &&
        isWhole(partIn(reading)) &&
        !(
            [
                'rate',
                'stock',
                'other',
                'illness',
                'expected',
                'population',
            ] as const
        ).some((meaning) => reading.meanings.has(meaning))
    return isSilent
        ? others.map((match) => ({
              ...match,
              doubt: match.doubt + OTHER_NAME_DOUBT,
          }))
        : []
}

const lettersIn = (name: string): number => name.replace(/\P{L}/gu, '').length

/** Every match of every item, the likeliest first. Of two that are as likely, the shorter name says less besides. */
export const rankByName = <Item extends Names>(
    items: Item[]
): (NameMatch & { item: Item })[] =>
    items
        .flatMap((item) =>
            matchNames(item).map((match) => ({
                ...match,
                item,
                letters: lettersIn(item.name),
            }))
        )
        .sort(
            (a, b) =>
                a.doubt - b.doubt ||
                a.letters - b.letters ||
                (a.item.name < b.item.name ? -1 : 1)
        )
