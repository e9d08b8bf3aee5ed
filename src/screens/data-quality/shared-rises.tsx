import { Button } from '@dhis2/ui'
import { useMemo } from 'react'
import { unitsName } from '../../language/counted'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { numberColumn, wordColumn } from '../../language/text-table'
import type { SharedRise } from '../../method/assumptions'
import { findSharedRises } from '../../method/cleaning/cautious/shared-rises'
import { withRiseKept } from '../../method/cleaning/cleaning-edits'
import { hasYear } from '../../method/indexing'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { useCleaning } from './use-cleaning'

/** The selected indicator's shared rises: those that the settings keep, and those found since. */
export const SharedRises = () => {
    const { analysis, dataset, settings, periods } = useResults()
    const { indicator } = useSelection()
    const [cleaning, tryCleaning] = useCleaning()
    const found = useMemo(
        () =>
            findSharedRises(dataset, {
                indicators: settings.indicators.filter(
                    ({ id }) => id === indicator
                ),
                cleaning: settings.cleaning,
            }),
        [dataset, settings, indicator]
    )
    const kept = settings.cleaning.sharedRises.filter(
        (one) =>
            one.indicator === indicator &&
            hasYear(analysis, one.year) &&
            (analysis.indexById.has(one.orgUnitId) ||
                analysis.units.some(({ ancestorIds }) =>
                    ancestorIds.includes(one.orgUnitId)
                ))
    )
    if (cleaning.rule !== 'cautious' || found.length + kept.length === 0) {
        return null
    }
    const title = i18n.t('Months in which most {{level}} rose', {
        level: unitsName(),
    })
    const areaOf = ({ orgUnitId }: SharedRise) =>
        analysis.units[analysis.indexById.get(orgUnitId) ?? -1]?.name ??
        i18n.t('A larger area')
    const monthOf = ({ year, month }: SharedRise) =>
        periods.monthLabel(year, month)
    const button = (rise: SharedRise) => {
        const isKept = kept.includes(rise)
        const action = isKept ? i18n.t('Undo') : i18n.t('Keep as real')
        return (
            <Button
                small
                aria-label={`${action} – ${areaOf(rise)}, ${monthOf(rise)}`}
                onClick={() =>
                    tryCleaning(withRiseKept(cleaning, rise, !isKept))
                }
            >
                {action}
            </Button>
        )
    }
    return (
        <Section title={title}>
            <Note>
                {i18n.t(
                    'A rise that most {{level}} share is a campaign or a catch-up, not a typing error. Keep it and save the settings, so that a district’s own user gets the same figures.',
                    { level: unitsName() }
                )}
            </Note>
            <Table<SharedRise>
                label={title}
                rows={[...found, ...kept].sort(
                    (a, b) =>
                        b.year - a.year ||
                        b.month - a.month ||
                        a.orgUnitId.localeCompare(b.orgUnitId)
                )}
                rowKey={({ orgUnitId, year, month }) =>
                    [orgUnitId, year, month].join()
                }
                pageSize={10}
                columns={[
                    wordColumn(i18n.t('Area'), areaOf),
                    wordColumn(i18n.t('Month'), monthOf),
                    numberColumn(
                        i18n.t('Times the usual level'),
                        ({ rise }) => rise,
                        (rise) => formatNumber(rise, 1)
                    ),
                    wordColumn(i18n.t('What cleaning does'), (rise) =>
                        kept.includes(rise)
                            ? i18n.t('Kept as real')
                            : i18n.t('Its spikes are replaced')
                    ),
                    { id: 'keep', title: i18n.t('Action'), cell: button },
                ]}
            />
        </Section>
    )
}
