// A table with no column of areas is national, unless its caption or its sheet says otherwise.
import { fold } from '../../../language/fold'
import { isCaption } from '../layout/header-rows'
import { isSubgroup } from '../words/subgroups'
import type { UnitIndex } from './unit-index'

const LONGEST_NAME = 4

/** The area or the part of the population that is named, as in "Table B.5 Sampling errors, Lakeside sample". */
export const areaInTitle = (
    titles: string[],
    sheet: string,
    index: UnitIndex
): string => {
    const isArea = (name: string) =>
        index.named(name).some(({ level }) => level > 1)
    const isResidence = (name: string) =>
        isSubgroup(name) && /^(urba|rura)/.test(fold(name))
    const names = titles.filter(isCaption).flatMap((caption) => {
        const words = caption.split(/[\s,:;()]+/)
        return words.flatMap((_, start) =>
            Array.from({ length: LONGEST_NAME }, (_, more) =>
                words.slice(start, start + more + 1).join(' ')
            )
        )
    })
    return (
        [...names, ...titles, sheet]
            .filter(
                (name) =>
                    /^\p{L}{3}/u.test(name) &&
                    (isArea(name) || isResidence(name))
            )
            .sort((a, b) => b.length - a.length)[0] ?? ''
    )
}
