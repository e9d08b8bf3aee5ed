import { Button } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { i18n } from '../../../language/i18n'
import { Dialog } from '../../../ui/dialog'
import { Row, Stack } from '../../../ui/layout'

interface Props {
    title: string
    /** The words on the button that confirms. */
    action: string

    fluid?: boolean
    disabled?: boolean
    children: ReactNode
    onConfirm: () => void
    onClose: () => void
}

export const ConfirmDialog = ({
    action,
    disabled,
    children,
    onConfirm,
    ...dialog
}: Props) => (
    <Dialog
        {...dialog}
        actions={
            <Row>
                <Button secondary onClick={dialog.onClose}>
                    {i18n.t('Cancel')}
                </Button>
                <Button
                    primary
                    disabled={disabled}
                    onClick={() => {
                        onConfirm()
                        dialog.onClose()
                    }}
                >
                    {action}
                </Button>
            </Row>
        }
    >
        <Stack>{children}</Stack>
    </Dialog>
)
