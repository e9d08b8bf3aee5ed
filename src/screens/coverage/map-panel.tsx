import { useCallback, useMemo } from 'react'
import { ChoroplethMap } from '../../charts/map/choropleth-map'
import {
    coverageTheme,
    flagsTheme,
    mapData,
    ratioSource,
    ratioTheme,
} from '../../charts/map/map-data'
import type { UnitGeometry } from '../../charts/map/unit-geometry'
import { loadGeometry } from '../../dhis2/metadata/geometry'
import { placedTitle } from '../../findings/coverage'
import { figureName } from '../../findings/figures/figure'
import { commonSource, type UnitValue } from '../../findings/unit-values'
import { formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName, stageName } from '../../language/names'
import { indicatorOf, type Cell } from '../../method/analysis'
import type { FigureId } from '../../settings/item-choice'
import { useResults } from '../../state/results'
import { navigate, useRoute } from '../../state/route'
import { useSession } from '../../state/session'
import { ErrorNotice } from '../../ui/error-notice'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Tabs } from '../../ui/tabs'
import { useAsync, type Async } from '../../ui/use-async'
import { ChartFigure } from '../shared/chart-figure'

interface Props {
    /** Of the unit that holds those mapped. */
    cell: Cell
    /** The facility figures, which the maps of ratios and flags keep to. */
    values: UnitValue[]
    figure: FigureId
    drawn: UnitValue[]
    onOpen: (unit: number) => void
}

type Geometry = Map<string, UnitGeometry>

const MOST_AREAS = 1000
const MOST_NAMES = 20

// Boundaries are heavy and seldom change, so each set is fetched once while the app is open.
const fetched = new Map<string, Geometry>()

const useGeometry = (rootId: string, level: number): Async<Geometry> => {
    const { api } = useSession()
    return useAsync(
        useCallback(
            async (signal) => {
                const key = `${rootId}/${level}`
                const geometry =
                    fetched.get(key) ??
                    (await loadGeometry(api, { rootId, level, signal }))
                fetched.set(key, geometry)
                return geometry
            },
            [api, rootId, level]
        )
    )
}

const Maps = ({
    cell,
    values,
    figure,
    drawn,
    geometry,
    onOpen,
}: Props & { geometry: Geometry }) => {
    const results = useResults()
    const { analysis, settings } = results
    const derived = ratioSource(analysis, values[0].value.source)
    const tabs = [
        {
            id: 'coverage',
            title:
                figure === 'aligned' ? figureName(figure) : i18n.t('Coverage'),
        },
        ...(derived
            ? [{ id: 'ratio', title: i18n.t('Derived ÷ projected') }]
            : []),
        { id: 'flags', title: i18n.t('Flags') },
    ]
    const asked = useRoute().params.get('map')
    const tab = tabs.find(({ id }) => id === asked) ?? tabs[0]
    const ratioOf = tab.id === 'ratio' ? derived : null
    const { unmapped, ...data } = useMemo(() => {
        const theme = ratioOf
            ? ratioTheme(analysis, { ...cell, source: ratioOf })
            : tab.id === 'flags'
              ? flagsTheme()
              : coverageTheme(drawn)
        return mapData(analysis, tab.id === 'coverage' ? drawn : values, {
            theme,
            geometry,
        })
    }, [analysis, cell, values, drawn, geometry, ratioOf, tab.id])
    if (data.areas.length === 0) {
        return (
            <Note>
                {i18n.t('DHIS2 holds no boundaries for these org units.')}
            </Note>
        )
    }
    const subject = ratioOf
        ? stageName(indicatorOf(analysis, cell.indicator).stage)
        : indicatorName(cell.indicator, settings.indicators)
    return (
        <Section title={i18n.t('Map')}>
            <Tabs
                tabs={tabs}
                selected={tab.id}
                onSelect={(map) => navigate({ map })}
            />
            {ratioOf && (
                <Note>
                    {i18n.t(
                        'The denominator ({{source}}) divided by the projection. Above 1, the facilities find more people than were projected.',
                        { source: sourceName(ratioOf) }
                    )}
                </Note>
            )}
            <ChartFigure
                title={placedTitle(
                    `${i18n.t('Map')} – ${tab.title}, ${subject}`,
                    results,
                    cell
                )}
                source={ratioOf ?? commonSource(values)}
            >
                {(width) => (
                    <ChoroplethMap
                        width={width}
                        maxHeight={420}
                        onAreaClick={onOpen}
                        {...data}
                    />
                )}
            </ChartFigure>
            {unmapped.length > 0 && (
                <details open={unmapped.length <= MOST_NAMES}>
                    <summary>
                        {i18n.t(
                            'Org units without boundaries in DHIS2 ({{number}})',
                            {
                                number: formatNumber(unmapped.length),
                            }
                        )}
                    </summary>
                    <Note>{formatList(unmapped)}</Note>
                </details>
            )}
        </Section>
    )
}

const WithGeometry = (props: Props) => {
    const { units } = useResults().analysis
    const { value, error, retry } = useGeometry(
        units[props.cell.unit].id,
        units[props.values[0].unit].level
    )
    return (
        <>
            <ErrorNotice
                title={i18n.t('The map could not be loaded')}
                error={error}
                onRetry={retry}
            />
            {value && <Maps {...props} geometry={value} />}
        </>
    )
}

/** There is a card only once there is a map to put in it. */
export const MapPanel = (props: Props) =>
    props.values.length > MOST_AREAS ? (
        <Note>
            {i18n.t(
                'These are too many org units for one map. Choose a higher level or a smaller area.'
            )}
        </Note>
    ) : (
        <WithGeometry {...props} />
    )
