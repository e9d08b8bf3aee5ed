import { formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'

export interface Problem {
    /** Counted from 1, as a spreadsheet does. None where it concerns the whole file. */
    rows: number[]
    message: string
}

const ROWS_NAMED = 10

/** Gathers the rows that share a message. */
export class ProblemList {
    private readonly rowsByMessage = new Map<string, Set<number>>()

    add(message: string, rows: number[] = []): void {
        const known = this.rowsByMessage.get(message) ?? new Set()
        rows.forEach((row) => known.add(row))
        this.rowsByMessage.set(message, known)
    }

    list(): Problem[] {
        return [...this.rowsByMessage].map(([message, rows]) => ({
            message,
            rows: [...rows].sort((a, b) => a - b),
        }))
    }
}

export interface Findings {
    errors: ProblemList
    notes: ProblemList
}

export const describeProblem = ({ rows, message }: Problem): string => {
    if (rows.length === 0) {
        return message
    }
    if (rows.length === 1) {
        return i18n.t('Row {{row}}. {{message}}', { row: rows[0], message })
    }
    const named = rows.slice(0, ROWS_NAMED).map(String)
    return rows.length > ROWS_NAMED
        ? i18n.t('Rows {{rows}} and {{more}} more. {{message}}', {
              rows: named.join(', '),
              more: formatNumber(rows.length - ROWS_NAMED),
              message,
          })
        : i18n.t('Rows {{rows}}. {{message}}', {
              rows: formatList(named),
              message,
          })
}
