import { Tag } from '@dhis2/ui'
import type { Sureness } from '../../../import/surveys/preview'
import { i18n } from '../../../language/i18n'

const NAMES: Record<Sureness, () => string> = {
    id: () => i18n.t('Same id'),
    exact: () => i18n.t('Same name'),
    remembered: () => i18n.t('As last time'),
    chosen: () => i18n.t('Your choice'),
    close: () => i18n.t('Proposed'),
    unsure: () => i18n.t('Please choose'),
    none: () => i18n.t('Not found'),
}

export const SurenessTag = ({ sureness }: { sureness: Sureness }) => (
    <Tag
        negative={sureness === 'unsure' || sureness === 'none'}
        neutral={sureness === 'close'}
    >
        {NAMES[sureness]()}
    </Tag>
)
