import { NoticeBox } from '@dhis2/ui'
import { lazy, useCallback, useState } from 'react'
import { itemChoiceStore } from '../dhis2/data-store/item-choice-store'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import { DROPOUTS } from '../method/values/dropout'
import { UnreadableNotices } from '../screens/shared/stored-notices'
import {
    defaultChoice,
    type FigureId,
    ITEM_VIEWS,
    type ItemChoice,
    type ItemView,
} from '../settings/item-choice'
import { defaultIndicator } from '../state/default-selection'
import { WithResults } from '../state/results'
import { useSession } from '../state/session'
import { useStored } from '../state/stored'
import { lastNumber, readLatest } from '../state/stored-records'
import { Contained } from '../ui/contained'
import { ErrorNotice } from '../ui/error-notice'
import { Note } from '../ui/layout'
import { Loading } from '../ui/loading'
import { SelectField } from '../ui/select-field'
import { useAction } from '../ui/use-action'
import { useAsync } from '../ui/use-async'
import { CoverageTile, type TileProps } from './coverage-tile'
import styles from './plugin.module.css'

const MonitoringTile = lazy(() => import('./monitoring-tile'))
const ScorecardTile = lazy(() => import('./scorecard-tile'))

const viewName = (view: ItemView): string =>
    ({
        coverage: i18n.t('Coverage'),
        monitoring: i18n.t('Monitoring chart'),
        scorecard: i18n.t('Scorecard'),
    })[view]

const pairOf = (indicator: string) =>
    DROPOUTS.find(({ first, last }) =>
        [first, last].some((id) => id === indicator)
    ) ?? { first: indicator, last: indicator }

export interface ItemProps extends Omit<
    TileProps,
    'indicator' | 'figure' | 'onFigure'
> {
    dashboardItemId: string
    dashboardMode?: 'view' | 'edit' | 'print'
}

export const DashboardItem = ({
    dashboardItemId,
    dashboardMode,
    ...tile
}: ItemProps) => {
    const { api, user } = useSession()
    const { settings } = useStored()
    const [store] = useState(() => itemChoiceStore(api, dashboardItemId))
    const stored = useAsync(useCallback(() => store.latest(), [store]))
    const [chosen, setChosen] = useState<ItemChoice>()
    // Outside edit mode, a switch is the viewer's own and is not saved.
    const [viewed, setViewed] = useState<FigureId>()
    const saving = useAction()

    if (!settings?.indicators.length) {
        return (
            <NoticeBox>
                {i18n.t(
                    'Facility Denominators is not set up yet. Open the app to set it up.'
                )}
            </NoticeBox>
        )
    }
    if (stored.loading) {
        return <Loading />
    }
    const ids = settings.indicators.map(({ id }) => id)
    const choice =
        chosen ??
        (stored.error === undefined
            ? (stored.value?.value ?? defaultChoice(defaultIndicator(ids)))
            : null)
    const indicator = choice?.indicator ?? null
    const view = choice?.view ?? 'coverage'
    const pair = pairOf(indicator ?? '')
    const choose = (change: Partial<ItemChoice>) =>
        saving.run(async () => {
            const next = {
                ...(choice ?? defaultChoice(defaultIndicator(ids))),
                ...change,
            }
            const after = lastNumber(await readLatest(store))
            await store.save(next, { after, user })
            setChosen(next)
        })
    const isEdited = dashboardMode === 'edit'
    const switchTo = (figure: FigureId) =>
        isEdited ? choose({ figure }) : setViewed(figure)

    return (
        <>
            {isEdited && (
                <div>
                    <div className={styles.choices}>
                        <SelectField
                            label={i18n.t('What to show')}
                            value={view}
                            options={ITEM_VIEWS.map((value) => ({
                                value,
                                label: viewName(value),
                            }))}
                            onChange={(view) => choose({ view })}
                        />
                        {view !== 'scorecard' && (
                            <SelectField
                                label={i18n.t('Indicator')}
                                value={indicator ?? ''}
                                options={ids.map((value) => ({
                                    value,
                                    label: indicatorName(
                                        value,
                                        settings.indicators
                                    ),
                                }))}
                                onChange={(id) => choose({ indicator: id })}
                            />
                        )}
                    </div>
                    <Note>{i18n.t('Your choice is saved at once.')}</Note>
                </div>
            )}
            <ErrorNotice
                title={i18n.t('The change is not saved')}
                error={saving.error}
            />
            <UnreadableNotices />
            {indicator === null ? (
                <ErrorNotice error={stored.error} onRetry={stored.retry} />
            ) : view === 'scorecard' || ids.includes(indicator) ? (
                <WithResults
                    settings={settings}
                    roots={user.viewRoots}
                    indicatorIds={
                        {
                            coverage: [indicator],
                            monitoring: ids.filter(
                                (id) => id === pair.first || id === pair.last
                            ),
                            scorecard: ids,
                        }[view]
                    }
                >
                    <Contained>
                        {view === 'scorecard' && <ScorecardTile {...tile} />}
                        {view === 'monitoring' && (
                            <MonitoringTile
                                indicator={indicator}
                                pair={pair}
                                {...tile}
                            />
                        )}
                        {view === 'coverage' && (
                            <CoverageTile
                                indicator={indicator}
                                figure={
                                    (isEdited ? undefined : viewed) ??
                                    choice?.figure
                                }
                                onFigure={
                                    dashboardMode === 'print'
                                        ? undefined
                                        : switchTo
                                }
                                {...tile}
                            />
                        )}
                    </Contained>
                </WithResults>
            ) : (
                <NoticeBox warning>
                    {i18n.t(
                        '{{indicator}} is no longer set up. Edit the dashboard to choose another indicator.',
                        {
                            indicator: indicatorName(indicator),
                        }
                    )}
                </NoticeBox>
            )}
        </>
    )
}
