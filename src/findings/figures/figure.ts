// The two figures that charts, maps and tables switch between.
import { i18n } from '../../language/i18n'
import type { FigureId } from '../../settings/item-choice'

export const figureName = (id: FigureId): string =>
    id === 'aligned'
        ? i18n.t('Aligned with the survey')
        : i18n.t('Recorded by facilities')

/** What the limits of each are called. */
export const limitsName = (id: FigureId): string =>
    id === 'aligned' ? i18n.t('95% range') : i18n.t('95% interval')
