import { LinearLoader } from '@dhis2/ui'
import { formatPercent } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { Stack } from '../../../ui/layout'

export const Progress = ({ share }: { share: number }) => {
    const label = i18n.t('Working… {{percent}}', {
        percent: formatPercent(100 * share, 0),
    })
    return (
        <Stack tight>
            <span role="status">{label}</span>
            <LinearLoader
                amount={100 * share}
                width="min(100%, 400px)"
                margin="0"
                aria-label={label}
            />
        </Stack>
    )
}
