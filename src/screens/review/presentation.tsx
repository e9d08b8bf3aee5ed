import { Button } from '@dhis2/ui'
import { useEffect, useRef, useState, type KeyboardEvent } from 'react'
import type { Outline } from '../../findings/review/outline'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { useProvenance } from '../../state/use-provenance'
import { Contained } from '../../ui/contained'
import { Fitted } from './fitted'
import styles from './presentation.module.css'
import { SLIDE_WIDTH, slidesOf } from './slides'

interface Props {
    outline: Outline
    onClose: () => void
}

/** Covers the window, and the whole screen where the browser allows it. Leaving full screen closes it. */
const useWholeScreen = () => {
    const dialog = useRef<HTMLDialogElement>(null)
    const stage = useRef<HTMLDivElement>(null)
    useEffect(() => {
        dialog.current?.showModal()
        stage.current?.focus()
        // Refused, the dialog still fills the window.
        stage.current?.requestFullscreen?.().catch(() => undefined)
        const closeOnLeaving = () =>
            document.fullscreenElement ?? dialog.current?.close()
        document.addEventListener('fullscreenchange', closeOnLeaving)
        return () =>
            document.removeEventListener('fullscreenchange', closeOnLeaving)
    }, [])
    const close = () =>
        document.fullscreenElement
            ? void document.exitFullscreen()
            : dialog.current?.close()
    return { dialog, stage, close }
}

const stepOf = ({
    key,
    target,
    currentTarget,
}: KeyboardEvent): number | undefined => {
    const right = getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1
    return {
        ArrowRight: right,
        ArrowLeft: -right,
        ArrowDown: 1,
        ArrowUp: -1,
        PageDown: 1,
        PageUp: -1,
        Home: -Infinity,
        End: Infinity,
        // On a button, the space bar presses it.
        ' ': target === currentTarget ? 1 : undefined,
    }[key]
}

export const Presentation = ({ outline, onClose }: Props) => {
    const { dialog, stage, close } = useWholeScreen()
    const [at, setAt] = useState(0)
    const { title, finding, sections } = outline
    const slides = [
        {
            title,
            content: (
                <>
                    <p className={styles.opening}>{finding}</p>
                    <small>{useProvenance()}</small>
                    <small>
                        {i18n.t(
                            'Move with the arrow keys. Press Esc to leave.'
                        )}
                    </small>
                </>
            ),
        },
        ...sections.flatMap(slidesOf),
    ]
    const index = Math.min(at, slides.length - 1)
    const move = (step: number) =>
        setAt(Math.max(0, Math.min(index + step, slides.length - 1)))

    const onKeyDown = (event: KeyboardEvent) => {
        const step = stepOf(event)
        if (step !== undefined) {
            event.preventDefault()
            move(step)
        } else if (event.key === 'Escape') {
            event.preventDefault()
            close()
        }
    }
    return (
        <dialog
            ref={dialog}
            className={styles.presentation}
            aria-label={title}
            onClose={onClose}
        >
            <div
                ref={stage}
                className={styles.stage}
                tabIndex={-1}
                onKeyDown={onKeyDown}
            >
                <Fitted narrowest={SLIDE_WIDTH}>
                    <h2 aria-live="polite">{slides[index].title}</h2>
                    <Contained>{slides[index].content}</Contained>
                </Fitted>
                <footer>
                    <span className={styles.title}>{title}</span>
                    <span>
                        {i18n.t('{{number}} of {{total}}', {
                            number: formatNumber(index + 1),
                            total: formatNumber(slides.length),
                        })}
                    </span>
                    <Button onClick={() => move(-1)}>
                        {i18n.t('Previous')}
                    </Button>
                    <Button onClick={() => move(1)}>{i18n.t('Next')}</Button>
                    <Button onClick={close}>{i18n.t('Close')}</Button>
                </footer>
            </div>
        </dialog>
    )
}
