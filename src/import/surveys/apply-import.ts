import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Survey, UnEstimate } from '../../method/assumptions'
import type { Settings } from '../../settings/schema'
import { countryKey } from './areas/choose-country'
import type { AreaMatch, IndicatorMatch, Preview, SurveyDraft } from './preview'
import { describeProblem, type Problem } from './problems'
import { valueIdentity } from './survey-drafts'
import { overrideIdentity } from './values/rate-values'
import { wuenicIdentity } from './values/wuenic-values'

const ERRORS_QUOTED = 10

const replacing = <T>(
    stored: T[],
    added: T[],
    identity: (item: T) => string
) => {
    const replaced = new Set(added.map(identity))
    return [...stored.filter((item) => !replaced.has(identity(item))), ...added]
}

const withSurvey = (surveys: Survey[], draft: SurveyDraft): Survey[] => {
    const { name, year, referenceYear, values } = draft
    if (year === null || referenceYear === null) {
        return surveys
    }
    const existing = surveys.find((survey) => survey.year === year)
    let id = `survey-${year}`
    while (surveys.some((survey) => survey.id === id)) {
        id += 'b'
    }
    const survey = {
        id: existing?.id ?? id,
        name,
        year,
        referenceYear,
        values: replacing(existing?.values ?? [], values, valueIdentity),
    }
    return existing
        ? surveys.map((other) => (other === existing ? survey : other))
        : [...surveys, survey]
}

const withEstimates = (stored: UnEstimate[], added: UnEstimate[]) => {
    const byYear = new Map<number, UnEstimate>()
    for (const estimate of [...stored, ...added]) {
        byYear.set(estimate.year, { ...byYear.get(estimate.year), ...estimate })
    }
    return [...byYear.values()].sort((a, b) => a.year - b.year)
}

// Exact names need no memory, and would swell every revision of the settings.
const isWorthRemembering = ({ key, sureness }: AreaMatch | IndicatorMatch) =>
    key !== '' && (sureness === 'chosen' || sureness === 'close')

const withMatches = (
    stored: Settings['nameMatches'],
    preview: Preview
): Settings['nameMatches'] => {
    const areas = { ...stored.areas }
    for (const {
        key,
        orgUnitIds,
        sureness,
        candidateIds,
    } of preview.areas.filter(isWorthRemembering)) {
        if (!orgUnitIds) {
            delete areas[key]
        } else if (sureness === 'chosen' || candidateIds.length === 1) {
            // A choice among candidates that only this file's other rows made need not hold for the next file.
            areas[key] = orgUnitIds
        }
    }
    if (preview.country?.isChosen && preview.country.name) {
        areas[countryKey(preview.country.name)] = []
    }
    const indicators = { ...stored.indicators }
    for (const { key, measure } of preview.indicators.filter(
        isWorthRemembering
    )) {
        indicators[key] = measure
    }
    return { areas, indicators }
}

export const refusal = (
    errors: Problem[],
    details: string[] = []
): UserError => {
    const lines = errors.slice(0, ERRORS_QUOTED).map(describeProblem)
    if (errors.length > ERRORS_QUOTED) {
        lines.push(
            i18n.t('There are {{total}} problems in all.', {
                total: formatNumber(errors.length),
            })
        )
    }
    return new UserError([...lines, ...details].join('\n'))
}

/** New settings that hold what the preview shows. Throws while the preview has errors. */
export const applyImport = (settings: Settings, preview: Preview): Settings => {
    if (preview.errors.length > 0) {
        throw refusal(preview.errors)
    }
    return {
        ...settings,
        surveys: preview.surveys.reduce(withSurvey, settings.surveys),
        rateOverrides: replacing(
            settings.rateOverrides,
            preview.rateOverrides,
            overrideIdentity
        ),
        unEstimates: withEstimates(settings.unEstimates, preview.unEstimates),
        wuenic: replacing(settings.wuenic, preview.wuenic, wuenicIdentity),
        nameMatches: withMatches(settings.nameMatches, preview),
    }
}
