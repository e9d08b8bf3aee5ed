import { Modal, ModalActions, ModalContent, ModalTitle } from '@dhis2/ui'
import { useCallback, useEffect, useId, useState, type ReactNode } from 'react'
import { Contained } from './contained'
import styles from './controls.module.css'
import { Row } from './layout'

interface Props {
    title: string
    large?: boolean
    /** As wide as its content. */
    fluid?: boolean
    /** Buttons. */
    actions?: ReactNode
    children: ReactNode
    onClose: () => void
}

/** The platform's modal, with what a keyboard needs: it has a name, takes the focus, holds it and gives it back. */
export const Dialog = ({
    title,
    large,
    fluid,
    actions,
    children,
    onClose,
}: Props) => {
    const id = useId()
    const [opener] = useState(() => document.activeElement)

    useEffect(() => {
        const behind = document.getElementById('dhis2-app-root')
        const wasInert = behind?.inert
        behind?.toggleAttribute('inert', true)
        return () => {
            behind?.toggleAttribute('inert', wasInert === true)
            if (opener instanceof HTMLElement || opener instanceof SVGElement) {
                opener.focus()
            }
        }
    }, [opener])

    const takeFocus = useCallback(
        (content: HTMLDivElement | null) => {
            content
                ?.closest('[role=dialog]')
                ?.setAttribute('aria-labelledby', id)
            if (!content?.contains(document.activeElement)) {
                content?.focus({ preventScroll: true })
            }
        },
        [id]
    )

    return (
        <Modal
            className={styles.dialog}
            large={large}
            fluid={fluid}
            onClose={onClose}
        >
            <ModalTitle>
                <span id={id}>{title}</span>
            </ModalTitle>
            <ModalContent>
                {/* Focusable, so that the arrow keys scroll it. */}
                <div
                    ref={takeFocus}
                    tabIndex={0}
                    style={{ outline: 'none', fontSize: 14 }}
                >
                    <Contained>{children}</Contained>
                </div>
            </ModalContent>
            {actions && (
                <ModalActions>
                    <Row>{actions}</Row>
                </ModalActions>
            )}
        </Modal>
    )
}
