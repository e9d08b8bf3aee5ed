import { cellText, type TableCell } from '../../src/language/cell-text'
import { fold } from '../../src/language/fold'
import { fromTo } from '../country/months'

const MONTHS = fromTo(1, 12)
const SHORTEST_ABBREVIATION = 3

const NAMES = ['en', 'fr', 'pt'].flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long' })
    return MONTHS.map((month) => ({
        month,
        name: fold(format.format(new Date(2000, month - 1, 15))),
    }))
})

/** 1 to 12, from a number, a date, or an English, French or Portuguese name. Null if it is none, or unclear ("jui"). */
export const monthOfCell = (cell: TableCell): number | null => {
    const text = cellText(cell)
    const number = Number(/^\d{4}-(\d\d)-\d\d$/.exec(text)?.[1] ?? text)
    if (MONTHS.includes(number)) {
        return number
    }
    const start = fold(text)
    const [month, other] = new Set(
        NAMES.filter(({ name }) => name.startsWith(start)).map(
            ({ month }) => month
        )
    )
    return month && !other && start.length >= SHORTEST_ABBREVIATION
        ? month
        : null
}
