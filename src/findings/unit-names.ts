import { formatList, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import type { Tree } from '../method/tree'

const MOST_NAMES = 5

/** "A, B, C, D, E and 3 more". */
export const firstNames = (names: string[]): string =>
    formatList(
        names.length > MOST_NAMES
            ? [
                  ...names.slice(0, MOST_NAMES),
                  i18n.t('{{number}} more', {
                      number: formatNumber(names.length - MOST_NAMES),
                  }),
              ]
            : names
    )

export const unitNames = ({ units }: Tree, named: number[]): string =>
    firstNames(named.map((unit) => units[unit].name))
