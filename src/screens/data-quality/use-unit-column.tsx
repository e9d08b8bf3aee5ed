import { i18n } from '../../language/i18n'
import type { Place } from '../../method/indexing'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { LinkButton } from '../../ui/link-button'
import type { Column } from '../../ui/table'

/** Each name leads to that unit's months. */
export const useUnitColumn = (): Column<Place> => {
    const { units } = useResults().analysis
    return {
        id: 'unit',
        title: i18n.t('Org unit'),
        sortKey: ({ unit }) => units[unit].name,
        cell: ({ unit, year }) => (
            <LinkButton
                onClick={({ currentTarget }) => {
                    currentTarget.closest('main')?.scrollIntoView()
                    navigate({ ou: units[unit].id, year, tab: 'changes' })
                }}
            >
                {units[unit].name}
            </LinkButton>
        ),
    }
}
