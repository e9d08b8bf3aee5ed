// What the method's ids are called on screens and in documents.
import type { CleaningRule } from '../method/assumptions'
import {
    isStandardIndicator,
    type Group,
    type PartId,
    type RateId,
    type SourceChoice,
    type Stage,
    type StandardIndicatorId,
} from '../method/ids'
import { i18n } from './i18n'

type Names<Id extends string> = Record<Id, () => string>

const INDICATORS: Names<StandardIndicatorId> = {
    anc1: () => i18n.t('ANC1'),
    anc_1trimester: () => i18n.t('ANC1 in the first trimester'),
    anc4: () => i18n.t('ANC4'),
    ipt2: () => i18n.t('IPTp2'),
    ipt3: () => i18n.t('IPTp3'),
    instdeliveries: () => i18n.t('Institutional deliveries'),
    csection: () => i18n.t('Caesarean sections'),
    instbirths: () => i18n.t('Institutional births'),
    instlivebirths: () => i18n.t('Institutional live births'),
    sba: () => i18n.t('Skilled birth attendance'),
    pnc48h: () => i18n.t('Postnatal care within 48 hours'),
    bcg: () => i18n.t('BCG'),
    penta1: () => i18n.t('Penta1'),
    penta3: () => i18n.t('Penta3'),
    measles1: () => i18n.t('Measles 1'),
    measles2: () => i18n.t('Measles 2'),
}

/** Pass the settings' `indicators` wherever the id may be one that users added. */
export const indicatorName = (
    id: string,
    indicators: { id: string; name: string | null }[] = []
): string =>
    indicators.find((indicator) => indicator.id === id)?.name ??
    (isStandardIndicator(id) ? INDICATORS[id]() : id)

const STAGES: Names<Stage> = {
    pregnancies: () => i18n.t('Pregnancies'),
    deliveries: () => i18n.t('Deliveries'),
    births: () => i18n.t('Births'),
    liveBirths: () => i18n.t('Live births'),
    infantsDpt1: () => i18n.t('Infants due Penta1'),
    infantsMeasles1: () => i18n.t('Infants due measles 1'),
    childrenMeasles2: () => i18n.t('Children due measles 2'),
}
export const stageName = (id: Stage): string => STAGES[id]()

const RATES: Names<RateId> = {
    pregnancyLoss: () => i18n.t('Pregnancy loss'),
    multipleBirths: () => i18n.t('Multiple births'),
    stillbirths: () => i18n.t('Stillbirths'),
    neonatalMortality: () => i18n.t('Neonatal mortality'),
    postNeonatalMortality: () => i18n.t('Post-neonatal mortality'),
}
export const rateName = (id: RateId): string => RATES[id]()

const SOURCES: Names<SourceChoice> = {
    anc1: () => i18n.t('ANC1-derived'),
    penta1: () => i18n.t('Penta1-derived'),
    bcg: () => i18n.t('BCG-derived'),
    'anc1-growth': () => i18n.t('ANC1-derived with growth'),
    'penta1-growth': () => i18n.t('Penta1-derived with growth'),
    projection: () => i18n.t('Projection'),
    un: () => i18n.t('UN estimate'),
    instlivebirths: () => i18n.t('Facility-birth-derived'),
    decided: () => i18n.t('As decided'),
}
export const sourceName = (id: SourceChoice): string => SOURCES[id]()

const GROUPS: Names<Group> = {
    maternal: () => i18n.t('Pregnancies and births'),
    child: () => i18n.t('Infants and children'),
}
export const groupName = (id: Group): string => GROUPS[id]()

const CLEANING_RULES: Names<CleaningRule> = {
    cautious: () => i18n.t('Cautious'),
    countdown: () => i18n.t('Countdown'),
}
export const cleaningRuleName = (id: CleaningRule): string =>
    CLEANING_RULES[id]()

const PARTS: Names<PartId> = {
    survey: () => i18n.t('Sampling error of the survey'),
    borrowed: () => i18n.t('Survey value borrowed from a larger area'),
    rates: () => i18n.t('Assumed rates of loss and death'),
    reporting: () => i18n.t('Facilities that did not report'),
    chance: () => i18n.t('Chance in the counts'),
    estimated: () => i18n.t('Filled and replaced months'),
}
export const partName = (id: PartId): string => PARTS[id]()
