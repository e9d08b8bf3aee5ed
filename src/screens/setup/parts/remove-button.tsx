import { Button, IconDelete16 } from '@dhis2/ui'
import { i18n } from '../../../language/i18n'

interface Props {
    /** What it removes. */
    name: string
    onClick: () => void
}

export const RemoveButton = ({ name, onClick }: Props) => {
    const label = i18n.t('Remove {{name}}', { name })
    return (
        <Button
            small
            secondary
            icon={<IconDelete16 />}
            title={label}
            aria-label={label}
            onClick={onClick}
        />
    )
}
