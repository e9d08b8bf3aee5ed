import { NoticeBox } from '@dhis2/ui'
import { useEffect } from 'react'
import { i18n } from '../language/i18n'
import {
    countsToCheckProjection,
    usableAnchors,
} from '../method/denominators/offered-sources'
import { anchorOf, isMainAnchor, SOURCES } from '../method/ids'
import {
    TrialNotice,
    UnreadableNotices,
} from '../screens/shared/stored-notices'
import { WithResults } from '../state/results'
import {
    landOn,
    navigate,
    showsReported,
    useRoute,
    type ScreenId,
} from '../state/route'
import { indicatorInRoute } from '../state/selection'
import { useSession } from '../state/session'
import { useStored } from '../state/stored'
import { Contained } from '../ui/contained'
import { Tabs } from '../ui/tabs'
import { WithDataNotices } from './data-notices'
import { homeScreen, tabsFor } from './landing'
import { ScopeChooser, useRoots } from './scope'
import { loadReview, SCREENS } from './screens'
import { SelectorBar } from './selector-bar'
import styles from './shell.module.css'

const ScreenWithData = ({ screen }: { screen: ScreenId }) => {
    const { settings } = useStored()
    const { params } = useRoute()
    const roots = useRoots()
    const {
        needs,
        withIndicator = false,
        selects,
        Controls,
        Component,
    } = SCREENS[screen]
    const content = (
        <Contained key={screen}>
            <Component />
        </Contained>
    )
    if (!needs || !settings) {
        return content
    }
    const ids = settings.indicators.map(({ id }) => id)
    if (ids.length === 0) {
        return (
            <NoticeBox warning>
                {i18n.t('No data items are chosen yet. Choose them in Setup.')}
            </NoticeBox>
        )
    }
    const selected = indicatorInRoute(params, ids)
    // The main anchors come with every view, and the others only with one that shows their source.
    const extraAnchors: string[] = usableAnchors(settings).filter(
        (id) => !isMainAnchor(id)
    )
    const source = SOURCES.find((id) => id === params.get('source'))
    const inView = extraAnchors.filter(
        (id) => source && id === anchorOf(source)
    )
    return (
        <WithResults
            settings={settings}
            roots={roots}
            asReported={settings.cleaning.enabled && showsReported(params)}
            indicatorIds={
                {
                    selected: [
                        selected,
                        ...inView,
                        ...countsToCheckProjection(
                            settings,
                            source ? [source] : []
                        ),
                    ],
                    anchors: [
                        ...extraAnchors,
                        ...countsToCheckProjection(settings, SOURCES),
                    ],
                    all: ids,
                }[needs]
            }
            header={
                <SelectorBar
                    withIndicator={withIndicator}
                    selectors={selects?.(params) ?? ['unit', 'year']}
                >
                    <Contained>{Controls && <Controls />}</Contained>
                </SelectorBar>
            }
            whenTooLarge={<ScopeChooser />}
        >
            <WithDataNotices indicator={withIndicator ? selected : null}>
                {content}
            </WithDataNotices>
        </WithResults>
    )
}

export const Shell = () => {
    const { settings } = useStored()
    const route = useRoute()
    const { user } = useSession()
    const wanted = route.isNamed ? route.screen : homeScreen(user)
    // Until there are settings, every address leads to the first-run guide.
    const screen = settings ? wanted : 'setup'
    const screens = settings ? tabsFor(user, screen) : (['setup'] as const)
    useEffect(() => {
        if (screen === 'review') {
            if (!route.isNamed) {
                landOn(screen)
            }
            // Its code loads while its data does. A failure shows when the screen is drawn.
            loadReview().catch(() => undefined)
        }
    }, [screen, route.isNamed])
    return (
        <div className={styles.shell}>
            <nav aria-label={i18n.t('Screens')}>
                <Tabs
                    tabs={screens.map((id) => ({
                        id,
                        title: SCREENS[id].title(),
                    }))}
                    selected={screen}
                    onSelect={(id) => navigate({}, id)}
                />
            </nav>
            <main className={styles.main}>
                <UnreadableNotices />
                <TrialNotice />
                <Contained>
                    <ScreenWithData screen={screen} />
                </Contained>
            </main>
        </div>
    )
}
