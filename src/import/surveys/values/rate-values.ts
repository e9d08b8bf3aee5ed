import { cellText } from '../../../language/cell-text'
import { i18n } from '../../../language/i18n'
import { RATES } from '../../../method/ids'
import { saysPercent } from '../header-words'
import type { ImportContext, NamedRateOverride } from '../preview'
import type { Findings } from '../problems'
import { figureKey, valued, type Figure, type ValuedFigure } from './figures'
import { checkRateColumns, tidyNumber } from './scales'

const HIGHEST_RATE = 0.25

type Rate = ValuedFigure & { proportion: number }

const toRate = (figure: ValuedFigure, { errors }: Findings): Rate[] => {
    const { value, percent, label, cell, row } = figure.reading
    const unmarked = value >= 1 ? value / 1000 : value
    const proportion = percent || saysPercent(label) ? value / 100 : unmarked
    if (proportion < 0 || proportion > HIGHEST_RATE) {
        errors.add(
            i18n.t(
                '{{text}} is not a possible mortality rate. Give it per 1,000, such as 22, or as a proportion, such as 0.022.',
                { text: cellText(cell) }
            ),
            [row]
        )
        return []
    }
    return [{ ...figure, proportion }]
}

/** Post-neonatal mortality is infant less neonatal mortality, where the file does not give it. */
const splitInfantMortality = (rates: Rate[], found: Findings): Rate[] => {
    const byKey = new Map(rates.map((r) => [figureKey(r.measure, r), r]))
    return rates.flatMap((rate) => {
        if (rate.measure !== 'rate.infantMortality') {
            return [rate]
        }
        const measure = 'rate.postNeonatalMortality'
        const neonatal = byKey.get(figureKey('rate.neonatalMortality', rate))
        if (byKey.has(figureKey(measure, rate))) {
            return []
        }
        if (!neonatal) {
            found.notes.add(
                i18n.t(
                    'Infant mortality is left out, because it can be used only together with neonatal mortality.'
                ),
                [rate.reading.row]
            )
            return []
        }
        if (neonatal.proportion > rate.proportion) {
            found.errors.add(
                i18n.t(
                    'Neonatal mortality is above infant mortality, of which it is a part. Check both.'
                ),
                [neonatal.reading.row, rate.reading.row]
            )
        }
        return [
            {
                ...rate,
                measure,
                proportion: rate.proportion - neonatal.proportion,
            },
        ]
    })
}

/** Equal for overrides of which one replaces the other. */
export const overrideIdentity = (override: NamedRateOverride): string =>
    `${override.rate} ${override.orgUnitId} ${override.year}`

/** A unit's latest rate serves every year. An earlier one serves its own year alone. */
export const rateValues = (
    figures: Figure[],
    { units, yearFromGregorian }: ImportContext,
    found: Findings
): NamedRateOverride[] => {
    const given = valued(figures, 'rate')
    checkRateColumns(given, found)
    // Latest first, and a unit's own rate before one that it shares with others.
    const rates = splitInfantMortality(
        given.flatMap((figure) => toRate(figure, found)),
        found
    ).sort(
        (a, b) =>
            (b.year ?? Infinity) - (a.year ?? Infinity) ||
            a.orgUnitIds.length - b.orgUnitIds.length
    )
    const names = new Map(units.map(({ id, name }) => [id, name]))
    const yearsSeen = new Map<string, (number | null)[]>()
    return rates.flatMap(
        ({ measure, year, orgUnitIds, areaName, proportion }) =>
            (orgUnitIds.length > 0 ? orgUnitIds : [null]).flatMap(
                (orgUnitId) => {
                    const rate = RATES.find((id) => measure === `rate.${id}`)
                    const seen = yearsSeen.get(`${measure} ${orgUnitId}`) ?? []
                    if (!rate || seen.includes(year)) {
                        return []
                    }
                    yearsSeen.set(`${measure} ${orgUnitId}`, [...seen, year])
                    return {
                        orgUnitId,
                        orgUnitName: names.get(orgUnitId ?? '') ?? areaName,
                        year:
                            year && seen.length > 0
                                ? yearFromGregorian(year)
                                : null,
                        rate,
                        value: tidyNumber(proportion),
                    }
                }
            )
    )
}
