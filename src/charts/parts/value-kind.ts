import { flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import type { Value } from '../../method/values/value'
import type { ValueKind } from './palette'

export const kindOf = ({ coverage, flags }: Value): ValueKind => {
    if (coverage === null) {
        return 'missing'
    }
    if (flags.includes('over-100')) {
        return 'over-100'
    }
    return flags.includes('circular') ? 'assumed' : 'measured'
}

export const kindName = (kind: ValueKind): string =>
    ({
        measured: i18n.t('Coverage'),
        'over-100': flagName('over-100'),
        assumed: flagName('circular'),
        missing: flagName('no-denominator'),
    })[kind]
