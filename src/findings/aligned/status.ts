// Who has an aligned estimate, and which figure a verdict rests on.
import { i18n } from '../../language/i18n'
import type { Aligned, NoAligned } from '../../method/aligned/aligned'
import type { JudgedFigure } from '../../method/aligned/judged'

const WHY_NONE: Record<NoAligned, () => string> = {
    'no-survey-value': () =>
        i18n.t(
            'There is no survey-aligned estimate, because no survey has a value that applies here.'
        ),
    'own-denominator': () =>
        i18n.t(
            'An anchor on its own denominator has no survey-aligned estimate.'
        ),
    'no-facility-figure': () =>
        i18n.t(
            'A survey-aligned estimate needs a facility figure, and a whole year of counts.'
        ),
    'needs-decision': () =>
        i18n.t(
            'For part of the country, the survey-aligned estimate comes with a decision recorded on the current settings. Until then, national users may see other verdicts.'
        ),
}

/** Why there is no estimate, or that other users do not have it. Null for one that every user has. */
export const alignedStatus = (found: Aligned | NoAligned): string | null => {
    if (typeof found === 'string') {
        return WHY_NONE[found]()
    }
    return found.isStored
        ? null
        : i18n.t(
              'The survey-aligned estimate is provisional. District users get it once a decision is recorded on these settings.'
          )
}

export const verdictBasis = ({
    aligned,
}: Pick<JudgedFigure, 'aligned'>): string =>
    aligned
        ? i18n.t('Judged on the survey-aligned estimate.')
        : i18n.t('Judged on the facility figure.')
