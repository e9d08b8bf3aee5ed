import { DEFAULT_DOSE_NAME } from '../language/dose-name'
import type { Rates } from '../method/assumptions'
import { ANCHOR_TABLE } from '../method/denominators/sources'
import {
    INDICATOR_STAGES,
    MAIN_ANCHORS,
    type StandardIndicatorId,
} from '../method/ids'
import {
    SETTINGS_FORMAT,
    SMALLEST_CHANGE,
    type Indicator,
    type NamedItem,
    type Settings,
} from './schema'

export const DEFAULT_RATES: Rates = {
    pregnancyLoss: 0.03,
    multipleBirths: 0.015,
    stillbirths: 0.02,
    neonatalMortality: 0.03,
    postNeonatalMortality: 0.02,
}

const halfEitherWay = () => ({ low: 0.5, high: 1.5 })

export const defaultSettings = (
    given: Pick<Settings, 'analysisLevel' | 'period'>
): Settings => ({
    format: SETTINGS_FORMAT,
    ...given,
    indicators: [],
    population: { total: [], under1: [], liveBirths: [], crudeBirthRate: null },
    surveys: [],
    unEstimates: [],
    wuenic: [],
    rates: { ...DEFAULT_RATES },
    rateOverrides: [],
    multipleBirthsRule: 'simple',
    uncertainty: {
        rateRanges: {
            pregnancyLoss: halfEitherWay(),
            multipleBirths: halfEitherWay(),
            stillbirths: halfEitherWay(),
            neonatalMortality: halfEitherWay(),
            postNeonatalMortality: halfEitherWay(),
        },
        kRange: { low: 0, high: 0.5 },
        designEffect: 1.5,
        areaSpread: Object.fromEntries(
            MAIN_ANCHORS.map((id) => [id, ANCHOR_TABLE[id].areaSpread])
        ),
    },
    cleaning: {
        enabled: true,
        rule: 'cautious',
        minReportingRate: 0.75,
        defaultK: 0.25,
        kByDataSet: {},
        outlierMads: 5,
        keptOutliers: [],
        sharedRises: [],
        excludedYears: [],
    },
    targets: {
        anc1: 95,
        anc4: 70,
        instdeliveries: 80,
        instlivebirths: 80,
        sba: 80,
        bcg: 90,
        penta1: 90,
        penta3: 90,
        measles1: 90,
        measles2: 90,
    },
    targetOverrides: [],
    smallestChange: SMALLEST_CHANGE,
    doseName: DEFAULT_DOSE_NAME,
    nameMatches: { areas: {}, indicators: {} },
})

export const standardIndicator = (
    id: StandardIndicatorId,
    items: NamedItem[],
    dataSet: NamedItem | null = null
): Indicator => ({
    id,
    name: null,
    stage: INDICATOR_STAGES[id],
    items,
    dataSet,
})
