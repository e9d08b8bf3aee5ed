// The surveys, rates and other assumptions behind the figures.
import { surveyName } from '../../findings/anchors'
import { formatExact, formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName, rateName } from '../../language/names'
import { numberColumn, wordColumn } from '../../language/text-table'
import type { Survey } from '../../method/assumptions'
import { RATES } from '../../method/ids'
import type { Settings } from '../../settings/schema'
import { otherAssumptions, type Assumption } from '../report/assumptions'
import { figureColumn } from '../report/grid'
import { MOST_DOCUMENT_UNITS, type Report } from '../report/report'
import { heading, note, table, type Block } from './blocks'

export const assumptionsSection = ({ settings, periods }: Report): Block[] => {
    const overrides = settings.rateOverrides
    const isListed = overrides.length <= MOST_DOCUMENT_UNITS
    return [
        heading(i18n.t('Assumptions')),
        table<Survey>({
            label: i18n.t('Surveys'),
            rows: settings.surveys,
            columns: [
                wordColumn(i18n.t('Survey'), surveyName),
                wordColumn(i18n.t('Reference year'), ({ referenceYear }) =>
                    periods.yearLabel(referenceYear)
                ),
                wordColumn(i18n.t('Indicators'), ({ values }) =>
                    formatList([
                        ...new Set(
                            values.map(({ indicator }) =>
                                indicatorName(indicator, settings.indicators)
                            )
                        ),
                    ])
                ),
            ],
        }),
        table<Settings['rateOverrides'][number]>({
            label: i18n.t('Rates'),
            rows: [
                ...RATES.map((rate) => ({
                    rate,
                    value: settings.rates[rate],
                    orgUnitId: null,
                    orgUnitName: '',
                    year: null,
                })),
                ...(isListed ? overrides : []),
            ],
            columns: [
                wordColumn(i18n.t('Rate'), ({ rate }) => rateName(rate)),
                wordColumn(i18n.t('Area'), ({ orgUnitId, orgUnitName }) =>
                    orgUnitId === null ? i18n.t('Whole country') : orgUnitName
                ),
                wordColumn(i18n.t('Year'), ({ year }) =>
                    year === null
                        ? i18n.t('Every year')
                        : periods.yearLabel(year)
                ),
                numberColumn(
                    i18n.t('Value'),
                    ({ value }) => value,
                    formatExact
                ),
            ],
        }),
        note(
            `${
                settings.multipleBirthsRule === 'simple'
                    ? i18n.t('Births = deliveries × (1 + rate)')
                    : i18n.t(
                          'Births = deliveries ÷ (1 − rate ÷ 2), as in Countdown to 2030'
                      )
            }.`,
            !isListed &&
                i18n.t(
                    'Another {{number}} rates for single areas or years are too many to list here. Setup shows them.',
                    {
                        number: formatNumber(overrides.length),
                    }
                )
        ),
        table<Assumption>({
            label: i18n.t('Other assumptions'),
            rows: otherAssumptions(settings),
            columns: [
                wordColumn(i18n.t('Assumption'), ({ name }) => name),
                figureColumn(i18n.t('Value'), ({ values }) => {
                    const [low, high] = values.map(formatExact)
                    return high
                        ? i18n.t('{{low}} to {{high}}', { low, high })
                        : low
                }),
            ],
        }),
    ].flat()
}
