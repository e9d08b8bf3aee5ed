import { lazy, memo, type ComponentType } from 'react'
import { i18n } from '../language/i18n'
import { CoverageControls } from '../screens/coverage/controls'
import { CoverageScreen } from '../screens/coverage/coverage-screen'
import type { ScreenId } from '../state/route'

export type Selector = 'unit' | 'year'

const SELECTORS_BY_STEP = new Map<string | null, Selector[]>([
    ['projection', ['unit', 'year']],
    ['decision', ['unit']],
])

interface ScreenSpec {
    title: () => string
    /** Which indicators must be loaded before it is drawn, besides the anchors. Null for no results at all. */
    needs: 'selected' | 'anchors' | 'all' | null
    /** Whether the selector bar offers a choice of indicator. */
    withIndicator?: boolean
    /** The screen's own controls, which join the selector bar. */
    Controls?: ComponentType
    /** What the selector bar lets one choose, if not both: a choice that the view ignores is not offered. */
    selects?: (params: URLSearchParams) => Selector[]
    Component: ComponentType
}

// Memoised, so that a change of assumption draws a screen once, with its new results.
const onDemand = (load: () => Promise<ComponentType>): ComponentType =>
    lazy(async () => ({ default: memo(await load()) }))

export const loadReview = () => import('../screens/review/review-screen')

// Coverage comes with the app, because one more round trip would hold up every first view.
export const SCREENS: Record<ScreenId, ScreenSpec> = {
    coverage: {
        title: () => i18n.t('Coverage'),
        needs: 'selected',
        withIndicator: true,
        Controls: CoverageControls,
        Component: memo(CoverageScreen),
    },
    denominators: {
        title: () => i18n.t('Denominators'),
        needs: 'anchors',
        Component: onDemand(
            async () =>
                (await import('../screens/denominators/denominators-screen'))
                    .DenominatorsScreen
        ),
    },
    'data-quality': {
        title: () => i18n.t('Data quality'),
        needs: 'all',
        withIndicator: true,
        Component: onDemand(
            async () =>
                (await import('../screens/data-quality/data-quality-screen'))
                    .DataQualityScreen
        ),
    },
    decide: {
        title: () => i18n.t('Decide'),
        needs: 'all',
        selects: (params) => SELECTORS_BY_STEP.get(params.get('step')) ?? [],
        Component: onDemand(
            async () =>
                (await import('../screens/decide/decide-screen')).DecideScreen
        ),
    },
    review: {
        title: () => i18n.t('Review'),
        needs: 'all',
        selects: () => ['unit'],
        Controls: onDemand(async () => (await loadReview()).PeriodPicker),
        Component: onDemand(async () => (await loadReview()).ReviewScreen),
    },
    export: {
        title: () => i18n.t('Export and publish'),
        needs: 'all',
        Component: onDemand(
            async () =>
                (await import('../screens/export/export-screen')).ExportScreen
        ),
    },
    setup: {
        title: () => i18n.t('Setup'),
        needs: null,
        Component: onDemand(
            async () =>
                (await import('../screens/setup/setup-screen')).SetupScreen
        ),
    },
}
