import { Button } from '@dhis2/ui'
import { useMemo } from 'react'
import { unitLabels } from '../../findings/unit-values'
import { formatList, formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { weakAreas, type WeakArea } from '../../method/checks/weak-areas'
import type { Group } from '../../method/ids'
import type { Decision } from '../../settings/decision'
import { useResults } from '../../state/results'
import { Note, Row } from '../../ui/layout'

const MOST_NAMED = 20

const named = (areas: WeakArea[]): string =>
    formatList([
        ...areas
            .slice(0, MOST_NAMED)
            .map(
                ({ name, percent }) => `${name} (${formatPercent(percent, 0)})`
            ),
        ...(areas.length > MOST_NAMED
            ? [
                  i18n.t('{{number}} more', {
                      number: formatNumber(areas.length - MOST_NAMED),
                  }),
              ]
            : []),
    ])

interface Props extends Pick<Decision, 'sources' | 'exceptions'> {
    group: Group
    onAdd: (exceptions: Decision['exceptions']) => void
}

/** The areas where the chosen anchor is weak and that have no exception yet. */
export const WeakAreas = ({ group, sources, exceptions, onAdd }: Props) => {
    const { analysis } = useResults()
    const areas = useMemo(
        () => weakAreas(analysis, { sources, exceptions }, group),
        [analysis, sources, exceptions, group]
    )
    const mendable = areas.filter(({ instead }) => instead)
    const others = areas.filter(({ instead }) => !instead)
    const add = () => {
        const labels = unitLabels(analysis, [...analysis.units.keys()])
        const sourceByUnit = new Map(
            areas.flatMap(({ units, instead }) =>
                instead ? units.map((unit) => [unit, instead] as const) : []
            )
        )
        onAdd(
            [...sourceByUnit].map(([unit, source]) => ({
                orgUnitId: analysis.units[unit].id,
                orgUnitName: labels[unit],
                group,
                source,
            }))
        )
    }
    return (
        <>
            {mendable.length > 0 && (
                <>
                    <Note>
                        {i18n.t(
                            'The anchor is weak here – {{areas}}. An exception gives each a stronger anchor, or the projection.',
                            { areas: named(mendable) }
                        )}
                    </Note>
                    <Row>
                        <Button small onClick={add}>
                            {i18n.t('Make exceptions for the weak areas')}
                        </Button>
                    </Row>
                </>
            )}
            {others.length > 0 && (
                <Note>
                    {i18n.t(
                        'The anchor is weak here, and no other source would do better – {{areas}}.',
                        { areas: named(others) }
                    )}
                </Note>
            )}
        </>
    )
}
