import { flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import type { ValueKind } from '../../method/values/trust'

export const kindName = (kind: ValueKind): string =>
    ({
        measured: i18n.t('Coverage'),
        doubtful: i18n.t('Check the data'),
        'over-100': flagName('over-100'),
        assumed: flagName('circular'),
        missing: flagName('no-denominator'),
    })[kind]
