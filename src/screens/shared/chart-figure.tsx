import { Button, IconDownload16 } from '@dhis2/ui'
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react'
import { i18n } from '../../language/i18n'
import type { SourceId } from '../../method/ids'
import { useProvenance } from '../../state/use-provenance'
import { Contained } from '../../ui/contained'
import { download, fileName } from '../../ui/download'
import { ErrorNotice } from '../../ui/error-notice'
import { useAction } from '../../ui/use-action'
import styles from './chart-figure.module.css'

interface Chart {
    /** Names the chart for screen readers and heads its downloads, so say what, where and when. */
    title: string
    /** The denominator behind it, if there is just one. */
    source?: SourceId
    children: (width: number) => ReactElement
}

interface Props extends Chart {
    /** Enlarges text and marks, as for a projector. */
    zoom?: number
    withoutDownloads?: boolean
}

const NARROWEST = 320
const FILE_WIDTH = 760

const Downloads = ({ title, source, children: draw }: Chart) => {
    const provenance = useProvenance(source)
    const saving = useAction()

    const save = async (format: 'svg' | 'png') => {
        const { chartToSvg, svgToPng, withCaption } =
            await import('../../charts/chart-export')
        const svg = chartToSvg(
            withCaption(draw(FILE_WIDTH), { title, provenance })
        )
        download(
            format === 'png'
                ? await svgToPng(svg)
                : new Blob([svg], { type: 'image/svg+xml' }),
            fileName([title], format)
        )
    }
    return (
        <>
            <div className={styles.downloads}>
                {(['svg', 'png'] as const).map((format) => (
                    <Button
                        key={format}
                        small
                        secondary
                        icon={<IconDownload16 />}
                        aria-label={i18n.t('Download {{title}} as {{format}}', {
                            title,
                            format: format.toUpperCase(),
                        })}
                        onClick={() => saving.run(() => save(format))}
                    >
                        {format.toUpperCase()}
                    </Button>
                ))}
            </div>
            <ErrorNotice
                title={i18n.t('The download failed')}
                error={saving.error}
            />
        </>
    )
}

// Its own component, so that a fault in `draw` happens inside the boundary.
const Drawing = ({
    title,
    width,
    children: draw,
}: Omit<Chart, 'source'> & { width: number }) => (
    <div role="img" aria-label={title}>
        {draw(width)}
    </div>
)

/** A chart on screen, as wide as its place. */
export const ChartFigure = ({
    zoom = 1,
    withoutDownloads,
    ...chart
}: Props) => {
    const place = useRef<HTMLDivElement>(null)
    const [width, setWidth] = useState<number | null>(null)

    useLayoutEffect(() => {
        // A place that is hidden until printed has no width.
        const measure = () => setWidth(place.current?.clientWidth || FILE_WIDTH)
        const observer = new ResizeObserver(measure)
        if (place.current) {
            observer.observe(place.current)
        }
        measure()
        return () => observer.disconnect()
    }, [])

    return (
        <div className={styles.figure}>
            <div ref={place} className={styles.drawing}>
                {width !== null && (
                    <Contained>
                        <Drawing
                            {...chart}
                            width={Math.max(
                                NARROWEST,
                                Math.floor(width / zoom)
                            )}
                        />
                    </Contained>
                )}
            </div>
            {!withoutDownloads && <Downloads {...chart} />}
        </div>
    )
}
